import { gcd, inverseMod, mod } from '../integers/integers.js';

/** How ax ≡ b (mod m) is solved. It has `divisor` solutions, or none. */
export interface LinearCongruence {
  /** gcd(a, m). */
  readonly divisor: bigint;
  /** The congruence divided by it, and its one solution; missing where it does not divide b. */
  readonly reduced?: Record<'a' | 'b' | 'modulus' | 'inverse' | 'solution', bigint>;
}

/** For 6x ≡ 4 (mod 10): divided by 2 it is 3x ≡ 2 (mod 5), so x ≡ 4 (mod 5). */
export function solveLinearCongruence(given: bigint, right: bigint, m: bigint): LinearCongruence {
  const divisor = gcd(given, m);
  if (right % divisor !== 0n) return { divisor };
  const [a, b, modulus] = [given / divisor, right / divisor, m / divisor];
  const inverse = inverseMod(a, modulus) as bigint;
  return { divisor, reduced: { a, b, modulus, inverse, solution: mod(inverse * b, modulus) } };
}

/** The value modulo m of the polynomial with these coefficients, lowest power first. */
export const valueModulo = (coefficients: readonly bigint[], x: bigint, m: bigint): bigint =>
  mod(
    coefficients.reduceRight((value, c) => (value * x + c) % m, 0n),
    m,
  );

/** 0, 1, …, m − 1. */
export const residuesModulo = (m: bigint): bigint[] => Array.from({ length: Number(m) }, (_, k) => BigInt(k));

/** The two least positive numbers with these residues, which are in increasing order. */
export const firstNaturals = (residues: readonly bigint[], m: bigint): bigint[] =>
  [0n, m, 2n * m]
    .flatMap((shift) => residues.map((residue) => residue + shift))
    .filter((x) => x > 0n)
    .slice(0, 2);
