import type Fraction from 'fraction.js';
import { floorOf, rational } from '../fields/rationals.js';
import * as S from '../fields/surd.js';
import { bitLength } from '../integers/integers.js';
import { refine } from '../numeric/ball.js';
import { encloseSurd } from '../numeric/enclose.js';
import type { Polynomial } from '../polynomials/polynomial.js';

/** Its coefficients are real surds. */
export type RealPolynomial = Polynomial<S.Surd>;

export const absoluteValue = (x: S.Surd): S.Surd => (S.sign(x) < 0 ? S.neg(x) : x);

/** 0 for no values. */
export const largestAbsoluteValue = (values: readonly S.Surd[]): S.Surd =>
  values.map(absoluteValue).reduce((a, b) => (S.compare(a, b) < 0 ? b : a), rational(0));

export function floorOfSurd(x: S.Surd): bigint {
  if (S.isRational(x)) return floorOf(x);
  // An irrational number is not whole, so a fine enough enclosure lies between two integers.
  return refine((bits) => {
    const { lower, upper } = encloseSurd(x, bits).re;
    return floorOf(lower) === floorOf(upper) ? floorOf(lower) : undefined;
  });
}

export const ceilingOfSurd = (x: S.Surd): bigint => -floorOfSurd(S.neg(x));

/** The rational numbers that these surds are written with. */
export const rationalsIn = (values: readonly S.Surd[]): Fraction[] =>
  values.flatMap(S.termsOf).map((term) => term.coefficient);

/** The length in bits of the longest number that these surds are written with. */
export const heightOf = (values: readonly S.Surd[]): number =>
  rationalsIn(values).reduce((most, { n, d }) => Math.max(most, bitLength(n * d)), 1);

/** f(−x). */
export const reflected = (f: RealPolynomial): RealPolynomial =>
  f.with(f.coefficients.map((c, k) => (k % 2 === 0 ? c : S.neg(c))));

/** The sign of f(x). The denominator of x is multiplied out, so that no fraction has to be reduced. */
export function signAt(f: RealPolynomial, x: S.Surd): number {
  if (!S.isRational(x) || x.d === 1n) return S.sign(f.evaluate(x));
  const numerator = rational(x.s * x.n);
  let value = f.leading;
  for (let k = f.degree - 1, scale = x.d; k >= 0; k--, scale *= x.d)
    value = S.add(S.mul(value, numerator), S.mul(f.coefficients[k], rational(scale)));
  return S.sign(value);
}

/** Zeros are passed over. */
export function signChanges(signs: readonly number[]): number {
  return signs.filter((sign) => sign !== 0).filter((sign, k, kept) => k > 0 && sign !== kept[k - 1]).length;
}

/** By Descartes' rule, f has this many positive roots, or fewer by an even number. */
export const descartesBound = (f: RealPolynomial): number => signChanges(f.coefficients.map(S.sign));
