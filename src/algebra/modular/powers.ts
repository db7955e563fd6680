import { bitLength, lcm } from '../integers/integers.js';
import { type PrimePower, totient } from '../primes/factoring.js';

/** From the exponent `start` on, the powers of a residue repeat every `length` steps. */
export interface Period {
  readonly start: bigint;
  readonly length: bigint;
}

/** base¹, base², … up to the first that is 1 or has been seen, if that comes within `most` steps. */
export function powerCycle(base: bigint, m: bigint, most: number): (Period & { powers: bigint[] }) | undefined {
  const seen = [1n];
  while (seen.length <= most) {
    const next = (seen[seen.length - 1] * base) % m;
    const start = seen.indexOf(next);
    if (start >= 0)
      return { powers: [...seen.slice(1), next], start: BigInt(start), length: BigInt(seen.length - start) };
    seen.push(next);
  }
  return undefined;
}

/** Euler's theorem. For a base that shares a factor with m it holds once the exponent has reached φ(m). */
export function eulerPeriod(factors: readonly PrimePower[], isCoprime: boolean): Period {
  const length = totient(factors);
  return { start: isCoprime ? 0n : length, length };
}

/** A period of every residue, often shorter than Euler's: the lcm of φ over the prime powers of m. */
export function commonPeriod(factors: readonly PrimePower[], m: bigint): Period {
  return { start: BigInt(bitLength(m)), length: factors.reduce((all, power) => lcm(all, totient([power])), 1n) };
}

/** base¹, base², base⁴, … for each binary digit of the exponent, and whether that digit is 1. */
export function repeatedSquares(base: bigint, exponent: bigint, m: bigint): { square: bigint; isUsed: boolean }[] {
  let square = base;
  return [...exponent.toString(2)].reverse().map((digit, k) => {
    if (k > 0) square = (square * square) % m;
    return { square, isUsed: digit === '1' };
  });
}

/** The powers whose exponents are 1, …, ⌊k/4⌋, ⌊k/2⌋, k: each is the square of the one before, times the base if odd. */
export function powersByHalving(base: bigint, k: bigint, m: bigint): { exponent: bigint; residue: bigint }[] {
  if (k === 1n) return [{ exponent: k, residue: base }];
  const lower = powersByHalving(base, k / 2n, m);
  return [...lower, { exponent: k, residue: (lower[lower.length - 1].residue ** 2n * base ** (k % 2n)) % m }];
}

/** base^exponent modulo m as the product of those squares, the way it is done by hand. */
export const powerFromSquares = (base: bigint, exponent: bigint, m: bigint): bigint =>
  repeatedSquares(base, exponent, m).reduce(
    (product, { square, isUsed }) => (isUsed ? (product * square) % m : product),
    1n,
  );
