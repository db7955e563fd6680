import { LIMITS } from '../../limits.js';
import { Refusal } from '../../refusal.js';
import { rational } from '../fields/rationals.js';
import { lcm } from '../integers/integers.js';
import type { Polynomial } from '../polynomials/polynomial.js';
import { trialDivide } from '../primes/primes.js';
import type { Base, RadicalSum } from './radical-sum.js';
import * as R from './radical-sum.js';

/** A polynomial whose coefficients hold radicals; a constant one stands for a number. */
export type WithRadicals = Polynomial<RadicalSum>;

/** The radical base^(1/index), of which only powers of its `prime`-th power are to be left. */
export interface Target {
  readonly base: Base;
  readonly index: bigint;
  readonly prime: number;
}

/** The radical to get rid of next: the outermost, and among roots of primes the one of highest odd order. */
export function nextTarget(f: WithRadicals): Target | undefined {
  const indices = new Map<Base, bigint>();
  for (const { base, exponent } of f.coefficients.flatMap(R.termsOf).flatMap(({ powers }) => powers)) {
    indices.set(base, lcm(indices.get(base) ?? 1n, exponent.d));
  }
  const targets = [...indices].map(([base, index]) => {
    const { powers, rest } = trialDivide(index);
    return { base, index, prime: Math.max(Number(rest), ...[...powers.keys()].map(Number)) };
  });
  const depth = ({ base }: Target): number => (R.toRational(base.value) ? 0 : base.rank);
  const order = (a: Target, b: Target): number =>
    depth(b) - depth(a) || b.prime - a.prime || Number(b.index - a.index) || b.base.rank - a.base.rank;
  return targets.sort(order)[0];
}

/** Part k has the terms in which the exponent of the radical is k modulo the prime; the parts add up to f. */
export function splitBy({ base, index, prime }: Target, f: WithRadicals): WithRadicals[] {
  const classOf = (term: R.Term): number => Number(R.exponentIn(term, base).mul(index).n % BigInt(prime));
  return Array.from({ length: prime }, (_, k) =>
    f.with(f.coefficients.map((c) => R.collect(R.termsOf(c).filter((term) => classOf(term) === k)))),
  );
}

/**
 * 1, e₁, …, e_p for f and its conjugates, which come of multiplying the radical by p-th roots of unity.
 * The last is their product, the norm. By Newton's identities: the conjugates of a power add up to p times its part 0.
 */
export function symmetricFunctions(target: Target, f: WithRadicals): WithRadicals[] {
  if (target.prime > LIMITS.minimalDegree) throw new Refusal('limit', 'degree', { limit: LIMITS.minimalDegree });
  const times = (g: WithRadicals, n: number, d = 1): WithRadicals => g.scale(R.fromRational(rational(n, d)));
  const one = f.with([f.field.one]);
  const [functions, traces] = [[one], [one]];
  for (let k = 1, power = f; k <= target.prime; k++) {
    if (k > 1) power = power.mul(f);
    traces.push(times(splitBy(target, power)[0], target.prime));
    const products = functions.map((e, j) => times(e.mul(traces[k - j]), (k - j) % 2 === 1 ? 1 : -1, k));
    functions.push(products.reduce((a, b) => a.add(b)));
  }
  return functions;
}
