import { abs } from '../integers/integers.js';
import type { Polynomial } from '../polynomials/polynomial.js';
import { isPrime } from '../primes/primes.js';
import { raiseModulo } from './over-residues.js';

const MAX_POINTS = 40n;
const MAX_VALUE = 10n ** 18n;

export interface PrimeValue {
  /** Every root is smaller than this in absolute value. */
  readonly bound: bigint;
  readonly point: bigint;
  readonly value: bigint;
}

/**
 * A point more than 1 away from every root, at which f is a prime. It proves f irreducible over Q, since there each
 * factor of positive degree would exceed 1 in absolute value. Murty, Amer. Math. Monthly 109 (2002), theorem 1.
 */
export function primeValue(whole: readonly bigint[]): PrimeValue | undefined {
  const sizes = whole.map(abs);
  const leading = sizes[sizes.length - 1];
  const largest = sizes.slice(0, -1).toSorted((a, b) => Number(b - a))[0];
  const bound = 1n + (largest + leading - 1n) / leading;
  for (let size = bound + 1n; size <= bound + MAX_POINTS; size++) {
    for (const point of [size, -size]) {
      const value = whole.reduceRight((sum, c) => sum * point + c);
      if (abs(value) > MAX_VALUE) return undefined;
      if (value > 0n && isPrime(value)) return { bound, point, value };
    }
  }
  return undefined;
}

/** x^(p^d) − x modulo f for d = 1, …, count. It is coprime to f exactly when no factor's degree divides d. */
export function fieldBinomials(f: Polynomial<bigint>, count: number): Polynomial<bigint>[] {
  const x = f.monomial(1n, 1);
  let power = x;
  return Array.from({ length: count }, () => {
    power = raiseModulo(power, f.field.characteristic, f);
    return power.sub(x).mod(f);
  });
}
