import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { productOf, raise } from '../../../src/algebra/fields/field.js';
import { Polynomial } from '../../../src/algebra/polynomials/polynomial.js';
import { discriminant, resultant } from '../../../src/algebra/resultants/resultant.js';
import {
  euclideanResultant,
  expandedDeterminant,
  reduceSylvester,
  sylvesterMatrix,
  triangulate,
} from '../../../src/algebra/resultants/sylvester.js';
import { choices } from '../../../src/algebra/vieta/symmetric.js';
import { FIELDS, nonZeroPolynomials } from '../../support/generators.js';

describe.each(FIELDS)('over $name', (domain) => {
  const { field, values } = domain;

  test("subresultants, Euclid's algorithm and Sylvester's determinant agree", () => {
    fc.assert(
      fc.property(nonZeroPolynomials(domain, 3), nonZeroPolynomials(domain, 2), (f, g) => {
        const reduced = ['first', 'second'].map((by) => reduceSylvester(f, g, by));
        const others = [
          euclideanResultant(f, g).value,
          triangulate(field, sylvesterMatrix(f, g)).determinant,
          ...reduced.map(({ factor, rows }) => field.mul(factor, expandedDeterminant(field, rows))),
        ];
        for (const other of others) expect(field.equals(other, resultant(f, g))).toBe(true);
      }),
    );
  });

  test('the discriminant is the product of the squared differences of the roots', () => {
    fc.assert(
      fc.property(fc.array(values, { minLength: 1, maxLength: 4 }), (roots) => {
        const f = roots.reduce((p, root) => p.mul(p.linear(root)), new Polynomial(field, [field.one]));
        const squares = choices(roots, 2).map(([a, b]) => raise(field, field.sub(a, b), 2));
        expect(field.equals(discriminant(f), productOf(field, squares))).toBe(true);
      }),
    );
  });
});
