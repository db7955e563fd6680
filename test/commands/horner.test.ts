import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { solveMessage } from '../../commands/solvers/catalogue.js';
import { plain } from '../../src/notation/plain.js';
import { blocksToText } from '../../src/solution/text-view.js';
import { FIELDS, nonZeroPolynomials } from '../support/generators.js';
import { answerTo, refusalOf } from '../support/solve.js';

describe('/horner', () => {
  test.each([
    ['x^4-3x^3+6x^2-10x+16; 4', 'x^3 + x^2 + 10*x + 30', '136', 0],
    ['x^5-5x^4+7x^3-2x^2+4x-8; x-2', 'x^4 - 3*x^3 + x^2 + 4', '0', 3],
    ['2x^3-x+1; 2x-1', 'x^2 + 1/2*x - 1/4', '3/4', 0],
    ['(x^2+1)^2; i', 'x^3 + i*x^2 + x + i', '0', 2],
    ['s^2+1; a', 's + a', 'a^2 + 1', 0],
    ['x^3+1; -1 mod 3', 'x^2 + 2*x + 1', '0', 3],
    ['5; 2', '0', '5', 0],
  ])('%s', (problem, quotient, value, multiplicity) => {
    expect(answerTo(`/horner ${problem}`)).toEqual({ quotient, value, multiplicity });
  });

  test('with a modulus and no point, lists every value', () => {
    expect(answerTo('/horner x^4-2x^3+x^2+2 mod 5')).toEqual({ values: ['2', '2', '1', '3', '1'] });
    expect(answerTo('/horner x^101-x mod 101').values).toEqual(new Array(101).fill('0'));
  });
});

describe('/taylor', () => {
  test.each([
    ['x^4-x^3-x+1; 2', '7 19 18 7 1', '7 19 36 42 24'],
    ['8x^3-4x+1; x-1/2', '0 2 12 8', '0 2 24 48'],
    ['x^4; 1 mod 3', '1 1 0 1 1', '1 1 0 0 0'],
    ['0; 1', '0', '0'],
  ])('%s', (problem, coefficients, derivatives) => {
    expect(answerTo(`/taylor ${problem}`)).toEqual({
      coefficients: coefficients.split(' '),
      derivatives: derivatives.split(' '),
    });
  });

  test('keeps the first power of x − c in its brackets', () => {
    expect(blocksToText(solveMessage('/taylor x^2-x+3; 1', 'en').answer)).toContain('(x - 1)^2 + (x - 1) + 3');
  });

  test.each(FIELDS)('finds the values that /diff and /horner do over $name', (domain) => {
    fc.assert(
      fc.property(nonZeroPolynomials(domain, 4), domain.values, fc.nat(4), (f, point, k) => {
        const [order, c] = [Math.min(k, f.degree), plain(domain.field.express(point))];
        const { value } = answerTo(`/diff ${plain(f)}; ${order}${domain.suffix}`);
        const expected = value === '0' ? '0' : answerTo(`/horner ${value}; ${c}${domain.suffix}`).value;
        expect(answerTo(`/taylor ${plain(f)}; ${c}${domain.suffix}`).derivatives[order]).toBe(expected);
      }),
      { numRuns: 20 },
    );
  });
});

describe('/diff', () => {
  test.each([
    ['(x^2+1)^3', '6*x^5 + 12*x^3 + 6*x'],
    ['x^12/3 - 5/2x^2; 2', '44*x^10 - 5'],
    ['x^10; 10', '3628800'],
    ['ax^4+bx^3+1', '4*a*x^3 + 3*b*x^2'],
    ['x^3y^2; y', '2*x^3*y'],
    ['x^7+3x^5+4x^2 mod 5', '2*x^6 + 3*x'],
    ['x^3; 0', 'x^3'],
    ['x^3; 10^30', '0'],
    ['5', '0'],
  ])('%s', (problem, value) => {
    expect(answerTo(`/diff ${problem}`)).toEqual({ value });
  });
});

test.each([
  ['/horner 0; 1', 'zero-polynomial'],
  ['/horner x^3; x^2', 'not-binomial'],
  ['/horner x mod 6', 'modulus-not-prime'],
  ['/taylor x^3; 2x-1', 'taylor-binomial'],
  ['/diff x^3; -1', 'diff-order'],
  ['/diff x^3; 1/2', 'diff-order'],
  ['/diff 1/x', 'not-polynomial'],
])('%s has no answer', (message, reason) => {
  expect(refusalOf(message)).toMatchObject({ code: 'domain', reason });
});
