import { LIMITS } from '../../limits.js';
import { Refusal, verify } from '../../refusal.js';
import { checkDigits } from '../cost/expression-size.js';
import { shift } from '../division/horner.js';
import { factorize } from '../factoring/factorize.js';
import type { Field } from '../fields/field.js';
import { numeratorOf, rational } from '../fields/rationals.js';
import { commonDenominator, digitsOf } from '../polynomials/denominators.js';
import type { Polynomial } from '../polynomials/polynomial.js';
import { solveLinearSystem } from '../systems/linear-system.js';
import type { PartialFraction } from './partial-fractions.js';
import { Ratio } from './ratio.js';

const whole = <T>(field: Field<T>, n: bigint): T => field.fromRational(rational(n));

export function asInteger<T>(field: Field<T>, value: T): bigint | undefined {
  const exact = field.toRational(value);
  return exact?.d === 1n ? numeratorOf(exact) : undefined;
}

export const integerRoots = <T>(f: Polynomial<T>): bigint[] =>
  factorize(f).factors.flatMap(({ factor }) =>
    factor.degree === 1 ? (asInteger(f.field, f.field.neg(factor.coefficient(0))) ?? []) : [],
  );

export function valueAtInteger<T>({ numerator, denominator }: Ratio<T>, k: bigint): T {
  const point = whole(numerator.field, k);
  return numerator.field.div(numerator.evaluate(point), denominator.evaluate(point));
}

export const substituted = <T>({ numerator, denominator }: Ratio<T>, argument: Polynomial<T>): Ratio<T> =>
  new Ratio(numerator.compose(argument), denominator.compose(argument));

export const asRatio = <T>({ numerator, factor, power }: PartialFraction<T>): Ratio<T> =>
  new Ratio(numerator, factor.pow(power));

export interface Antidifference<T> {
  /** An augmented row for each power of k, highest first, in the coefficients of F, highest first. */
  readonly equations: readonly (readonly T[])[];
  readonly polynomial: Polynomial<T>;
}

/** The F with F(k) − F(k − 1) = p(k) and F(0) = 0, by undetermined coefficients. For k: k(k + 1)/2. */
export function antidifference<T>(p: Polynomial<T>): Antidifference<T> {
  const { field } = p;
  const columns: Polynomial<T>[] = [p];
  let previous = p.with([field.one]);
  for (let power = 1; power <= p.degree + 1; power++) {
    previous = previous.mul(p.linear(field.one));
    columns.unshift(p.monomial(field.one, power).sub(previous));
  }
  const equations = p.coefficients.map((_, k) => columns.map((column) => column.coefficient(p.degree - k)));
  const { solution } = solveLinearSystem(field, equations);
  verify(solution !== undefined, 'the system is triangular');
  return { equations, polynomial: p.with([field.zero, ...solution.toReversed()]) };
}

function shifted<T>({ numerator, factor, power }: PartialFraction<T>, by: bigint): PartialFraction<T> {
  const point = whole(factor.field, by);
  return { numerator: shift(numerator, point), factor: shift(factor, point), power };
}

/** The whole s with q(k) = p(k + s), if there is one. */
function distance<T>(p: Polynomial<T>, q: Polynomial<T>): bigint | undefined {
  const { field, degree } = p;
  if (q.degree !== degree) return undefined;
  const gap = field.sub(q.coefficient(degree - 1), p.coefficient(degree - 1));
  const s = asInteger(field, field.div(gap, field.mul(p.leading, whole(field, BigInt(degree)))));
  return s !== undefined && shift(p, whole(field, s)).equals(q) ? s : undefined;
}

/** Fractions whose denominators are whole shifts of one another, by increasing shift from the first. */
type Family<T> = { readonly fraction: PartialFraction<T>; readonly offset: bigint }[];

function familiesOf<T>(fractions: readonly PartialFraction<T>[]): Family<T>[] {
  const families: Family<T>[] = [];
  for (const fraction of fractions) {
    const offsets = families.map(([{ fraction: first }]) =>
      first.power === fraction.power ? distance(first.factor, fraction.factor) : undefined,
    );
    const index = offsets.findIndex((offset) => offset !== undefined);
    if (index < 0) families.push([{ fraction, offset: 0n }]);
    else families[index].push({ fraction, offset: offsets[index] as bigint });
  }
  return families.map((family) => family.sort((a, b) => Number(a.offset - b.offset)));
}

/** `parts` add up to a G with G(k) − G(k + 1) equal to the term. `too-long`: G exists, but its degree is past the limit. */
export type Telescope<T> = { readonly parts: readonly PartialFraction<T>[] } | 'none' | 'too-long';

/**
 * Partial fractions cancel along a sum exactly when, in each family, they add up to zero once shifted to one
 * denominator (Abramov, 1971). For 1/k − 1/(k + 2): G = 1/k + 1/(k + 1). Factors must be scaled alike.
 */
export function telescope<T>(fractions: readonly PartialFraction<T>[]): Telescope<T> {
  const families = familiesOf(fractions);
  const gathered = (family: Family<T>, offset: bigint): Polynomial<T> =>
    family
      .filter((member) => member.offset <= offset)
      .map((member) => shifted(member.fraction, offset - member.offset).numerator)
      .reduce((a, b) => a.add(b));
  const last = (family: Family<T>): bigint => family[family.length - 1].offset;
  if (families.some((family) => !gathered(family, last(family)).isZero)) return 'none';

  const degreeOf = ([{ fraction, offset }]: Family<T>, end: bigint): number =>
    Number(end - offset) * fraction.factor.degree * fraction.power;
  if (families.reduce((sum, family) => sum + degreeOf(family, last(family)), 0) > LIMITS.sumDegree) return 'too-long';
  const parts = families.flatMap((family) => {
    const [{ fraction, offset }] = family;
    return Array.from({ length: Number(last(family) - offset) }, (_, k) => ({
      ...shifted(fraction, BigInt(k)),
      numerator: gathered(family, offset + BigInt(k)),
    }));
  });
  return { parts: parts.filter(({ numerator }) => !numerator.isZero) };
}

/** The sum over k = from … to, term by term. */
export function addTerms<T>(term: Ratio<T>, from: bigint, to: bigint): T {
  const { field } = term.numerator;
  if (to - from >= LIMITS.sumTerms) throw new Refusal('limit', 'sum-terms', { limit: LIMITS.sumTerms });
  // Reducing a long fraction is slow, so the total is kept whole over a growing denominator and reduced once.
  let [total, denominator] = [field.zero, 1n];
  for (let k = from; k <= to; k++) {
    const scaled = field.mul(valueAtInteger(term, k), whole(field, denominator));
    const growth = whole(field, commonDenominator(field, [scaled]));
    total = field.add(field.mul(total, growth), field.mul(scaled, growth));
    denominator *= asInteger(field, growth) as bigint;
    checkDigits(digitsOf(field, [total, whole(field, denominator)]));
  }
  return field.div(total, whole(field, denominator));
}
