import type Fraction from 'fraction.js';
import { lowestPower } from '../factoring/exponents.js';
import { rational } from '../fields/rationals.js';
import * as S from '../fields/surd.js';
import { floorRoot } from '../integers/integers.js';
import type { SurdPolynomial } from '../polynomials/coefficients.js';
import type { Polynomial } from '../polynomials/polynomial.js';
import { absoluteValue, ceilingOfSurd, largestAbsoluteValue, type RealPolynomial, reflected } from './real-numbers.js';

/** Every root has |x| < 1 + A/|a₀|, where a₀ is the leading coefficient and A the largest of the others in size. */
export interface CauchyBound {
  readonly largest: S.Surd;
  readonly leading: S.Surd;
  /** A/|a₀|. */
  readonly ratio: S.Surd;
  /** Rounded up. */
  readonly bound: bigint;
}

/** Cauchy's bound on all roots. For 2x² − 7x + 3: 1 + 7/2, rounded up to 5. */
export function cauchyBound(f: RealPolynomial): CauchyBound {
  const [largest, leading] = [largestAbsoluteValue(f.coefficients.slice(0, -1)), absoluteValue(f.leading)];
  const ratio = S.div(largest, leading);
  return { largest, leading, ratio, bound: 1n + ceilingOfSurd(ratio) };
}

/** Every positive root is below 1 + (B/a₀)^(1/k), where a_k is the first negative coefficient and −B the lowest. */
export interface LagrangeBound {
  /** The given polynomial or its opposite, whichever has a₀ > 0. */
  readonly polynomial: RealPolynomial;
  /** k, B and B/a₀. With no negative coefficient there is no positive root, and the bound is 0. */
  readonly negative?: { readonly index: number; readonly largest: S.Surd; readonly ratio: S.Surd };
  /** Rounded up. */
  readonly bound: bigint;
}

/** Lagrange's bound on positive roots. For x⁵ + 7x³ − 3: 1 + 3^(1/5), rounded up to 3. */
export function lagrangeBound(f: RealPolynomial): LagrangeBound {
  const polynomial = S.sign(f.leading) < 0 ? f.neg() : f;
  const negatives = polynomial.terms().filter(([, c]) => S.sign(c) < 0);
  if (negatives.length === 0) return { polynomial, bound: 0n };
  const index = f.degree - negatives[0][0];
  const largest = largestAbsoluteValue(negatives.map(([, c]) => c));
  const ratio = S.div(largest, polynomial.leading);
  const rootRoundedUp = floorRoot(ceilingOfSurd(ratio) - 1n, index) + 1n;
  return { polynomial, negative: { index, largest, ratio }, bound: 1n + rootRoundedUp };
}

/** Integers with every real root between them; never wider than Cauchy's. Only a bound of 0 can itself be a root. */
export function realRootBounds(f: RealPolynomial): { lower: bigint; upper: bigint } {
  return { lower: -lagrangeBound(reflected(f)).bound, upper: lagrangeBound(f).bound };
}

/** f with its roots at 0 divided out. */
export const withoutZeroRoots = <T>(f: Polynomial<T>): Polynomial<T> => f.with(f.coefficients.slice(lowestPower(f)));

/** xⁿf(1/x), whose roots are the reciprocals of those of f other than 0. */
export const reciprocal = <T>(f: Polynomial<T>): Polynomial<T> => f.with(f.coefficients.toReversed());

/** Cauchy's bound holds for the moduli of complex roots too. */
export interface ModulusBound extends CauchyBound {
  /** For each lower power, |aₖ/a₀| rounded up. */
  readonly ceilings: readonly Fraction[];
}

/** For (1 + i)x² + 3x − 4i: 1 + 4/√2, rounded up to 4. */
export function modulusBound(f: SurdPolynomial): ModulusBound {
  // Moduli are compared by their squares, so that only two square roots are taken.
  const squares = f.coefficients.map((c) => S.mul(c, S.conjugate(c)));
  const [leadingSquare] = squares.splice(-1);
  const [largest, leading] = [largestAbsoluteValue(squares), leadingSquare].map((square) => f.field.sqrt(square));
  const ratio = S.div(largest, leading);
  const ceilings = squares.map((square) =>
    rational(S.isZero(square) ? 0n : floorRoot(ceilingOfSurd(S.div(square, leadingSquare)) - 1n, 2) + 1n),
  );
  return { largest, leading, ratio, bound: 1n + ceilingOfSurd(ratio), ceilings };
}
