import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { solveMessage } from '../../../../commands/solvers/catalogue.js';
import { plain } from '../../../../src/notation/plain.js';
import { blocksToText } from '../../../../src/solution/text-view.js';
import { FIELDS, nonZeroPolynomials } from '../../../support/generators.js';
import { answerTo } from '../../../support/solve.js';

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
