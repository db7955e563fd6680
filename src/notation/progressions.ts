import type Fraction from 'fraction.js';
import type { Expr } from '../algebra/expressions/expression.js';
import * as E from '../algebra/expressions/expression.js';
import { rationalValue } from '../algebra/expressions/rational-value.js';
import { Q, rationalRoot } from '../algebra/fields/rationals.js';
import { LIMITS } from '../limits.js';
import { Refusal } from '../refusal.js';
import { plain } from './plain.js';

type Numeral = Extract<Expr, { kind: 'number' }>;

const numeralsOf = (expr: Expr): Numeral[] => E.nodesOf(expr).filter((node) => node.kind === 'number');

const shapeOf = (expr: Expr): string =>
  `${expr.kind}${'name' in expr ? expr.name : ''}${'index' in expr ? expr.index : ''}(${E.children(expr).map(shapeOf)})`;

function replaced(expr: Expr, change: (numeral: Numeral) => Expr): Expr {
  return expr.kind === 'number' ? change(expr) : E.mapChildren(expr, (child) => replaced(child, change));
}

/** The geometric progression that starts with these numbers and ends with the last of them, if there is one. */
function geometricRun(known: readonly Fraction[]): Fraction[] | undefined {
  if (known.some((value) => Q.isZero(value))) return undefined;
  const [first, second, last] = [known[0], known[1], known[known.length - 1]];
  const ratio = second.div(first);
  const isShort = (value: Fraction): boolean => value.n * value.d <= first.n * first.d * last.n * last.d;
  const run = [first];
  for (let next = second; !ratio.abs().equals(1n) && isShort(next); next = next.mul(ratio)) {
    run.push(next);
    if (next.equals(last)) return known.slice(0, -1).every((value, k) => run[k]?.equals(value)) ? run : undefined;
  }
  return undefined;
}

/** Whether the numbers may as well be squares, cubes or a geometric progression: 1 + 4 + … + 100. */
const fitsAnotherRule = (known: readonly Fraction[]): boolean =>
  geometricRun(known) !== undefined ||
  [2, 3].some((index) => known.every((value) => rationalRoot(value, index) !== undefined));

export interface Progression {
  /** How many terms there are, if there is a last one. */
  readonly count?: Fraction;
  /** The first term with each of its numbers changed. */
  term(change: (first: Fraction, step: Fraction) => Expr): Expr;
}

/** Terms of one shape whose numbers each run in an arithmetic progression, as 1/(2·4), 1/(4·6), …, 1/(98·100). */
export function progressionOf(opening: readonly Expr[], last: Expr | undefined): Progression | undefined {
  const all = last ? [...opening, last] : opening;
  if (opening.length < 2 || all.some((term) => shapeOf(term) !== shapeOf(opening[0]))) return undefined;
  const rows = all.map((term) => numeralsOf(term).map(({ value }) => value));
  const steps = rows[0].map((first, j) => rows[1][j].sub(first));
  const moving = steps.findIndex((step) => !Q.isZero(step));
  if (moving < 0) return undefined;
  // Two numbers start many sequences, above all in denominators, so a last one must tell which.
  const isCounting =
    last !== undefined &&
    (steps[moving].abs().equals(1n) ||
      !(shapeOf(last).includes('quotient') || fitsAnotherRule(rows.map((row) => row[moving]))));
  const isClear = opening.length > 2 || isCounting || steps.filter((step) => !Q.isZero(step)).length > 1;
  if (!isClear) return undefined;
  const places = rows.map((row) => row[moving].sub(rows[0][moving]).div(steps[moving]));
  const fits = rows.every(
    (row, k) =>
      row.every((value, j) => value.equals(rows[0][j].add(steps[j].mul(places[k])))) &&
      (k < opening.length ? places[k].equals(BigInt(k)) : places[k].d === 1n && places[k].gte(BigInt(k))),
  );
  if (!fits) return undefined;
  return {
    count: last && places[opening.length].add(1n),
    term(change) {
      let place = 0;
      return replaced(opening[0], ({ value }) => change(value, steps[place++]));
    },
  };
}

/** 1, x and 3x² in the one shape c·xᵏ, where the sum has powers of one base. */
function asMonomials(terms: readonly Expr[]): readonly Expr[] {
  const parts = terms.map((term) =>
    term.kind === 'product' && term.factors.length === 2 ? term.factors : [E.ONE, term],
  );
  const base = parts.flatMap(([, power]) => (power.kind === 'power' ? [power.base] : []))[0];
  if (base === undefined) return terms;
  return parts.map(([coefficient, rest]): Expr => {
    const isBase = plain(rest) === plain(base);
    if (!isBase && rest.kind !== 'number') return { kind: 'product', factors: [coefficient, rest] };
    const power: Expr = { kind: 'power', base, exponent: isBase ? E.ONE : E.ZERO };
    return { kind: 'product', factors: [isBase ? coefficient : E.product(coefficient, rest), power] };
  });
}

/** The terms between the last two of these, with the signs of all kept or alternating. */
function arithmeticGap(typed: readonly Expr[], at: number): Expr[] | undefined {
  const known = asMonomials(typed.map(E.unsigned));
  const { count, term } = progressionOf(known.slice(0, -1), known.at(-1)) ?? {};
  if (count === undefined || term === undefined) return undefined;
  if (count.gt(LIMITS.dottedTerms)) throw new Refusal('limit', 'dots-terms', { limit: LIMITS.dottedTerms }, at);
  const isNegative = (place: number): boolean => typed[place % 2].kind === 'negation';
  // 100 − 99 − … − 1 does not alternate.
  if (typed.length < 4 && isNegative(0) !== isNegative(1)) return undefined;
  const placeOf = (k: number): number => (k < typed.length - 1 ? k : Number(count.n) - 1);
  if (typed.some(({ kind }, k) => (kind === 'negation') !== isNegative(placeOf(k)))) return undefined;
  return Array.from({ length: Number(count.n) - known.length }, (_, k) => {
    const place = known.length - 1 + k;
    const next = term((first, step) => E.rational(first.add(step.mul(place))));
    const tidy = next.kind === 'product' ? E.product(...next.factors) : next;
    return isNegative(place) ? E.negate(tidy) : tidy;
  });
}

function geometricGap(typed: readonly Expr[]): Expr[] | undefined {
  const isNumeral = (expr: Expr): boolean =>
    E.nodesOf(expr).every(({ kind }) => ['number', 'quotient', 'negation'].includes(kind));
  if (typed.length < 4 || !typed.every(isNumeral)) return undefined;
  const values = typed.flatMap((expr) => rationalValue(expr) ?? []);
  return values.length === typed.length
    ? geometricRun(values)
        ?.slice(typed.length - 1, -1)
        .map((value) => E.rational(value))
    : undefined;
}

/** What the dots stand for in 2 + 4 + 6 + … + 200, x⁶ + x⁵ + … + 1 or 1·2·…·10. */
export function skippedTerms(opening: readonly Expr[], last: Expr, at: number): Expr[] {
  const typed = [...opening, last];
  const skipped = arithmeticGap(typed, at) ?? geometricGap(typed);
  if (skipped === undefined) throw new Refusal('syntax', 'dots-pattern', {}, at);
  return skipped;
}
