import type Fraction from 'fraction.js';
import { Q } from '../fields/rationals.js';
import { Polynomial } from '../polynomials/polynomial.js';
import { smallPrimesOf, totientBound } from '../primes/primes.js';

const primesOf = (n: number): number[] => smallPrimesOf(BigInt(n)).map(Number);

const totient = (n: number): number => Number(totientBound(BigInt(n)));

/** Φ_n is the product of (x^d − 1)^sign over these d, by Möbius inversion. */
const mobiusTerms = (n: number): { d: number; sign: number }[] =>
  primesOf(n).reduce(
    (terms, p) => terms.flatMap((term) => [term, { d: term.d / p, sign: -term.sign }]),
    [{ d: n, sign: 1 }],
  );

/** Φ_n, whose roots are the primitive n-th roots of unity. It is irreducible over Q. Φ₆ = x² − x + 1. */
export function cyclotomic(n: number, variable = 'x'): Polynomial<Fraction> {
  const degree = totient(n);
  const series = Array.from({ length: degree + 1 }, (_, k): bigint => (k > 0 ? 0n : n === 1 ? -1n : 1n));
  for (const { d, sign } of mobiusTerms(n)) {
    if (sign > 0) for (let k = degree; k >= d; k--) series[k] -= series[k - d];
    else for (let k = d; k <= degree; k++) series[k] += series[k - d];
  }
  return Polynomial.fromIntegers(Q, series, variable);
}

/** If f is a multiple of x^n − 1 or x^n + 1 by a number, the orders d of the Φ_d that make it up. */
export function binomialOrders(f: Polynomial<Fraction>): number[] | undefined {
  const constant = f.coefficient(0).div(f.leading);
  if (f.terms().length !== 2 || constant.n !== constant.d) return undefined;
  const n = f.degree;
  const orders = Array.from({ length: 2 * n }, (_, k) => k + 1);
  return orders.filter((d) => (constant.s < 0n ? n % d === 0 : (2 * n) % d === 0 && n % d !== 0));
}

function valueAtTwo(n: number): bigint {
  const product = (wanted: number): bigint =>
    mobiusTerms(n).reduce((value, { d, sign }) => (sign === wanted ? value * (2n ** BigInt(d) - 1n) : value), 1n);
  return product(1) / product(-1);
}

/** n/φ(n) stays below this for every n under 30030. */
export const ORDER_PER_DEGREE = 5;

/** The orders d of the Φ_d that divide f ≠ 0. */
export function cyclotomicOrders(f: Polynomial<Fraction>): number[] {
  const value = f.evaluate(Q.one.add(Q.one)).n;
  return Array.from({ length: ORDER_PER_DEGREE * f.degree + 1 }, (_, k) => k + 1).filter(
    (d) => totient(d) <= f.degree && value % valueAtTwo(d) === 0n && f.mod(cyclotomic(d)).isZero,
  );
}
