import type { Expr } from '../algebra/expressions/expression.js';
import { LIMITS } from '../limits.js';
import { Refusal } from '../refusal.js';
import { isSeparator, splitOutsideBrackets, withoutPunctuation } from './arguments.js';
import { afterName, type Call, callAt, takeAsked } from './asked-points.js';
import { type Cell, closingOf, isBracketed, pairOf } from './cells.js';
import { joinDecimalCommas } from './commas.js';
import type { Input } from './input.js';
import { parseExpression } from './parser.js';
import { type CellPair, countWords, isWording, MOST_HEADING_WORDS, notAPair, pairsInTable } from './point-table.js';
import { isOpening, isSymbol, type Token } from './tokens.js';

export interface TypedPoint {
  readonly x: Expr;
  readonly y: Expr;
  /** Set where y is the value of a derivative. */
  readonly order?: number;
}

/** Where a value is asked for, and of which derivative, if of one. */
export type AskedPoint = Omit<TypedPoint, 'y'>;

type Condition = readonly [...CellPair, order?: number];

/** `f(1) = 2, f'(1) = 0, f(3) = f(4) = 5`. */
function pairsOfValues(tokens: readonly Token[], message: string): Condition[] | undefined {
  const calls: Call[] = [];
  for (let k = 0; k < tokens.length; k++) {
    const call = callAt(tokens, k, message);
    if (call === undefined || !isSymbol(tokens[call.end], '=')) continue;
    calls.push(call);
    k = call.end;
  }
  if (calls.length === 0) return undefined;
  const stray = tokens.slice(0, calls[0].start).find((token) => !isSeparator(token));
  if (stray) throw new Refusal('syntax', 'point-expected', {}, stray.at);
  const valueAt = (k: number): Cell => {
    const sign = calls[k].end;
    if (calls[k + 1]?.start === sign + 1) return valueAt(k + 1);
    const typed = tokens.slice(sign + 1, calls[k + 1]?.start);
    const value = typed.slice(0, typed.findLastIndex((token) => !isSeparator(token)) + 1);
    if (value.length === 0) throw new Refusal('syntax', 'side-missing', {}, tokens[sign].at);
    return value;
  };
  return calls.map(({ node, order }, k) => [node, valueAt(k), order]);
}

/** `(1, 2) (3, 4)` and `A(1; 2), B(3; 4)`, perhaps all in one more pair of brackets. */
function pairsInBrackets(tokens: readonly Token[], message: string): CellPair[] | undefined {
  const groups: { cells: Cell[]; at: number }[] = [];
  for (let k = 0; k < tokens.length; k++) {
    if (isSeparator(tokens[k])) continue;
    const named = afterName(tokens, k);
    const opening = named > k && isSymbol(tokens[named], '=') && !/^[xy]$/.test(tokens[k].text) ? named + 1 : named;
    if (!isOpening(tokens[opening])) {
      if (groups[0]?.cells.length !== 2) return undefined;
      throw new Refusal('syntax', 'point-expected', {}, tokens[k].at);
    }
    k = closingOf(tokens, opening);
    groups.push({ cells: pairOf(tokens.slice(opening + 1, k), message), at: tokens[opening].at });
  }
  return groups.map(({ cells, at }) => {
    if (cells.length !== 2) throw notAPair(cells, at, message);
    return [cells[0], cells[1]];
  });
}

function withoutListBrackets(tokens: readonly Token[]): readonly Token[] {
  const inner = tokens.slice(1, -1);
  const isPoint = (piece: Cell): boolean => isOpening(piece[0]) && piece.some(isSeparator);
  return isBracketed(tokens) && splitOutsideBrackets(inner, isSeparator).some(isPoint) ? inner : tokens;
}

/** Drops opening words such as "Points:" before a list. */
function withoutIntroduction(tokens: readonly Token[]): readonly Token[] {
  const start = tokens.findIndex((token) => token.kind !== 'word' && !isSymbol(token, ':', '\n'));
  const opening = afterName(tokens, start);
  const isList =
    start > 0 &&
    countWords(tokens.slice(0, start)) <= MOST_HEADING_WORDS &&
    tokens[0].text.length > 1 &&
    isOpening(tokens[opening]);
  return isList && !tokens.slice(opening + 1, opening + 2).some(isWording) ? tokens.slice(start) : tokens;
}

const parse = (cell: Cell): Expr => parseExpression(joinDecimalCommas(cell));
const ofOrder = (order = 0): { order?: number } => (order > 0 ? { order } : {});

function pointsIn(typed: readonly Token[], message: string): TypedPoint[] {
  const tokens = withoutListBrackets(withoutIntroduction(withoutPunctuation(typed)));
  if (tokens.length === 0) throw new Refusal('syntax', 'no-arguments', {}, message.length);
  const pairs: Condition[] =
    pairsOfValues(tokens, message) ?? pairsInBrackets(tokens, message) ?? pairsInTable(tokens, message);
  if (pairs.length === 0) throw new Refusal('syntax', 'point-expected', {}, tokens[0].at);
  if (pairs.length > LIMITS.points) throw new Refusal('limit', 'points', { limit: LIMITS.points });
  return pairs.map(([x, y, order]) => ({ x: parse(x), y: parse(y), ...ofOrder(order) }));
}

/** The points of a message: pairs in brackets, values of a function and its derivatives, or a table in rows or in columns. */
export const readPoints = ({ tokens, message }: Input): TypedPoint[] => pointsIn(tokens, message);

/** The same, with the points at which a value is asked for. */
export function readConditions(input: Input): { points: TypedPoint[]; asked: AskedPoint[] } {
  const { given, asked } = takeAsked(input.tokens, input.message);
  // The "at" of "2, 5 at 1, 2" only pairs two lists.
  const isListed = given.some(isOpening) || given.filter(({ kind }) => kind === 'number').length > 2;
  if (asked.length === 0 || !isListed) return { points: readPoints(input), asked: [] };
  if (asked.length > LIMITS.problems) throw new Refusal('limit', 'points', { limit: LIMITS.problems });
  return {
    points: pointsIn(given, input.message),
    asked: asked.map(({ node, order }) => ({ x: parse(node), ...ofOrder(order) })),
  };
}
