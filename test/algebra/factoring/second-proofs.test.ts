import fc from 'fast-check';
import { expect, test } from 'vitest';
import { polynomialGcd } from '../../../src/algebra/division/gcd.js';
import { factorize } from '../../../src/algebra/factoring/factorize.js';
import { fieldBinomials, primeValue } from '../../../src/algebra/factoring/second-proofs.js';
import { Q } from '../../../src/algebra/fields/rationals.js';
import { PrimeField } from '../../../src/algebra/fields/residues.js';
import { Polynomial } from '../../../src/algebra/polynomials/polynomial.js';

const lowerCoefficients = fc.array(fc.bigInt(-4n, 4n), { minLength: 2, maxLength: 6 });
const isIrreducible = (f) => factorize(f).factors[0].factor.degree === f.degree;

test('x⁴ + 1 is 257 at 4', () => {
  expect(primeValue([1n, 0n, 0n, 0n, 1n])).toEqual({ bound: 2n, point: 4n, value: 257n });
});

test('only an irreducible polynomial has a prime value far from its roots', () => {
  fc.assert(
    fc.property(lowerCoefficients, fc.bigInt(1n, 3n), (lower, leading) => {
      const whole = [...lower, leading];
      fc.pre(primeValue(whole) !== undefined);
      expect(isIrreducible(Polynomial.fromIntegers(Q, whole))).toBe(true);
    }),
  );
});

test('the binomials up to half the degree are coprime to f exactly when it is irreducible', () => {
  fc.assert(
    fc.property(lowerCoefficients, fc.constantFrom(2n, 3n, 7n), (lower, p) => {
      const f = Polynomial.fromIntegers(new PrimeField(p), [...lower, 1n]);
      const areCoprime = fieldBinomials(f, f.degree >> 1).every((g) => polynomialGcd(f, g).degree === 0);
      expect(areCoprime).toBe(isIrreducible(f));
    }),
  );
});
