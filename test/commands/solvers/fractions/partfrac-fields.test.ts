import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { exprOf } from '../../../../src/checker/task.js';
import { Arithmetic } from '../../../../src/checker/values/arithmetic.js';
import { answerTo, pageOf, refusalOf } from '../../../support/solve.js';
import { understood } from '../../../support/wording.js';
import { check } from '../../../support/workings.js';

function sumOf(problem: string): string {
  const { polynomial, terms } = answerTo(`/partfrac ${problem}`);
  const fractions = terms.map(
    ({ numerator, denominator, power }) => `(${numerator})/(${denominator})${power > 1 ? `^${power}` : ''}`,
  );
  return [...(polynomial === '0' ? [] : [polynomial]), ...fractions].join(' + ');
}

const addsUp = (fraction: string): boolean => new Arithmetic().equal(exprOf(fraction), exprOf(sumOf(fraction)));

describe('/partfrac with cube roots or a named field', () => {
  test.each([
    ['1/(x^3 - 2)', '(2^(1/3)/6)/(x - 2^(1/3)) + (-2^(1/3)/6*x - 4^(1/3)/3)/(x^2 + 2^(1/3)*x + 4^(1/3))'],
    ['1/(x^4 - 4) over Q(√2)', '(sqrt(2)/16)/(x - sqrt(2)) + (-sqrt(2)/16)/(x + sqrt(2)) + (-1/4)/(x^2 + 2)'],
    ['1/(x^2 - 3) over Q(√2)', '(1)/(x^2 - 3)'],
  ])('%s', (problem, sum) => expect(sumOf(problem)).toBe(sum));

  test.each(['x^4/(2x^3 + 3)', 'x/((x - 1)(x^3 - 2)^2)', '1/((x^3 - 2)(x^3 - 3))', '1/(x^6 - 2)'])(
    '%s adds up exactly',
    (fraction) => expect(addsUp(fraction)).toBe(true),
  );
});

describe('/partfrac with parameters', () => {
  test.each([
    ['1/(x^2 - a^2)', '(1/(2*a))/(x - a) + (-1/(2*a))/(x + a)', ['a']],
    ['1/((x - a)(x - b))', '(1/(a - b))/(x - a) + (-1/(a - b))/(x - b)', ['a - b']],
    ['1/(x(x^2 + a^2))', '(1/a^2)/(x) + (-1/a^2*x)/(x^2 + a^2)', ['a']],
    ['x^2/(x - a)^2', '1 + (2*a)/(x - a) + (a^2)/(x - a)^2', []],
    ['(x - a)/(x^2 - a^2)', '(1)/(x + a)', []],
    ['1/(x^2 + a^2) over C', '(-i/(2*a))/(x - i*a) + (i/(2*a))/(x + i*a)', ['a']],
    ['1/(x^2 - 2a^2) over Q', '(1)/(x^2 - 2*a^2)', []],
    ['1/(s(s + k))', '(1/k)/(s) + (-1/k)/(s + k)', ['k']],
  ])('%s', (problem, sum, nonzero) => {
    expect(sumOf(problem)).toBe(sum);
    expect(answerTo(`/partfrac ${problem}`).nonzero).toEqual(nonzero);
  });

  test('says for which values it holds', () => {
    expect(pageOf('/partfrac 1/((x - a)(x - b))')).toContain('holds for a ≠ b');
    expect(pageOf('/partfrac 1/(x(x^2 + a))')).toContain('partial fractions for a > 0');
  });

  test('adds up to the fraction', () => {
    const factors = fc.constantFrom('x', '(x - a)', '(x + b)', '(x^2 + a^2)', '(x^2 - b^2)', '(a*x + 1)', '(x - 1)');
    const numerators = fc.constantFrom('1', 'x^3', '(x - a)', '(b*x + 2)');
    fc.assert(
      fc.property(numerators, fc.array(factors, { minLength: 1, maxLength: 2 }), (above, below) =>
        addsUp(`${above}/(${below.join('*')})`),
      ),
      { numRuns: 25 },
    );
  });

  test.each([
    ['1/(x^3 - a)', 'parametric-roots'],
    ['1/(x^4 - a^2)', 'parametric-roots'],
    ['1/(x^2 + a) over C', 'parametric-roots'],
    ['dx/(x^2 - 1)', 'parameter'],
    ['1/(x^2 - a^2) mod 5', 'parameter'],
    ['1/((x - a^50)(x - b))', 'partfrac-parameters'],
  ])('refuses %s', (problem, reason) => expect(refusalOf(`/partfrac ${problem}`).reason).toBe(reason));

  test('is asked for in words', () => {
    expect(understood('Разложить на простейшие 1/((x-a)(x-b)), где a ≠ b')).toEqual(['/partfrac 1/((x-a)(x-b))']);
  });

  const FORM = '1/(x^2-a^2) = A/(x-a)+B/(x+a) ⏎ 1 = A(x+a)+B(x-a)';
  test.each([
    [`${FORM} ⏎ x = a: 1 = 2aA ⏎ A = 1/(2a), B = -1/(2a) ⏎ 1/(x^2-a^2) = 1/(2a(x-a)) - 1/(2a(x+a))`, 'right'],
    [`${FORM} ⏎ A = 1/a`, 'wrong'],
    ['1/(2a)*(1/(x-a) - 1/(x+a))', 'right'],
    ['1/(2a(x-a)) + 1/(2a(x+a))', 'wrong'],
    ['1/((x-a)(x+a))', 'unfinished'],
  ])('marks %s', (working, verdict) => expect(check(`/partfrac 1/(x^2-a^2) ⏎ ${working}`).verdict).toBe(verdict));
});
