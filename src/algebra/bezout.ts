import { LIMITS } from '../limits.js';
import { rationalContent } from './coefficients.js';
import { divisionFits } from './division-size.js';
import { type Bezout, bezoutWhile } from './gcd.js';
import { solveLinearSystem } from './linear-system.js';
import type { Polynomial } from './polynomial.js';
import { digitsIn } from './size.js';

export type Multipliers<T> = Record<'u' | 'v', Polynomial<T>>;

/** How many times dearer a digit is among radicals, where every operation reduces fractions. */
const IRRATIONAL_COST = 30;

/** Bézout's identity, unless its u and v are too long to work out. */
export function boundedBezout<T>(f: Polynomial<T>, g: Polynomial<T>): Bezout<T> | undefined {
  const isPlain = f.field.characteristic > 0n || (f.rationalCoefficients() && g.rationalCoefficients());
  let volume = 0;
  return bezoutWhile(f, g, (dividend, divisor, u) => {
    const digits = digitsIn(divisor.express()) + digitsIn(u.express());
    volume += digits * (isPlain ? 1 : IRRATIONAL_COST);
    return volume <= LIMITS.bezoutVolume && digits <= LIMITS.volume / 4 && divisionFits(dividend, divisor);
  });
}

/** Whether uf + vg = h. Denominators are cleared first, as long fractions are slow to multiply. */
export function isCombination<T>(
  f: Polynomial<T>,
  g: Polynomial<T>,
  { u, v }: Multipliers<T>,
  h: Polynomial<T>,
): boolean {
  const scale = f.field.div(f.field.one, rationalContent(u, v));
  return u.scale(scale).mul(f).add(v.scale(scale).mul(g)).equals(h.scale(scale));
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
  const { quotient: excess, remainder: u } = product.divide(g.divideExactly(identity.gcd));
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
  /** A row for each power, highest first: the factors of u's coefficients, of v's (both highest first), then h's. */
  readonly rows: readonly (readonly T[])[];
  readonly solution: readonly T[];
}

/** Solves uf + vg = h by undetermined coefficients; undefined if no u and v of these sizes fit. */
export function bezoutSystem<T>(
  f: Polynomial<T>,
  g: Polynomial<T>,
  h: Polynomial<T>,
  [countU, countV]: readonly [number, number],
): BezoutSystem<T> | undefined {
  const falling = (count: number): number[] => Array.from({ length: count }, (_, k) => count - 1 - k);
  const rows = falling(Math.max(countU + f.degree, countV + g.degree)).map((power) => [
    ...falling(countU).map((k) => f.coefficient(power - k)),
    ...falling(countV).map((k) => g.coefficient(power - k)),
    h.coefficient(power),
  ]);
  const { solution } = solveLinearSystem(f.field, rows);
  if (solution === undefined) return undefined;
  return {
    rows,
    solution,
    u: f.with(solution.slice(0, countU).reverse()),
    v: f.with(solution.slice(countU).reverse()),
  };
}
