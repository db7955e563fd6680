import { gcd } from '../integers/integers.js';
import type { Polynomial } from '../polynomials/polynomial.js';

/** The greatest k for which x^k divides f ≠ 0. */
export const lowestPower = <T>(f: Polynomial<T>): number => f.coefficients.findIndex((c) => !f.field.isZero(c));

/** The greatest k for which f is a polynomial in x^k. */
export const exponentStep = <T>(f: Polynomial<T>): number =>
  Number(f.terms().reduce((common, [power]) => gcd(common, BigInt(power)), 0n));

/** The g with f(x) = g(x^step). */
export const deflate = <T>(f: Polynomial<T>, step: number): Polynomial<T> =>
  f.with(f.coefficients.filter((_, power) => power % step === 0));

/** g(x^step). */
export const inflate = <T>(g: Polynomial<T>, step: number): Polynomial<T> =>
  g.with(Array.from({ length: g.degree * step + 1 }, (_, k) => (k % step ? g.field.zero : g.coefficient(k / step))));
