import fc from 'fast-check';
import { Q, rational } from '../../src/algebra/fields/rationals.js';
import { PrimeField } from '../../src/algebra/fields/residues.js';
import { SurdField } from '../../src/algebra/fields/surd-field.js';
import { Polynomial } from '../../src/algebra/polynomials/polynomial.js';

/** Mostly small, sometimes far past 2⁵³. */
export const integers = fc.oneof(
  { arbitrary: fc.bigInt(-9n, 9n), weight: 4 },
  { arbitrary: fc.bigInt(-(10n ** 30n), 10n ** 30n), weight: 1 },
);

export const rationals = fc.tuple(integers, fc.bigInt(1n, 12n)).map(([n, d]) => rational(n, d));

function surds(name, radicands) {
  const field = new SurdField();
  const basis = [field.one, ...radicands.map((n) => field.sqrt(rational(n)))];
  const values = fc
    .array(rationals, { minLength: basis.length, maxLength: basis.length })
    .map((weights) => weights.reduce((sum, weight, k) => field.add(sum, field.mul(weight, basis[k])), field.zero));
  return { name, field, values, suffix: '' };
}

function residues(p) {
  return { name: `Z_${p}`, field: new PrimeField(p), values: fc.bigInt(0n, p - 1n), suffix: ` mod ${p}` };
}

export const RATIONALS = { name: 'Q', field: Q, values: rationals, suffix: '' };

/** For `test.each`: a field, its values, and what a message ends with to work in it. */
export const FIELDS = [
  RATIONALS,
  surds('Q(i)', [-1]),
  surds('Q(√2, √3)', [2, 3]),
  residues(2n),
  residues(7n),
  residues(2n ** 61n - 1n),
];

export const polynomials = ({ field, values }, maxDegree = 5) =>
  fc.array(values, { maxLength: maxDegree + 1 }).map((coefficients) => new Polynomial(field, coefficients));

export const nonZeroPolynomials = (domain, maxDegree = 5) => polynomials(domain, maxDegree).filter((f) => !f.isZero);
