import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { solveMessage } from '../../../../commands/solvers/catalogue.js';
import { plain } from '../../../../src/notation/plain.js';
import { FIELDS, integers, nonZeroPolynomials, polynomials } from '../../../support/generators.js';
import { answerTo, refusalOf } from '../../../support/solve.js';

describe('/div', () => {
  test.each([
    ['x^4 + 2x^3 - 2x + 1; 2x^2 + x + 1', '1/2*x^2 + 3/4*x - 5/8', '-17/8*x + 13/8'],
    ['x^7 - x; x^2 + 1 mod 7', 'x^5 + 6*x^3 + x', '5*x'],
    ['x^3 + ax + b; x^2 - 1', 'x', '(a + 1)*x + b'],
    ['x + 1; x^2', '0', 'x + 1'],
    ['0; x + 1', '0', '0'],
    ['257; -23', '-11', '4'],
    ['-17; 5', '-4', '3'],
  ])('%s', (problem, quotient, remainder) => {
    expect(answerTo(`/div ${problem}`)).toEqual({ quotient, remainder });
  });

  test.each(FIELDS)('gives back the q and r that f was built from over $name', (domain) => {
    fc.assert(
      fc.property(nonZeroPolynomials(domain, 3), polynomials(domain, 3), polynomials(domain, 3), (g, q, anything) => {
        fc.pre(g.degree > 0);
        const r = anything.mod(g);
        const { quotient, remainder } = answerTo(`/div ${plain(g.mul(q).add(r))}; ${plain(g)}${domain.suffix}`);
        expect([quotient, remainder]).toEqual([plain(q), plain(r)]);
      }),
    );
  });

  test('leaves integers a remainder from 0 to |b| − 1', () => {
    fc.assert(
      fc.property(integers, integers, (a, b) => {
        fc.pre(b !== 0n);
        const { quotient, remainder } = answerTo(`/div ${a}; ${b}`);
        expect(BigInt(quotient) * b + BigInt(remainder)).toBe(a);
        expect(BigInt(remainder) >= 0n && BigInt(remainder) ** 2n < b ** 2n).toBe(true);
      }),
    );
  });

  test('sets the division out уголком in Russian and under a bracket in English', () => {
    const layoutIn = (language) =>
      solveMessage('/div x^3-1; x-1', language)
        .steps.flatMap((step) => step.blocks)
        .find((block) => block.kind === 'division').layout;
    expect([layoutIn('ru'), layoutIn('en')]).toEqual(['corner', 'bracket']);
  });

  test('only begins a division of thousands of stages', () => {
    const { steps, data } = solveMessage('/div x^2012 + 3; x + 1', 'en');
    expect(data.remainder).toBe('4');
    expect(steps[1].blocks[0].stages).toHaveLength(3);
  });

  test.each(['x^2; x - x', '5; 0', 'x; 7 mod 7', 'x; 2x + 1 mod 6'])('refuses %s as having no answer', (problem) => {
    expect(refusalOf(`/div ${problem}`).code).toBe('domain');
  });
});
