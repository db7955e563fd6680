import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { divideOutRoot, horner, shift } from '../../../src/algebra/division/horner.js';
import { Q, rational } from '../../../src/algebra/fields/rationals.js';
import { Polynomial } from '../../../src/algebra/polynomials/polynomial.js';
import { plain } from '../../../src/notation/plain.js';
import { FIELDS, nonZeroPolynomials, polynomials } from '../../support/generators.js';

test('divides x³ − 3x + 2 by x − 2', () => {
  const { quotient, value } = horner(Polynomial.fromIntegers(Q, [2, -3, 0, 1]), rational(2));
  expect([plain(quotient), plain(value)]).toEqual(['x^2 + 2*x + 1', '4']);
});

test('gives the zero polynomial no multiplicity', () => {
  expect(() => divideOutRoot(new Polynomial(Q, []), Q.one)).toThrow('zero-polynomial');
});

describe.each(FIELDS)('over $name', (domain) => {
  test('f = (x − c)q + f(c)', () => {
    fc.assert(
      fc.property(polynomials(domain), domain.values, (f, c) => {
        const { quotient, value } = horner(f, c);
        return f
          .linear(c)
          .mul(quotient)
          .add(f.with([value]))
          .equals(f);
      }),
    );
  });

  test('finds the multiplicity that a root was given', () => {
    fc.assert(
      fc.property(nonZeroPolynomials(domain, 3), domain.values, fc.nat(4), (g, c, k) => {
        fc.pre(!domain.field.isZero(g.evaluate(c)));
        const { multiplicity, rest } = divideOutRoot(g.linear(c).pow(k).mul(g), c);
        return multiplicity === k && rest.equals(g);
      }),
    );
  });

  test('a shift is undone by substituting x − c', () => {
    fc.assert(fc.property(polynomials(domain), domain.values, (f, c) => shift(f, c).compose(f.linear(c)).equals(f)));
  });
});
