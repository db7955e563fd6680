import type { PrimeField } from '../fields/residues.js';
import { Polynomial } from '../polynomials/polynomial.js';
import { smallPrimesOf } from '../primes/primes.js';

type Residues = Polynomial<bigint>;

/** A monic polynomial, with the first irreducible one of lower degree that divides it. */
export interface Candidate {
  readonly polynomial: Residues;
  readonly divisor?: Residues;
}

/** The monic polynomials of one degree, in the order of their coefficients. */
export interface SieveRow {
  readonly degree: number;
  readonly candidates: readonly Candidate[];
  readonly irreducibles: readonly Residues[];
}

function monicPolynomials(field: PrimeField, degree: number): Residues[] {
  const p = field.characteristic;
  return Array.from({ length: Number(p) ** degree }, (_, code) => {
    const lower = Array.from({ length: degree }, (_, k) => (BigInt(code) / p ** BigInt(k)) % p);
    return new Polynomial(field, [...lower, 1n]);
  });
}

/**
 * The sieve of Eratosthenes for monic polynomials over Z_p, in the degrees from `lowest` to `highest` and in those
 * that their divisors need. For degree 3 over Z₂ it leaves x³ + x + 1 and x³ + x² + 1.
 */
export function sieve(field: PrimeField, lowest: number, highest: number): SieveRow[] {
  const rows: SieveRow[] = [];
  for (let degree = 1; degree <= highest; degree++) {
    if (degree < lowest && 2 * degree > highest) continue;
    const divisors = rows.filter((row) => 2 * row.degree <= degree).flatMap(({ irreducibles }) => irreducibles);
    const candidates = monicPolynomials(field, degree).map((polynomial) => ({
      polynomial,
      divisor: divisors.find((divisor) => polynomial.mod(divisor).isZero),
    }));
    const irreducibles = candidates.filter(({ divisor }) => !divisor).map(({ polynomial }) => polynomial);
    rows.push({ degree, candidates, irreducibles });
  }
  return rows;
}

/** The terms μ(d)·p^(n/d) of Gauss's formula that are not zero, largest first. */
export function gaussTerms(n: number): { sign: bigint; exponent: number }[] {
  const terms = [{ sign: 1n, exponent: n }];
  for (const prime of smallPrimesOf(BigInt(n)))
    terms.push(...terms.map(({ sign, exponent }) => ({ sign: -sign, exponent: exponent / Number(prime) })));
  return terms.sort((a, b) => b.exponent - a.exponent);
}

/** The number of monic irreducible polynomials of degree n over Z_p. */
export const irreducibleCount = (p: bigint, n: number): bigint =>
  gaussTerms(n).reduce((sum, { sign, exponent }) => sum + sign * p ** BigInt(exponent), 0n) / BigInt(n);
