import { LIMITS } from '../../limits.js';
import { Refusal } from '../../refusal.js';
import { Effort } from '../cost/effort.js';
import { gcd } from '../integers/integers.js';
import { pollardRho } from './factoring.js';
import { isPrime, SMALL_PRIMES, squaringChain } from './primes.js';
import { type PrimeProof, provePrime } from './proof.js';

/** Why a number is prime. */
export type PrimeReason = PrimeProof | { readonly kind: 'trial'; readonly tried: readonly bigint[] };

/** Why a number above 1 is composite. */
export type CompositeReason =
  | { readonly kind: 'small-divisor'; readonly divisor: bigint; readonly tried: readonly bigint[] }
  | { readonly kind: 'rho'; readonly divisor: bigint }
  /** root² ≡ 1 although root ≢ ±1. */
  | { readonly kind: 'root-of-one'; readonly divisor: bigint; readonly root: bigint }
  /** base^(n−1) ≡ power ≢ 1. */
  | { readonly kind: 'fermat'; readonly base: bigint; readonly power: bigint };

export type Primality =
  | { readonly isPrime: true; readonly reason: PrimeReason }
  | { readonly isPrime: false; readonly reason: CompositeReason };

/** A divisor convinces better than a test, so a moment is spent looking for one. */
const STEPS_FOR_A_DIVISOR = 100_000;
const WITNESSES = SMALL_PRIMES.slice(0, 100);

function compositeReason(n: bigint): CompositeReason | undefined {
  const divisor = pollardRho(n, new Effort(STEPS_FOR_A_DIVISOR));
  if (divisor !== undefined) return { kind: 'rho', divisor };
  for (const base of WITNESSES) {
    const chain = squaringChain(n, base);
    const [power, root] = chain.toReversed();
    if (power !== 1n && power !== n - 1n) return { kind: 'fermat', base, power };
    if (power === 1n && root !== undefined) return { kind: 'root-of-one', root, divisor: gcd(root - 1n, n) };
  }
  return undefined;
}

/** Decides whether n > 1 is prime, with the simplest proof. Refuses a number for which it has none. */
export function decidePrimality(n: bigint): Primality {
  const stop = SMALL_PRIMES.findIndex((prime) => prime * prime > n || n % prime === 0n);
  if (stop >= 0) {
    const [divisor, tried] = [SMALL_PRIMES[stop], SMALL_PRIMES.slice(0, stop)];
    return divisor * divisor > n
      ? { isPrime: true, reason: { kind: 'trial', tried } }
      : { isPrime: false, reason: { kind: 'small-divisor', divisor, tried: [...tried, divisor] } };
  }
  if (`${n}`.length > LIMITS.modulusDigits) throw new Refusal('limit', 'prime-digits', { limit: LIMITS.modulusDigits });
  if (isPrime(n)) {
    const reason = provePrime(n);
    if (reason === undefined) throw new Refusal('limit', 'unproven-prime');
    return { isPrime: true, reason };
  }
  const reason = compositeReason(n);
  if (reason === undefined) throw new Refusal('limit', 'effort');
  return { isPrime: false, reason };
}
