import { divisionFits } from '../cost/division-size.js';
import { digitsIn } from '../cost/expression-size.js';
import { contentOf, rational } from '../fields/rationals.js';
import { overRationals, primitiveForm } from '../polynomials/coefficients.js';
import type { Polynomial } from '../polynomials/polynomial.js';

/** value = uf + vg. */
export type Combination<T> = Record<'value' | 'u' | 'v', Polynomial<T>>;

/** multiplier · dividend = divisor · quotient + factor · remainder. */
export interface EuclidDivision<T> {
  readonly dividend: Combination<T>;
  readonly divisor: Combination<T>;
  readonly multiplier: T;
  readonly quotient: Polynomial<T>;
  readonly factor: T;
  readonly remainder: Combination<T>;
}

export interface EuclidChain<T> {
  /** The multiples of f and of g that it starts from. */
  readonly start: readonly [Combination<T>, Combination<T>];
  /** They end with a remainder that is zero or a constant. */
  readonly divisions: readonly EuclidDivision<T>[];
  /** The last remainder that is not zero: a gcd. */
  readonly last: Combination<T>;
}

/** Past these nobody would follow a chain on paper. */
const MAX_DIVISIONS = 12;
const MAX_DIGITS = 400;

/** The factor that one takes out by hand: it leaves coprime integers, or else a monic polynomial. */
function handFactor<T>(f: Polynomial<T>): T {
  if (f.isZero || f.field.characteristic > 0n) return f.field.one;
  const overQ = overRationals(f);
  return overQ ? f.field.fromRational(primitiveForm(overQ).content) : f.leading;
}

function dividedBy<T>({ value, u, v }: Combination<T>, factor: T): Combination<T> {
  const inverse = value.field.div(value.field.one, factor);
  return { value: value.scale(inverse), u: u.scale(inverse), v: v.scale(inverse) };
}

function divide<T>(dividend: Combination<T>, divisor: Combination<T>, isScaled: boolean): EuclidDivision<T> {
  const { field } = dividend.value;
  const exact = dividend.value.divide(divisor.value).quotient;
  const fractions = isScaled ? exact.rationalCoefficients() : undefined;
  const multiplier = fractions ? field.fromRational(rational(contentOf(fractions).d)) : field.one;
  const quotient = exact.scale(multiplier);
  const rest = (part: keyof Combination<T>): Polynomial<T> =>
    dividend[part].scale(multiplier).sub(divisor[part].mul(quotient));
  const remainder = { value: rest('value'), u: rest('u'), v: rest('v') };
  const factor = isScaled && remainder.value.degree > 0 ? handFactor(remainder.value) : field.one;
  return { dividend, divisor, multiplier, quotient, factor, remainder: dividedBy(remainder, factor) };
}

/**
 * Euclid's algorithm for f, g ≠ 0, or undefined where it would run to pages.
 * A gcd is defined up to a constant, so a scaled chain multiplies dividends and cancels remainders to avoid fractions.
 */
export function euclidChain<T>(f: Polynomial<T>, g: Polynomial<T>, isScaled = true): EuclidChain<T> | undefined {
  const [zero, one] = [f.with([]), f.with([f.field.one])];
  const prepared = (row: Combination<T>): Combination<T> =>
    isScaled && row.value.degree > 0 && overRationals(row.value) ? dividedBy(row, handFactor(row.value)) : row;
  const start = [prepared({ value: f, u: one, v: zero }), prepared({ value: g, u: zero, v: one })] as const;
  let [dividend, divisor] = f.degree < g.degree ? start.toReversed() : start;
  const divisions: EuclidDivision<T>[] = [];
  while (divisor.value.degree > 0) {
    if (divisions.length === MAX_DIVISIONS || !divisionFits(dividend.value, divisor.value)) return undefined;
    const division = divide(dividend, divisor, isScaled);
    const { value, u, v } = division.remainder;
    const written = value.isZero ? [divisor.value] : [divisor.value, value, u, v];
    if (written.some((part) => digitsIn(part.express()) > MAX_DIGITS)) return undefined;
    divisions.push(division);
    if (value.isZero) break;
    [dividend, divisor] = [divisor, division.remainder];
  }
  return { start, divisions, last: divisor };
}

/** The chain's gcd made monic, with its u and v. */
export const monicCombination = <T>({ last }: EuclidChain<T>): Combination<T> => dividedBy(last, last.value.leading);
