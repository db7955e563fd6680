import { LIMITS } from '../../limits.js';
import { divisionFits } from '../cost/division-size.js';
import { digitsIn } from '../cost/expression-size.js';
import { raise } from '../fields/field.js';
import { rational } from '../fields/rationals.js';
import { radicalsOf } from '../fields/surd.js';
import { isOverSurds } from '../polynomials/coefficients.js';
import { withoutFractions } from '../polynomials/denominators.js';
import type { Polynomial } from '../polynomials/polynomial.js';
import { solveLinearSystem } from '../systems/linear-system.js';
import { type Bezout, bezoutWhile } from './gcd.js';

export type Multipliers<T> = Record<'u' | 'v', Polynomial<T>>;

/** How many times dearer a digit is among radicals: each one doubles a number, and every operation reduces fractions. */
function digitCost(f: Polynomial<unknown>, g: Polynomial<unknown>): number {
  if (f.field.characteristic > 0n || (f.rationalCoefficients() && g.rationalCoefficients())) return 1;
  const radicals = isOverSurds(f) && isOverSurds(g) ? radicalsOf([...f.coefficients, ...g.coefficients]).length : 2;
  return 8 * 4 ** radicals;
}

/** Bézout's identity, unless its u and v are too long to work out. */
export function boundedBezout<T>(f: Polynomial<T>, g: Polynomial<T>): Bezout<T> | undefined {
  const cost = digitCost(f, g);
  let volume = 0;
  return bezoutWhile(f, g, (dividend, divisor, u) => {
    const digits = digitsIn(divisor.express()) + digitsIn(u.express());
    volume += digits * cost;
    return volume <= LIMITS.bezoutVolume && digits <= LIMITS.volume / 4 && divisionFits(dividend, divisor);
  });
}

/** From uf + vg = d to the same for h = d · cofactor. */
export interface Rescaling<T> extends Multipliers<T> {
  readonly cofactor: Polynomial<T>;
  /** u · cofactor, before it is lowered. */
  readonly product: Polynomial<T>;
  /** product = (g/d) · excess + u. */
  readonly excess: Polynomial<T>;
}

/** The u of least degree and its v with uf + vg = h, for h divisible by the gcd. */
export function rescaleBezout<T>(
  f: Polynomial<T>,
  g: Polynomial<T>,
  identity: Bezout<T>,
  h: Polynomial<T>,
): Rescaling<T> {
  const cofactor = h.divideExactly(identity.gcd);
  const product = identity.u.mul(cofactor);
  if (g.isZero || cofactor.degree <= 0)
    return { cofactor, product, excess: f.with([]), u: product, v: identity.v.mul(cofactor) };
  const { whole, denominator } = withoutFractions(product);
  const { quotient, remainder } = whole.divide(g.divideExactly(identity.gcd));
  const [excess, u] = [quotient, remainder].map((part) => part.divideExactly(f.with([denominator])));
  return { cofactor, product, excess, u, v: h.sub(u.mul(f)).divideExactly(g) };
}

/** How many coefficients the least u and v with uf + vg = h can have, for f, g ≠ 0 and a gcd of this degree. */
export function unknownCounts<T>(
  f: Polynomial<T>,
  g: Polynomial<T>,
  h: Polynomial<T>,
  gcdDegree: number,
): [u: number, v: number] {
  return [g.degree - gcdDegree, Math.max(f.degree - gcdDegree, h.degree - g.degree + 1, 1)];
}

export interface BezoutSystem<T> extends Multipliers<T> {
  /** A row for each power, highest first, or each point: the factors of u's coefficients, of v's (both highest first), then h's. */
  readonly rows: readonly (readonly T[])[];
  /** The rows after Gauss's elimination, without those that became zero. */
  readonly triangular: readonly (readonly T[])[];
  readonly solution: readonly T[];
}

/** How many coefficients uf + vg has, and so how many equations settle uf + vg = h. */
export const equationCount = <T>(f: Polynomial<T>, g: Polynomial<T>, [countU, countV]: readonly number[]): number =>
  Math.max(countU + f.degree, countV + g.degree);

/** 0, 1, −1, 2, −2, … */
export const smallPoints = <T>({ field }: Polynomial<T>, count: number): T[] =>
  Array.from({ length: count }, (_, k) => field.fromRational(rational(k % 2 === 0 ? -k / 2 : (k + 1) / 2)));

/**
 * Solves uf + vg = h by undetermined coefficients; undefined if no u and v of these sizes fit.
 * With `points`, `equationCount` distinct ones, the sides are compared there, and not power by power.
 */
export function bezoutSystem<T>(
  f: Polynomial<T>,
  g: Polynomial<T>,
  h: Polynomial<T>,
  [countU, countV]: readonly [number, number],
  points?: readonly T[],
): BezoutSystem<T> | undefined {
  const falling = (count: number): number[] => Array.from({ length: count }, (_, k) => count - 1 - k);
  const { field } = f;
  const valuesAt = (point: T, p: Polynomial<T>, count: number): T[] =>
    falling(count).map((k) => field.mul(k === 0 ? field.one : raise(field, point, k), p.evaluate(point)));
  const atPoint = (point: T): T[] => [...valuesAt(point, f, countU), ...valuesAt(point, g, countV), h.evaluate(point)];
  const atPower = (power: number): T[] => [
    ...falling(countU).map((k) => f.coefficient(power - k)),
    ...falling(countV).map((k) => g.coefficient(power - k)),
    h.coefficient(power),
  ];
  const rows = points?.map(atPoint) ?? falling(equationCount(f, g, [countU, countV])).map(atPower);
  const { echelon, pivots, solution } = solveLinearSystem(field, rows);
  if (solution === undefined) return undefined;
  return {
    rows,
    triangular: echelon.slice(0, pivots.length),
    solution,
    u: f.with(solution.slice(0, countU).reverse()),
    v: f.with(solution.slice(countU).reverse()),
  };
}
