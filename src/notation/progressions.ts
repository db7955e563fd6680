import type Fraction from 'fraction.js';
import type { Expr } from '../algebra/expressions/expression.js';
import * as E from '../algebra/expressions/expression.js';
import { Q } from '../algebra/fields/rationals.js';
import { LIMITS } from '../limits.js';
import { Refusal } from '../refusal.js';
import { parseExpression } from './parser.js';
import { plain } from './plain.js';
import { isSymbol, type Token } from './tokens.js';

type Numeral = Extract<Expr, { kind: 'number' }>;

const numeralsOf = (expr: Expr): Numeral[] => E.nodesOf(expr).filter((node) => node.kind === 'number');

const shapeOf = (expr: Expr): string =>
  `${expr.kind}${'name' in expr ? expr.name : ''}${'index' in expr ? expr.index : ''}(${E.children(expr).map(shapeOf)})`;

function replaced(expr: Expr, change: (numeral: Numeral) => Expr): Expr {
  return expr.kind === 'number' ? change(expr) : E.mapChildren(expr, (child) => replaced(child, change));
}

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
  // Two numbers start many sequences (1 + 4 + … + 100 may be squares), unless they count up to a last one.
  const isCounting = last !== undefined && steps[moving]?.abs().equals(1n);
  const isClear = opening.length > 2 || isCounting || steps.filter((step) => !Q.isZero(step)).length > 1;
  if (moving < 0 || !isClear) return undefined;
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

/** A sum such as 2 + 4 + 6 + … + 200 or x⁶ + x⁵ + … + 1 with all its terms, if the tokens are one. */
export function readDottedSum(tokens: readonly Token[]): Expr | undefined {
  const isDot = (token: Token): boolean => /^(?:[.…⋯]|\\[lc]?dots)$/.test(token.text);
  const [from, to] = [tokens.findIndex(isDot), tokens.findLastIndex(isDot)];
  const isBetweenSigns = from > 1 && isSymbol(tokens[from - 1], '+') && isSymbol(tokens[to + 1], '+') && tokens[to + 2];
  if (!isBetweenSigns || !tokens.slice(from, to).every(isDot)) return undefined;
  const [opening, closing] = [tokens.slice(0, from - 1), tokens.slice(to + 2)].map((part) =>
    E.termsOf(parseExpression(part)),
  );
  const known = asMonomials([...opening, closing[0]]);
  const { count, term } = progressionOf(known.slice(0, -1), known.at(-1)) ?? {};
  if (count === undefined || term === undefined) throw new Refusal('syntax', 'dots-pattern', {}, tokens[from].at);
  if (count.gt(LIMITS.dottedTerms))
    throw new Refusal('limit', 'dots-terms', { limit: LIMITS.dottedTerms }, tokens[from].at);
  const missing = Array.from({ length: Number(count.n) - known.length }, (_, k) => {
    const next = term((first, step) => E.rational(first.add(step.mul(opening.length + k))));
    return next.kind === 'product' ? E.product(...next.factors) : next;
  });
  return { kind: 'sum', terms: [...opening, ...missing, ...closing], isDotted: true, at: tokens[0].at };
}
