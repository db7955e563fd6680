import { checkSize } from '../algebra/cost/expression-size.js';
import type { Expr } from '../algebra/expressions/expression.js';
import * as E from '../algebra/expressions/expression.js';
import { rationalValue } from '../algebra/expressions/rational-value.js';
import { Q } from '../algebra/fields/rationals.js';
import { Polynomial } from '../algebra/polynomials/polynomial.js';
import { Refusal } from '../refusal.js';
import { Input } from './input.js';
import { progressionOf } from './progressions.js';
import type { TypedSeries } from './series.js';

const DOTS = /\+\s*(?:\.{2,}|[…⋯]|\\[lc]?dots)\s*\+?/;
const OPEN_END = new RegExp(`${DOTS.source}[\\s$.]*$`);

function byProgressions(opening: readonly Expr[], last: Expr | undefined): TypedSeries | undefined {
  const progression = progressionOf(opening, last);
  if (progression === undefined) return undefined;
  const term = progression.term((first, step) => new Polynomial(Q, [first.sub(step), step], 'k').express());
  return { term, from: E.ONE, to: progression.count ? E.rational(progression.count) : 'infinity' };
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
