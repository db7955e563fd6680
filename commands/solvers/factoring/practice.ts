import type Fraction from 'fraction.js';
import { factorize } from '../../../src/algebra/factoring/factorize.js';
import { Q } from '../../../src/algebra/fields/rationals.js';
import { Polynomial } from '../../../src/algebra/polynomials/polynomial.js';
import { plain } from '../../../src/notation/plain.js';
import type { Random } from '../../../src/solution/random.js';

export type Rationals = Polynomial<Fraction>;

export const polynomial = (...coefficients: number[]): Rationals =>
  Polynomial.fromIntegers(Q, coefficients.toReversed());

export const product = (...factors: Rationals[]): string => plain(factors.reduce((a, b) => a.mul(b)));

/** x − r for different whole r ≠ 0. */
export const linears = (random: Random, count: number, bound: number): Rationals[] =>
  random.distinct(count, -bound, bound - 1).map((r) => polynomial(1, r < 0 ? r : r + 1));

/** qx − p for a fraction p/q in lowest terms. */
export function fractional(random: Random, q: number): Rationals {
  const p = random.pick([1, 2, 3, 5].filter((n) => n % q !== 0));
  return polynomial(q, p * random.nonZero(1));
}

export function irreducibleOf(random: Random, degree: number, bound: number): Rationals {
  for (;;) {
    const middle = Array.from({ length: degree - 1 }, () => random.integer(-bound, bound));
    const f = polynomial(1, ...middle, random.nonZero(bound));
    if (factorize(f).factors[0].factor.degree === degree) return f;
  }
}
