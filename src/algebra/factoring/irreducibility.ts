import type Fraction from 'fraction.js';
import { shift } from '../division/horner.js';
import { numeratorOf, rational } from '../fields/rationals.js';
import type { Polynomial } from '../polynomials/polynomial.js';
import { SMALL_PRIMES } from '../primes/primes.js';
import { eisensteinPrime } from './eisenstein.js';
import type { Method } from './moves.js';
import { degreeSums, type Reduction, reductionsOf } from './zassenhaus.js';

// Proofs that a polynomial with coprime whole coefficients is irreducible over Q. Each is undefined if it does not apply.

const SHIFTS = [1, -1, 2, -2, 3, -3];
const MAX_SHIFTED_DEGREE = 110;
const MAX_REDUCED_DEGREE = 30;

/** Eisenstein's criterion for f, or for f(x + c) with a small c. */
export function byEisenstein(f: Polynomial<Fraction>): Method | undefined {
  for (const offset of [0, ...(f.degree <= MAX_SHIFTED_DEGREE ? SHIFTS : [])]) {
    const shifted = offset === 0 ? f : shift(f, rational(offset));
    const prime = eisensteinPrime(shifted.coefficients.map(numeratorOf));
    if (prime) return { kind: 'eisenstein', prime, shift: offset, shifted };
  }
  return undefined;
}

/**
 * Reduction modulo the first `primeCount` primes: an irreducible image, or two images whose factors leave no common
 * degree for a divisor.
 */
export function byReduction(f: Polynomial<Fraction>, primeCount: number): Method | undefined {
  if (f.degree > MAX_REDUCED_DEGREE) return undefined;
  const seen: Reduction[] = [];
  for (const reduction of reductionsOf(f.coefficients.map(numeratorOf), SMALL_PRIMES.slice(0, primeCount))) {
    if (reduction.degrees.length === 1)
      return { kind: 'irreducible-image', image: reduction.image.inVariable(f.variable) };
    seen.push(reduction);
  }
  const trivial = degreeSums([f.degree]);
  for (const [k, second] of seen.entries()) {
    const first = seen
      .slice(0, k)
      .find(({ degrees }) => (degreeSums(degrees) & degreeSums(second.degrees)) === trivial);
    if (first) return { kind: 'degree-patterns', reductions: [first, second] };
  }
  return undefined;
}
