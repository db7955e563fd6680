import { Refusal } from '../refusal.js';
import { isSeparator, splitOutsideBrackets } from './arguments.js';
import { type Cell, cellsOf, isBracketed, pairOf, tabsBetween } from './cells.js';
import { replacing } from './edits.js';
import { isSymbol, spelled, type Token } from './tokens.js';

export type CellPair = readonly [x: Cell, y: Cell];

export const isWording = ({ kind }: Token): boolean => kind === 'letter' || kind === 'word';

/** More are a sentence, which may ask for something else. */
export const MOST_HEADING_WORDS = 3;

export const countWords = (tokens: readonly Token[]): number => tokens.filter(({ kind }) => kind === 'word').length;

/** Whether a heading is that of the values, which are then first only by the writer's choice. */
const namesValues = (heading: Cell): boolean => /^([yY](?![a-z]{2})|[fFpP]\d*\(|знач|value)/i.test(spelled(heading));

/** In (1,5,2) either comma could be the decimal one. */
export function notAPair(cells: readonly Cell[], at: number, message: string): Refusal {
  const typed = message.slice(cells[0]?.[0].at, cells.at(-1)?.at(-1)?.end);
  const [a, b, c] = cells.map(spelled);
  if (cells.length !== 3 || !/^[-−]?\d+,\d+,\d+$/.test(typed))
    return new Refusal('syntax', 'point-coordinates', { count: cells.length }, at);
  const [first, second] = [`${a}.${b}; ${c}`, `${a}; ${b}.${c}`];
  const readings = [first, second].map((pair) => [replacing(cells.flat(), pair)]);
  return new Refusal('ambiguous', 'two-readings', { first: `(${first})`, second: `(${second})` }, at, readings);
}

/** Pairs a row of nodes with a row of values. */
function zip(xs: readonly Cell[], ys: readonly Cell[], message: string): CellPair[] {
  if (xs.length !== ys.length) {
    const [extra] = xs[ys.length] ?? ys[xs.length];
    throw new Refusal('syntax', 'points-unequal', { nodes: xs.length, values: ys.length }, extra.at);
  }
  // An empty cell in each row of a spreadsheet would otherwise pair numbers of different columns.
  const gap = (row: readonly Cell[], k: number): number => tabsBetween(row[k - 1][0], row[k][0], message);
  const shifted = xs.find((_, k) => k > 0 && gap(xs, k) * gap(ys, k) > 1 && gap(xs, k) !== gap(ys, k));
  if (shifted) throw new Refusal('syntax', 'points-empty-cell', {}, shifted[0].at);
  return xs.map((x, k) => [x, ys[k]]);
}

interface HeadedRow {
  readonly heading: Token[];
  readonly values: Token[];
}

/** Whether the token after a heading's last is still of it: `y_j`, `x0 =`, `f(x):`, `Time, s`. */
function continuesHeading(last: Token, token: Token, next: Token | undefined): boolean {
  if (isSymbol(last, ':', '=')) return false;
  if (isWording(token) || isSymbol(token, ':', '=', ')')) return true;
  if (isSymbol(token, '(', ',', '/')) return next !== undefined && isWording(next);
  return !token.spaced && token.kind !== 'symbol';
}

/** Cuts `x: 1 2 y: 3 4` at its headings. */
function headedRows(tokens: readonly Token[]): HeadedRow[] {
  const rows: HeadedRow[] = [];
  tokens.forEach((token, k) => {
    const row = rows.at(-1);
    if (row?.values.length === 0 && continuesHeading(tokens[k - 1], token, tokens[k + 1])) row.heading.push(token);
    else if (isWording(token) && !isSeparator(token)) rows.push({ heading: [token], values: [] });
    else row?.values.push(token);
  });
  return rows;
}

/** The entries after a heading, without the marks around them and the brackets of `[1, 2, 3]`. */
function bareList(values: Cell): Cell {
  const isEntry = (token: Token): boolean => !isSeparator(token) && !isSymbol(token, '|', '.');
  const list = values.slice(values.findIndex(isEntry), values.findLastIndex(isEntry) + 1);
  return isBracketed(list) ? list.slice(1, -1) : list;
}

/** Rows under two headings. They may alternate, as in `x0 = 1, y0 = 2, x1 = 3, y1 = 4`. */
function pairsUnderHeadings(tokens: readonly Token[], message: string): CellPair[] {
  const rows = headedRows(tokens);
  if (rows.length < 2) throw new Refusal('syntax', 'point-expected', {}, tokens[0]?.at);
  const [prose] = rows.find(({ heading }) => countWords(heading) > MOST_HEADING_WORDS)?.heading ?? [];
  if (prose) throw new Refusal('syntax', 'unknown-word', { word: prose.text }, prose.at);
  const areNamed =
    rows.some(({ heading }) => namesValues(heading)) && !rows.every(({ heading }) => namesValues(heading));
  const read = (hasDecimalCommas: boolean): Cell[][] => {
    const columns: Cell[][] = [[], []];
    rows.forEach(({ heading, values }, k) => {
      const cells = cellsOf(bareList(values), message, hasDecimalCommas ? undefined : []);
      columns[areNamed ? Number(namesValues(heading)) : k % 2].push(...cells);
    });
    return columns;
  };
  const [decimal, listed] = [read(true), read(false)];
  const fits = ([xs, ys]: Cell[][]): boolean => xs.length === ys.length && xs.length > 1;
  const [xs, ys] = Math.min(...decimal.map((cells) => cells.length)) === 1 && fits(listed) ? listed : decimal;
  return zip(xs, ys, message);
}

function rowsOf(tokens: readonly Token[], message: string): Cell[] {
  const lines = splitOutsideBrackets(tokens, (token) => isSymbol(token, '\n'));
  if (lines.length !== 1 || isWording(lines[0][0])) return lines;
  // On one line a row may end at a semicolon (1 2; 3 4), a comma (1 → 2, 3 → 4) or a space (1,2 3,4 5,6).
  const splits = [[';'], [',']].map((marks) => splitOutsideBrackets(tokens, (token) => isSymbol(token, ...marks)));
  const cells = cellsOf(tokens, message);
  const typed = cells.map((cell) => tokens.filter(({ at }) => at >= cell[0].at && at < cell[cell.length - 1].end));
  const isTable = (rows: Cell[]): boolean => rows.length > 1 && rows.every((row) => pairOf(row, message).length > 1);
  return (cells.length === 2 && splits[0].length === 1 ? undefined : [...splits, typed].find(isTable)) ?? lines;
}

/** A pair a row, or a row of nodes and a row of values; with or without headings and a title. */
export function pairsInTable(tokens: readonly Token[], message: string): CellPair[] {
  const isRule = (row: Cell): boolean => row.every((token) => isSymbol(token, '|', '-', ':', '+'));
  const all = rowsOf(tokens, message).filter((row) => !isRule(row));
  const isHeaded = (row: Cell): boolean => isWording(row.find((token) => !isSymbol(token, '|')) as Token);
  const start = all.findIndex((row) => !isHeaded(row));
  if (start < 0) {
    const isTitled = all.length === 3 && !namesValues(all[1]) && !all[0].some((token) => isSymbol(token, '='));
    const kept = new Set(all.slice(Number(isTitled)).flat());
    return pairsUnderHeadings(
      tokens.filter((token) => kept.has(token) || isSeparator(token)),
      message,
    );
  }
  const above = all.slice(0, start);
  const hasData = (row: Cell): boolean => cellsOf(row, message).some((cell, k) => k > 0 && !cell.some(isWording));
  if (start > 0 && hasData(above[start - 1]) && above[start - 1][0].kind === 'letter')
    return pairsUnderHeadings(tokens, message);
  const body = all.slice(start);
  const rows = body.map((row) => pairOf(row, message));
  if (rows.length === 2 && rows.some((cells) => cells.length > 2))
    return zip(cellsOf(body[0], message), cellsOf(body[1], message), message);
  const [first, second] = start > 0 ? cellsOf(above[start - 1], message) : [];
  const isSwapped = second !== undefined && namesValues(first) && second[0].text === 'x';
  return rows.map((cells, k) => {
    if (cells.length !== 2) throw notAPair(cells, body[k][0].at, message);
    return isSwapped ? [cells[1], cells[0]] : [cells[0], cells[1]];
  });
}
