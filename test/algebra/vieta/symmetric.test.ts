import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { raise, sumOf } from '../../../src/algebra/fields/field.js';
import { Q, rational } from '../../../src/algebra/fields/rationals.js';
import { Multinomial } from '../../../src/algebra/multinomials/multinomial.js';
import { Polynomial } from '../../../src/algebra/polynomials/polynomial.js';
import {
  asymmetryOf,
  elementaryOfRoots,
  elementaryPolynomial,
  powerSumByDivision,
  powerSums,
  reduceSymmetric,
} from '../../../src/algebra/vieta/symmetric.js';
import { plain } from '../../../src/notation/plain.js';
import { FIELDS } from '../../support/generators.js';

describe('symmetric polynomials', () => {
  const roots = Multinomial.zero(Q, ['x1', 'x2', 'x3']);
  const names = ['e1', 'e2', 'e3'];

  test('a polynomial in the elementary ones is found again from its expansion', () => {
    const term = fc.record({
      exponents: fc.tuple(fc.nat(2), fc.nat(2), fc.nat(1)),
      coefficient: fc.integer({ min: -9, max: 9 }).map((n) => rational(n)),
    });
    fc.assert(
      fc.property(fc.array(term, { maxLength: 4 }), (terms) => {
        const expanded = terms
          .map(({ exponents, coefficient }) =>
            exponents.reduce(
              (p, power, k) => p.mul(elementaryPolynomial(roots, k + 1).pow(power)),
              roots.constant(coefficient),
            ),
          )
          .reduce((a, b) => a.add(b), roots);
        expect(asymmetryOf(expanded)).toBeUndefined();
        expect(plain(reduceSymmetric(expanded, names).result)).toBe(plain(Multinomial.zero(Q, names).with(terms)));
      }),
    );
  });

  test('a forgotten root shows as an asymmetry', () => {
    expect(asymmetryOf(roots.letter('x1').add(roots.letter('x2')))).toEqual(['x1', 'x3']);
  });

  test.each(FIELDS)("Newton's identities and division give the sums of powers over $name", ({ field, values }) => {
    fc.assert(
      fc.property(fc.array(values, { minLength: 1, maxLength: 4 }), fc.integer({ min: 1, max: 7 }), (numbers, k) => {
        const f = numbers.reduce((p, root) => p.mul(p.linear(root)), new Polynomial(field, [field.one]));
        const direct = sumOf(
          field,
          numbers.map((root) => raise(field, root, k)),
        );
        expect(field.equals(powerSums(field, elementaryOfRoots(f), k).at(-1), direct)).toBe(true);
        expect(field.equals(powerSumByDivision(f, k).sum, direct)).toBe(true);
      }),
    );
  });
});
