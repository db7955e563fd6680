import { LIMITS } from '../../limits.js';
import { Refusal, verify } from '../../refusal.js';
import { Domain } from '../expressions/domain.js';
import * as E from '../expressions/expression.js';
import { divisorsIn } from '../expressions/rational-value.js';
import { factorByHand, type HandFactoring } from '../factoring/by-hand.js';
import { collect, type Factorization, factorizationOf, type Power } from '../factoring/factorization.js';
import * as S from '../fields/surd.js';
import type { Ratio } from '../fractions/ratio.js';
import { type CutLine, cutLine } from './critical-points.js';
import type { RealPolynomial } from './real-numbers.js';
import type { Cells } from './real-sets.js';

/** The signs of left − right for which each relation holds. */
const SIGNS = { '<': [-1], '≤': [-1, 0], '>': [1], '≥': [0, 1], '≠': [-1, 1], '=': [0] };
export type Relation = keyof typeof SIGNS;

export const holdsFor = (relation: Relation, sign: number): boolean => SIGNS[relation].includes(sign);

/** The relation after the sides change places, or signs. */
export const reversed = (relation: Relation): Relation => '><≥≤≠='['<>≤≥≠='.indexOf(relation)] as Relation;

export interface Inequality {
  readonly left: E.Expr;
  readonly relation: Relation;
  readonly right: E.Expr;
}

/** A number is a solution if it satisfies all the inequalities of some one alternative. */
export interface Inequalities {
  readonly variable: string;
  readonly alternatives: readonly (readonly Inequality[])[];
  /** Set where only whole or natural solutions are asked for. */
  readonly among?: 'Z' | 'N';
}

/** The sign of left − right as one fraction, in which nothing is cancelled. */
export interface SignChart {
  readonly given: Inequality;
  readonly ratio: Ratio<S.Surd>;
  /** Of each bracket that was typed, or else of the whole numerator; and of each denominator. */
  readonly factorings: readonly HandFactoring<S.Surd>[];
  /** With the factors of the `CutLine`. A zero numerator has none. */
  readonly numerator: Factorization<S.Surd>;
  readonly denominator: Factorization<S.Surd>;
  /** The factors of all that is divided by. In 1/(1/x) they are more than those of the denominator. */
  readonly poles: ReadonlySet<RealPolynomial>;
  /** For each cell of the line; none at a pole. */
  readonly signs: readonly (number | undefined)[];
  readonly cells: Cells;
}

export interface SolvedInequalities extends CutLine {
  readonly domain: Domain;
  readonly charts: readonly SignChart[];
  readonly cells: Cells;
}

/** The brackets that an expression multiplies and divides. */
export function bracketsOf(expr: E.Expr): E.Expr[] {
  if (expr.kind === 'power') return bracketsOf(expr.base);
  return ['negation', 'product', 'quotient'].includes(expr.kind) ? E.children(expr).flatMap(bracketsOf) : [expr];
}

/** With the degrees of all numerators and denominators added up. Refuses complex numbers and too high a degree. */
export function domainOf({ variable, alternatives }: Inequalities): { domain: Domain; degree: number } {
  const sides = alternatives.flat().flatMap(({ left, right }) => [left, right]);
  const domain = new Domain(sides, { variable });
  let degree = 0;
  for (const side of sides) {
    const { numerator, denominator } = domain.ratio(side) as Ratio<S.Surd>;
    if (![...numerator.coefficients, ...denominator.coefficients].every(S.isReal))
      throw new Refusal('domain', 'check-complex-order', {}, side.at);
    degree += Math.max(0, numerator.degree) + denominator.degree;
    if (degree > LIMITS.inequalityDegree) throw new Refusal('limit', 'degree', { limit: LIMITS.inequalityDegree });
  }
  return { domain, degree };
}

