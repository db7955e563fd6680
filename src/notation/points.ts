import type { Expr } from '../algebra/expressions/expression.js';
import { LIMITS } from '../limits.js';
import { Refusal } from '../refusal.js';
import { isSeparator, splitOutsideBrackets, withoutPunctuation } from './arguments.js';
import { type Cell, closingOf, isBracketed, pairOf } from './cells.js';
import { joinDecimalCommas } from './commas.js';
import type { Input } from './input.js';
import { parseExpression } from './parser.js';
import { type CellPair, countWords, isWording, MOST_HEADING_WORDS, notAPair, pairsInTable } from './point-table.js';
import { isOpening, isSymbol, isWholeNumber, type Token } from './tokens.js';

export interface TypedPoint {
  readonly x: Expr;
  readonly y: Expr;
}

/** The index after the name that starts at `start`, such as the f of f(1) or the M1 of M1(2; 3). */
function afterName(tokens: readonly Token[], start: number): number {
  if (tokens[start]?.kind !== 'letter' && !(tokens[start]?.kind === 'word' && tokens[start].text.length === 1))
    return start;
  return isWholeNumber(tokens[start + 1]) && !tokens[start + 1].spaced ? start + 2 : start + 1;
}

/** `f(1) = 2, f(3) = f(4) = 5`. */
function pairsOfValues(tokens: readonly Token[]): CellPair[] | undefined {
  const calls = [...tokens.keys()].flatMap((start) => {
    const opening = afterName(tokens, start);
    if (opening === start || !isSymbol(tokens[opening], '(')) return [];
    const closing = closingOf(tokens, opening);
    const node = tokens.slice(opening + 1, closing);
    const isValue = isSymbol(tokens[closing + 1], '=') && node.length > 0 && !node.some(isWording);
    return isValue ? [{ start, node, sign: closing + 1 }] : [];
  });
  if (calls.length === 0) return undefined;
  const stray = tokens.slice(0, calls[0].start).find((token) => !isSeparator(token));
  if (stray) throw new Refusal('syntax', 'point-expected', {}, stray.at);
  const valueAt = (k: number): Cell => {
    const { sign } = calls[k];
    if (calls[k + 1]?.start === sign + 1) return valueAt(k + 1);
    const typed = tokens.slice(sign + 1, calls[k + 1]?.start);
    const value = typed.slice(0, typed.findLastIndex((token) => !isSeparator(token)) + 1);
    if (value.length === 0) throw new Refusal('syntax', 'side-missing', {}, tokens[sign].at);
    return value;
  };
  return calls.map(({ node }, k) => [node, valueAt(k)]);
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

/** The points of a message: pairs in brackets, values of a function, or a table in rows or in columns. */
export function readPoints(input: Input): TypedPoint[] {
  const { message } = input;
  const tokens = withoutListBrackets(withoutIntroduction(withoutPunctuation(input.tokens)));
  if (tokens.length === 0) throw new Refusal('syntax', 'no-arguments', {}, message.length);
  const pairs = pairsOfValues(tokens) ?? pairsInBrackets(tokens, message) ?? pairsInTable(tokens, message);
  if (pairs.length === 0) throw new Refusal('syntax', 'point-expected', {}, tokens[0].at);
  if (pairs.length > LIMITS.points) throw new Refusal('limit', 'points', { limit: LIMITS.points });
  const parse = (cell: Cell): Expr => parseExpression(joinDecimalCommas(cell));
  return pairs.map(([x, y]) => ({ x: parse(x), y: parse(y) }));
}
