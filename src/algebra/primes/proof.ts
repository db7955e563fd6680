import { Effort } from '../cost/effort.js';
import { bitLength, exactRoot, gcd, powerMod } from '../integers/integers.js';
import { findPrimeFactors, type PrimePower } from './factoring.js';
import { isPrime, PROVEN_PRIMALITY_BOUND, SMALL_PRIMES } from './primes.js';

/** A prime power q^k that divides n − 1, and a base a with aⁿ⁻¹ ≡ 1 (mod n) and gcd(a^((n−1)/q) − 1, n) = 1. */
export interface PocklingtonFactor extends PrimePower {
  readonly base: bigint;
}

/** Every prime divisor of n is 1 modulo `part`, the product of the factors. */
export interface PocklingtonProof {
  readonly kind: 'pocklington';
  readonly factors: readonly PocklingtonFactor[];
  readonly part: bigint;
  /** Where only part³ > n: n = high·part² + low·part + 1, and low² − 4·high is not a square. */
  readonly digits?: { readonly high: bigint; readonly low: bigint };
}

export type PrimeProof =
  | { readonly kind: 'miller-rabin' }
  | { readonly kind: 'lucas-lehmer' /** n = 2^exponent − 1. */; readonly exponent: number }
  | PocklingtonProof;

/** A proof that n is prime; undefined if it is not, or if none is found with this effort. */
export function provePrime(n: bigint, effort = new Effort()): PrimeProof | undefined {
  if (!isPrime(n)) return undefined;
  if (n < PROVEN_PRIMALITY_BOUND) return { kind: 'miller-rabin' };
  if ((n & (n + 1n)) !== 0n) return pocklington(n, effort);
  const exponent = bitLength(n);
  return passesLucasLehmer(exponent) ? { kind: 'lucas-lehmer', exponent } : undefined;
}

/** The Lucas–Lehmer test: whether 2^exponent − 1 is prime, for an exponent above 2. */
export function passesLucasLehmer(exponent: number): boolean {
  const n = 2n ** BigInt(exponent) - 1n;
  let term = 4n;
  for (let k = 0; k < exponent - 2; k++) term = (term * term - 2n) % n;
  return term === 0n;
}

/** Pocklington's proof, from a factored part of n − 1 above ∛n. Crandall and Pomerance, Prime Numbers, §4.1.2. */
export function pocklington(n: bigint, effort: Effort): PocklingtonProof | undefined {
  const factors: PocklingtonFactor[] = [];
  let part = 1n;
  for (const { prime, exponent } of findPrimeFactors(n - 1n, effort)) {
    const base = provePrime(prime, effort) && pocklingtonBase(n, prime, effort);
    if (base === undefined) continue;
    factors.push({ prime, exponent, base });
    part *= prime ** BigInt(exponent);
    if (part ** 2n > n) return { kind: 'pocklington', factors, part };
    if (part ** 3n <= n) continue;
    const [high, low] = [(n - 1n) / part / part, ((n - 1n) / part) % part];
    const splits = high > 0n && exactRoot(low * low - 4n * high) !== undefined;
    return splits ? undefined : { kind: 'pocklington', factors, part, digits: high > 0n ? { high, low } : undefined };
  }
  return undefined;
}

function pocklingtonBase(n: bigint, prime: bigint, effort: Effort): bigint | undefined {
  for (const base of SMALL_PRIMES) {
    if (!effort.spend(bitLength(n), bitLength(n))) return undefined;
    const power = powerMod(base, (n - 1n) / prime, n);
    if (powerMod(power, prime, n) === 1n && gcd(power - 1n, n) === 1n) return base;
  }
  return undefined;
}
