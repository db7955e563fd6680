import { checkSize } from '../algebra/cost/expression-size.js';
import type { Expr } from '../algebra/expressions/expression.js';
import * as E from '../algebra/expressions/expression.js';
import { rationalValue } from '../algebra/expressions/rational-value.js';
import { Q } from '../algebra/fields/rationals.js';
import { Polynomial } from '../algebra/polynomials/polynomial.js';
import { Refusal } from '../refusal.js';
import { Input } from './input.js';
import type { TypedSeries } from './series.js';

const DOTS = /\+\s*(?:\.{2,}|[…⋯]|\\[lc]?dots)\s*\+?/;
const OPEN_END = new RegExp(`${DOTS.source}[\\s$.]*$`);

type Numeral = Extract<Expr, { kind: 'number' }>;

const numeralsOf = (expr: Expr): Numeral[] => E.nodesOf(expr).filter((node) => node.kind === 'number');

const shapeOf = (expr: Expr): string =>
  `${expr.kind}${'name' in expr ? expr.name : ''}${'index' in expr ? expr.index : ''}(${E.children(expr).map(shapeOf)})`;

function replaced(expr: Expr, change: (numeral: Numeral) => Expr): Expr {
  return expr.kind === 'number' ? change(expr) : E.mapChildren(expr, (child) => replaced(child, change));
}

/** Terms of one shape whose numbers each run in an arithmetic progression, as 1/(2·4), 1/(4·6), …, 1/(98·100). */
function byProgressions(opening: readonly Expr[], last: Expr | undefined): TypedSeries | undefined {
  const all = last ? [...opening, last] : opening;
  if (opening.length < 2 || all.some((term) => shapeOf(term) !== shapeOf(opening[0]))) return undefined;
  const rows = all.map((term) => numeralsOf(term).map(({ value }) => value));
  const steps = rows[0].map((first, j) => rows[1][j].sub(first));
  const moving = steps.findIndex((step) => !Q.isZero(step));
  // Two numbers start many sequences (1 + 4 + … + 100 may be squares), unless they count up to a last one.
  const isCounting = last !== undefined && steps[moving]?.equals(1n);
  const isClear = opening.length > 2 || isCounting || steps.filter((step) => !Q.isZero(step)).length > 1;
  if (moving < 0 || !isClear) return undefined;
  const places = rows.map((row) => row[moving].sub(rows[0][moving]).div(steps[moving]));
  const fits = rows.every(
    (row, k) =>
      row.every((value, j) => value.equals(rows[0][j].add(steps[j].mul(places[k])))) &&
      (k < opening.length ? places[k].equals(BigInt(k)) : places[k].d === 1n && places[k].gte(BigInt(k))),
  );
  if (!fits) return undefined;
  const numerals = numeralsOf(opening[0]);
  const term = replaced(opening[0], (numeral) => {
    const step = steps[numerals.indexOf(numeral)];
    return new Polynomial(Q, [numeral.value.sub(step), step], 'k').express();
  });
  return { term, from: E.ONE, to: last ? E.rational(places[opening.length].add(1n)) : 'infinity' };
}

/** The last term is the general one, as in 1 + 4 + … + n²; the opening terms tell where it starts. */
function byGeneralTerm(opening: readonly Expr[], general: Expr, letter: string): TypedSeries | undefined {
  const valueAt = (k: number) => {
    const term = E.substitute(general, new Map([[letter, E.integer(k)]]));
    checkSize(term);
    try {
      return rationalValue(term);
    } catch (error) {
      if (error instanceof Refusal) return undefined;
      throw error;
    }
  };
  const values = opening.map(rationalValue);
  const start = [1, 0, 2, 3, 4, 5].find((from) =>
    values.every((value, k) => value && valueAt(from + k)?.equals(value)),
  );
  return start === undefined ? undefined : { term: general, from: E.integer(start), to: E.letter(letter) };
}

/** A sum with dots in place of its middle or its end. The page shows the rule that was found, as the problem. */
export function readWrittenOut({ message, start }: Input): TypedSeries | undefined {
  const dots = DOTS.exec(message.slice(start));
  if (dots === null) return undefined;
  const [from, to] = [start + dots.index, start + dots.index + dots[0].length];
  const termsIn = (text: string, at: number): readonly Expr[] => {
    const [expr] = new Input(text, at).expressions({ min: 1 });
    checkSize(expr);
    return expr.kind === 'sum' && !/^\s*\([^()]*\)[\s.]*$/.test(text.slice(at)) ? expr.terms : [expr];
  };
  const finite = message.replace(OPEN_END, '');
  const opening = termsIn(message.slice(0, from), start);
  const [last, extra] = finite.length > from ? termsIn(finite, to) : [];
  const [letter] = last ? E.lettersOf(last) : [];
  const series = letter ? byGeneralTerm(opening, last, letter) : byProgressions(opening, last);
  if (series === undefined || extra) throw new Refusal('syntax', 'sum-pattern', {}, from);
  return finite !== message ? { ...series, to: 'infinity' } : series;
}
