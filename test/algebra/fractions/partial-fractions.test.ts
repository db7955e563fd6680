import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { factorize } from '../../../src/algebra/factoring/factorize.js';
import { partialFractions } from '../../../src/algebra/fractions/partial-fractions.js';
import { Ratio } from '../../../src/algebra/fractions/ratio.js';
import { asRatio } from '../../../src/algebra/fractions/telescoping.js';
import {
  coefficientsOf,
  equateCoefficients,
  generalForm,
  substituteValues,
} from '../../../src/algebra/fractions/undetermined-numerators.js';
import { digitsOf } from '../../../src/algebra/polynomials/denominators.js';
import { FIELDS, nonZeroPolynomials, polynomials } from '../../support/generators.js';

describe.each(FIELDS)('partial fractions over $name', (domain) => {
  const { field } = domain;
  // Factoring over square roots is slow with long coefficients, and is not what is tested here.
  const short = { field, values: domain.values.filter((value) => digitsOf(field, [value]) < 3) };
  const problems = fc
    .tuple(polynomials(domain, 4), nonZeroPolynomials(short, 1), nonZeroPolynomials(short, 2))
    .map(([f, a, b]) => [f, a.pow(2).mul(b)])
    .filter(([, g]) => g.degree > 0)
    .map(([f, g]) => ({ fraction: new Ratio(f.mod(g), g), factors: factorize(g).factors }));
  const check = (law) => fc.assert(fc.property(problems, law), { numRuns: 12 });

  test('are proper and add up to the fraction', () => {
    check(({ fraction, factors }) => {
      const terms = partialFractions(fraction, factors);
      expect(terms.every(({ numerator, factor }) => numerator.degree < factor.degree)).toBe(true);
      const total = terms.map(asRatio).reduce((a, b) => a.add(b));
      expect(total.equals(fraction)).toBe(true);
    });
  });

  test('are the same by undetermined coefficients and by particular values', () => {
    check(({ fraction, factors }) => {
      const expected = coefficientsOf(partialFractions(fraction, factors));
      const methods = field.characteristic === 2n ? [equateCoefficients] : [equateCoefficients, substituteValues];
      for (const method of methods) {
        const { values } = method(fraction, generalForm(factors));
        expect(expected.every((value, k) => field.equals(value, values[k]))).toBe(true);
      }
    });
  });
});
