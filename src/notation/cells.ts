import { Refusal } from '../refusal.js';
import { isSeparator, splitOutsideBrackets, withoutPunctuation } from './arguments.js';
import { joinDecimalCommas, possibleDecimalCommas } from './commas.js';
import { depthChange, endsOperand, isOpening, isSymbol, type Token } from './tokens.js';

/** The tokens of one entry of a list or a table. */
export type Cell = readonly Token[];

/** The index of the bracket that closes the one at `start`. */
export function closingOf(tokens: readonly Token[], start: number): number {
  let depth = 0;
  for (let k = start; k < tokens.length; k++) {
    depth += depthChange(tokens[k]);
    if (depth === 0) return k;
  }
  throw new Refusal('syntax', 'unclosed-bracket', { bracket: tokens[start].text }, tokens[start].at);
}

export const isBracketed = (tokens: Cell): boolean =>
  isOpening(tokens[0]) && closingOf(tokens, 0) === tokens.length - 1;

/** Starts a new cell at each token outside all brackets that `startsCell` picks. */
function cutBefore(tokens: Cell, startsCell: (token: Token, index: number) => boolean): Cell[] {
  const cells: Token[][] = [];
  let depth = 0;
  tokens.forEach((token, k) => {
    if (k === 0 || (depth === 0 && startsCell(token, k))) cells.push([]);
    depth += depthChange(token);
    cells[cells.length - 1].push(token);
  });
  return cells;
}

/** `1 -2` and `1 √2` are two cells; `1 - 2` is one. */
function cutAtSpaces(tokens: Cell): Cell[] {
  return cutBefore(tokens, (token, k) => {
    if (!token.spaced || !endsOperand(tokens[k - 1])) return false;
    if (isSymbol(token, '+', '-')) return tokens[k + 1]?.spaced === false;
    return token.kind !== 'symbol' || isOpening(token);
  });
}

/** How many tabs, or LaTeX's `&`, stand between two tokens. */
export const tabsBetween = (left: Token, right: Token, message: string): number =>
  message.slice(left.end, right.at).replace(/[^\t&]/g, '').length;

/** Who writes `2,-4,6` separates numbers with bare commas, so none of them is decimal. */
function decimalCommasIn(row: Cell): number[] {
  const possible = possibleDecimalCommas(row);
  const separates = (token: Token, k: number): boolean =>
    isSymbol(token, ',') && row[k + 1]?.spaced === false && !possible.includes(k);
  return row.some(separates) ? [] : possible;
}

/** The cells of a row, cut at the strongest separator in it: tabs, bars and semicolons, else commas and spaces. */
export function cellsOf(row: Cell, message: string, decimalCommas = decimalCommasIn(row)): Cell[] {
  const tokens = joinDecimalCommas(withoutPunctuation(row), decimalCommas);
  const columns = cutBefore(tokens, (token, k) => tabsBetween(tokens[k - 1], token, message) > 0)
    .flatMap((part) => splitOutsideBrackets(part, (token) => isSymbol(token, '|', ';', ':', '→', '⇒')))
    .map(withoutPunctuation)
    .filter((cell) => cell.length > 0);
  return columns.length === 1 ? splitOutsideBrackets(columns[0], isSeparator).flatMap(cutAtSpaces) : columns;
}

/** As `cellsOf`, for a row that needs two cells: the comma of `1,2` then separates them. */
export function pairOf(row: Cell, message: string): Cell[] {
  const listed = splitOutsideBrackets(joinDecimalCommas(row), isSeparator);
  const cells = listed.length === 2 ? listed : cellsOf(row, message);
  return cells.length === 1 ? cellsOf(row, message, []) : cells;
}
