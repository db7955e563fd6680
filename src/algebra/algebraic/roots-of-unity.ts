import type Fraction from 'fraction.js';
import { rational } from '../fields/rationals.js';
import { inverseMod } from '../integers/integers.js';
import { smallPrimesOf } from '../primes/primes.js';
import type { ComplexArithmetic } from './interpret.js';
import * as R from './radical-sum.js';

/** In the partial fractions of q, the numerator over p. Adding 2/p to q over and over takes it through every residue. */
function digitOf({ n, d }: Fraction, p: bigint): bigint {
  let power = 1n;
  while (d % (power * p) === 0n) power *= p;
  return power === 1n ? 0n : (((n * (inverseMod(d / power, power) as bigint)) % power) * p) / power;
}

/** Rewrites x by the relations 1 + ε + … + ε^(p−1) = 0, so that roots of unity which add up to zero cancel. */
export function reduceRootsOfUnity(x: R.RadicalSum, field: ComplexArithmetic<R.RadicalSum>): R.RadicalSum {
  const turnOf = (term: R.Term): Fraction => R.exponentIn(term, R.MINUS_ONE);
  const primes = new Set(R.termsOf(x).flatMap((term) => smallPrimesOf(turnOf(term).d)));
  primes.delete(2n);
  return [...primes].reduce((sum, p) => {
    const isLast = (term: R.Term): boolean => digitOf(turnOf(term), p) === p - 1n;
    const others = Array.from({ length: Number(p) - 1 }, (_, k) => field.unit(rational(2 * k + 2, p).add(1n)));
    const replaced = field.mul(R.collect(R.termsOf(sum).filter(isLast)), R.collect(others.flatMap(R.termsOf)));
    return R.add(R.collect(R.termsOf(sum).filter((term) => !isLast(term))), replaced);
  }, x);
}