function factoredBy(factors: readonly RealPolynomial[], f: RealPolynomial): Factorization<S.Surd> {
  if (f.isZero) return { constant: f.field.zero, factors: [] };
  let rest = f;
  const powers = factors.flatMap((factor): Power<S.Surd>[] => {
    let multiplicity = 0;
    for (let next = rest.tryDivide(factor); next; next = rest.tryDivide(factor))
      [rest, multiplicity] = [next, multiplicity + 1];
    return multiplicity > 0 ? [{ factor, multiplicity }] : [];
  });
  verify(rest.degree === 0, 'the factors of the brackets make up the fraction');
  return factorizationOf(f, powers);
}

export const powerIn = ({ factors }: Factorization<S.Surd>, factor: RealPolynomial): number =>
  factors.find((power) => power.factor === factor)?.multiplicity ?? 0;

/** From the right, where the leading coefficients decide. The sign changes at a root of odd multiplicity. */
function signsOf(chart: Omit<SignChart, 'signs' | 'cells'>, { points }: CutLine): SignChart['signs'] {
  const { ratio, numerator, denominator, poles } = chart;
  let sign = S.sign(ratio.numerator.leading) * S.sign(ratio.denominator.leading);
  const signs: (number | undefined)[] = [sign];
  for (const { factor } of points.toReversed()) {
    signs.push(poles.has(factor) ? undefined : powerIn(numerator, factor) > 0 ? 0 : sign);
    if ((powerIn(numerator, factor) + powerIn(denominator, factor)) % 2 === 1) sign = 0 - sign;
    signs.push(sign);
  }
  return signs.reverse();
}

/** The method of intervals. For (x − 1)²/x ≥ 0 the points are 0 and 1, the signs −, +, +, and the solution x > 0. */
export function solveInequalities(problem: Inequalities): SolvedInequalities {
  const { domain } = domainOf(problem);
  const ratioOf = (expr: E.Expr): Ratio<S.Surd> => domain.ratio(expr) as Ratio<S.Surd>;
  const numeratorsOf = (exprs: readonly E.Expr[]): RealPolynomial[] =>
    exprs
      .flatMap(bracketsOf)
      .filter((bracket) => E.lettersOf(bracket).length > 0)
      .map((bracket) => ratioOf(bracket).numerator)
      .filter((f, k, all) => f.degree > 0 && all.findIndex((other) => other.equals(f)) === k);
  const parts = problem.alternatives.flat().map((given) => {
    const whole = E.difference(given.left, given.right);
    const divisors = [given.left, given.right].flatMap(divisorsIn);
    return { given, ratio: ratioOf(whole), divisors, brackets: numeratorsOf([whole, ...divisors]) };
  });
  const coefficients = parts.flatMap(({ brackets }) => brackets.flatMap((f) => f.coefficients));
  if (!coefficients.every(S.isReal)) throw new Refusal('domain', 'check-complex-order');
  // Over one field for all, x² − 2 and x − √2 show their common root.
  const radicals = S.radicalsOf(coefficients);
  const factorings = parts.map(({ brackets }) => brackets.map((f) => factorByHand(f, radicals)));
  const factors = collect(factorings.flat().flatMap((factoring) => factoring.factors)).map(({ factor }) => factor);
  const line = cutLine(factors);

  const charts = parts.map(({ given, ratio, divisors }, k): SignChart => {
    const [numerator, denominator] = [ratio.numerator, ratio.denominator].map((f) => factoredBy(factors, f));
    const below = divisors.flatMap((divisor) => factoredBy(factors, ratioOf(divisor).numerator).factors);
    const poles = new Set(below.map(({ factor }) => factor));
    const chart = { given, ratio, factorings: factorings[k], numerator, denominator, poles };
    const signs = signsOf(chart, line);
    return { ...chart, signs, cells: signs.map((sign) => sign !== undefined && holdsFor(given.relation, sign)) };
  });
  const cellsOf = new Map(charts.map(({ given, cells }) => [given, cells]));
  const cells = charts[0].cells.map((_, cell) =>
    problem.alternatives.some((all) => all.every((given) => cellsOf.get(given)?.[cell])),
  );
  return { ...line, domain, charts, cells };
}
