import { Refusal } from '../../refusal.js';
import { Effort } from '../cost/effort.js';
import { abs, bitLength, exactRoot, gcd } from '../integers/integers.js';
import { ellipticCurveDivisor } from './elliptic-curves.js';
import { isPrime, SMALL_PRIMES, trialDivide } from './primes.js';

export interface PrimePower {
  readonly prime: bigint;
  readonly exponent: number;
}

export interface FoundFactor extends PrimePower {
  /** `last` is what was left once the others had been divided out. */
  readonly foundBy: 'trial' | 'root' | 'rho' | 'curves' | 'last';
}

/** Differences are multiplied together, and one gcd serves this many. */
const BATCH = 128;
/** Enough for a prime factor of about 10 digits. Past that, elliptic curves are quicker. */
const LONGEST_STRETCH = 1 << 17;

/**
 * A proper divisor of a composite n, in about √p steps for its least prime factor p; undefined if p is too large.
 * Pollard's rho method in Brent's form (BIT 20, 1980).
 */
export function pollardRho(n: bigint, effort: Effort): bigint | undefined {
  const bits = bitLength(n);
  for (let shift = 1n; ; shift++) {
    const next = (x: bigint): bigint => (x * x + shift) % n;
    let [anchor, runner, batchStart, divisor] = [2n, 2n, 2n, 1n];
    for (let stretch = 1; divisor === 1n; stretch *= 2) {
      anchor = runner;
      if (stretch > LONGEST_STRETCH || !effort.spend(stretch / 2, bits)) return undefined;
      for (let k = 0; k < stretch; k++) runner = next(runner);
      const batch = Math.min(BATCH, stretch);
      for (let done = 0; done < stretch && divisor === 1n; done += batch) {
        if (!effort.spend(batch, bits)) return undefined;
        batchStart = runner;
        let product = 1n;
        for (let k = 0; k < batch; k++) {
          runner = next(runner);
          product = (product * (runner - anchor)) % n;
        }
        divisor = gcd(product, n);
      }
    }
    if (divisor < n) return divisor;
    // The batch caught every prime at once, so go through it a step at a time.
    do {
      batchStart = next(batchStart);
      divisor = gcd(batchStart - anchor, n);
    } while (divisor === 1n);
    if (divisor < n) return divisor;
  }
}

/** The base of a perfect power with no small prime factor. Pollard's method is no quicker on p² than on pq. */
function perfectRoot(n: bigint): bigint | undefined {
  const highestIndex = bitLength(n) / 13;
  for (const index of SMALL_PRIMES) {
    if (index > highestIndex) break;
    const root = exactRoot(n, Number(index));
    if (root !== undefined) return root;
  }
  return undefined;
}

/** The prime factors of n ≠ 0 as they are found, the cheap ones first. Stops short where the effort runs out. */
export function* findPrimeFactors(n: bigint, effort = new Effort()): Generator<FoundFactor> {
  let { powers, rest } = trialDivide(n);
  for (const [prime, exponent] of powers) yield { prime, exponent, foundBy: 'trial' };
  while (rest > 1n) {
    let prime = rest;
    let method: 'rho' | 'curves' = 'rho';
    for (;;) {
      if (!effort.spend(2 * bitLength(prime), bitLength(prime))) return;
      if (isPrime(prime)) break;
      const easy = perfectRoot(prime) ?? pollardRho(prime, effort);
      if (easy === undefined) method = 'curves';
      const divisor = easy ?? ellipticCurveDivisor(prime, effort);
      if (divisor === undefined) return;
      prime = divisor;
    }
    let exponent = 0;
    for (; rest % prime === 0n; exponent++) rest /= prime;
    yield { prime, exponent, foundBy: rest > 1n ? method : exponent > 1 ? 'root' : 'last' };
  }
}

export const productOfPowers = (powers: readonly PrimePower[]): bigint =>
  powers.reduce((product, { prime, exponent }) => product * prime ** BigInt(exponent), 1n);

/**
 * The prime factors of |n| ≠ 0, in the order found. For 360: 2³, 3², 5. Refuses a number that is too hard.
 * They are prime as `isPrime` says; `provePrime` settles the very large ones.
 */
export function factorInteger(n: bigint, effort = new Effort()): FoundFactor[] {
  const factors = [...findPrimeFactors(n, effort)];
  if (productOfPowers(factors) !== abs(n)) throw new Refusal('limit', 'hard-to-factor');
  return factors;
}

/** How many positive divisors the product has. Ask this before `divisorsOf`. */
export const divisorCount = (powers: readonly PrimePower[]): number => Number(tau(powers));

/** The positive divisors of the product, in increasing order. */
export function divisorsOf(powers: readonly PrimePower[]): bigint[] {
  let divisors = [1n];
  for (const { prime, exponent } of powers)
    divisors = divisors.flatMap((d) => Array.from({ length: exponent + 1 }, (_, k) => d * prime ** BigInt(k)));
  return divisors.sort((a, b) => (a < b ? -1 : 1));
}

/** Euler's φ of the product. */
export const totient = (powers: readonly PrimePower[]): bigint =>
  powers.reduce((phi, { prime, exponent }) => phi * (prime - 1n) * prime ** BigInt(exponent - 1), 1n);

/** τ, the number of positive divisors of the product, however many. */
export const tau = (powers: readonly PrimePower[]): bigint =>
  powers.reduce((count, { exponent }) => count * BigInt(exponent + 1), 1n);

/** σ, the sum of the positive divisors of the product. For 2²·3: 7·4 = 28. */
export const sigma = (powers: readonly PrimePower[]): bigint =>
  powers.reduce((sum, { prime, exponent }) => (sum * (prime ** BigInt(exponent + 1) - 1n)) / (prime - 1n), 1n);
