import { Refusal } from '../../refusal.js';
import { isNumber } from './numbers.js';
import { asHeading, isCounterHeading, isFilled, type Row } from './sheet.js';

export interface PlacedCell {
  readonly text: string;
  readonly row: number;
  /** From 1; given where the points run along rows. */
  readonly column?: number;
}

/** What stands in the places of one point. */
export interface PointCells {
  readonly x: PlacedCell;
  readonly y: PlacedCell;
  readonly extra?: PlacedCell;
}

const X =
  /^((значени[ея] |узлы |values? of )?[xх] ?[ijkn]?([ ,]+\p{L}+)?|уз(ел|лы)|аргумент|абсцисса|nodes?|argument)$/u;
const Y =
  /^((значени[ея] |values? of )?([yу] ?[ijkn]?|(y )?[fpy](\([xх] ?[ijkn]?\))?)([ ,]+\p{L}+)?|значени[ея]( функции)?|ордината|values?)$/u;

/** So many cells show whether a row is well cut. */
const TELLING_CELLS = 8;

/** `t` or `M1`, and not a number with a slip in it. */
const LABEL = /^\s*\p{L}(\D*|\d+\s*)$/u;

const names = (axis: RegExp, cell: string | undefined): boolean => cell !== undefined && axis.test(asHeading(cell));

const countNumbers = (cells: readonly string[]): number => cells.filter(isNumber).length;

const firstFilled = ({ cells }: Row): number => cells.findIndex(isFilled);

/** Well cut, a row is a header, or numbers after a label at most. */
export function fitOfPointRow({ cells }: Row): number {
  const filled = cells.filter(isFilled).slice(0, TELLING_CELLS);
  const isHeader = filled.some((cell) => names(X, cell)) && filled.some((cell) => names(Y, cell));
  if (isHeader) return 1;
  const numbers = countNumbers(filled);
  if (numbers < 2) return 0;
  return filled.slice(1).every(isNumber) && (numbers === filled.length || /\p{L}/u.test(filled[0])) ? 2 : 1;
}

/** Words above the table. "Variant 5" is a title, but `?; 5` is a point with a fault. */
function isTitle({ cells, glue }: Row): boolean {
  const filled = cells.filter(isFilled);
  const hasWords = /^[^\d#]*\p{L}{3}/u.test(filled[0]) || /^\s*#\s/.test(cells.join(' '));
  return countNumbers(filled) === 0
    ? !filled.every((cell) => /^\s*(#\S|[-+]?\d)/.test(cell))
    : hasWords && glue === ' ';
}

function alongRows(xs: Row, ys: Row, from: number): PointCells[] {
  const at = ({ cells, number }: Row, k: number): PlacedCell => ({ text: cells[k] ?? '', row: number, column: k + 1 });
  return Array.from({ length: Math.max(xs.cells.length, ys.cells.length) }, (_, k) => ({ x: at(xs, k), y: at(ys, k) }))
    .slice(from)
    .filter(({ x, y }) => isFilled(x.text) || isFilled(y.text));
}

/** Cells under a heading of their own, and labels before the point, are not a third coordinate. */
function downColumns(rows: readonly Row[], x: number, y: number, headings: readonly string[]): PointCells[] {
  return rows.map(({ cells, number: row }) => {
    const extra = cells.find(
      (cell, k) => k > Math.min(x, y) && k !== x && k !== y && !isFilled(headings[k]) && isNumber(cell),
    );
    const [first, second] = [x, y].map((k) => ({ text: cells[k] ?? '', row }));
    return { x: first, y: second, extra: extra === undefined ? undefined : { text: extra, row } };
  });
}

/** Rows under a header that names x and y. A point above that header is still a point. */
function underHeader(rows: readonly Row[]): PointCells[] | undefined {
  const isHeader = ({ cells }: Row): boolean => [X, Y].every((axis) => cells.some((cell) => names(axis, cell)));
  const header = rows.findLast((row) => isHeader(row) && countNumbers(row.cells) === 0);
  if (header === undefined) return undefined;
  if (header.cells.filter((cell) => names(X, cell) || names(Y, cell)).length > 2) {
    throw new Refusal('ambiguous', 'points-columns');
  }
  const [x, y] = [X, Y].map((axis) => header.cells.findIndex((cell) => names(axis, cell)));
  const isPoint = (row: Row): boolean => isNumber(row.cells[x]) && isNumber(row.cells[y]);
  const start = rows.findIndex((row) => isPoint(row) || isHeader(row));
  const next = rows.findIndex((row, k) => k > start && !isHeader(row));
  const body = isPoint(rows[start]) ? rows.slice(start) : rows.slice(next < 0 ? rows.length : next);
  return downColumns(
    body.filter((row) => !isHeader(row)),
    x,
    y,
    header.cells,
  );
}

/** A row that starts with x and one that starts with y. */
function afterLabels(rows: readonly Row[]): PointCells[] | undefined {
  const [xs, ys] = [X, Y].map((axis) =>
    rows.filter((row) => names(axis, row.cells[firstFilled(row)]) && countNumbers(row.cells) > 0),
  );
  if (xs.length === 0 || xs.length !== ys.length) return undefined;
  const isPartOfTable = (row: Row): boolean =>
    row.number < Math.min(xs[0].number, ys[0].number) || xs.includes(row) || ys.includes(row);
  if (!rows.every((row) => isPartOfTable(row) || countNumbers(row.cells) < 2))
    throw new Refusal('ambiguous', 'points-rows');
  return xs.flatMap((row, k) => alongRows(row, ys[k], firstFilled(row) + 1));
}

/** With no x and y to go by, the shape decides. Two rows of two are two points. */
function byShape(rows: readonly Row[]): PointCells[] {
  const start = rows.findIndex((row) => !isTitle(row));
  if (start < 0) return [];
  const body = rows.slice(start);
  const headings = rows[start - 1]?.cells ?? [];
  const width = Math.max(...body.map(({ cells }) => cells.length));
  const numbersIn = (k: number): number => body.filter(({ cells }) => isNumber(cells[k])).length;
  const numeric = [...Array(width).keys()].filter((k) => numbersIn(k) > 0 && !isCounterHeading(headings[k] ?? ''));
  if (numeric.length < 2) return [];
  const isHeaded = numeric.every((k) => isFilled(headings[k]));
  const isLabelled = body.every((row) => firstFilled(row) < numeric[0] && LABEL.test(row.cells[firstFilled(row)]));
  if (body.length === 2 && !isHeaded && (numeric.length > 2 || isLabelled)) {
    if (numeric.length === 2) throw new Refusal('ambiguous', 'points-direction');
    return alongRows(body[0], body[1], Math.min(...body.map(firstFilled)) + Number(isLabelled));
  }
  if (numeric.slice(2).some((k) => numbersIn(k) > body.length / 2)) throw new Refusal('ambiguous', 'points-columns');
  return downColumns(body, numeric[0], numeric[1], []);
}

/** Finds the table of points in a sheet: two columns or two rows, with or without headings and a title. */
export function pointCells(all: readonly Row[]): PointCells[] {
  const isRemark = ({ cells }: Row): boolean => /^\s*(#\s|\/\/)|^[-=+:|\s]{3,}$/.test(cells.join(' '));
  const rows = all.filter((row) => !isRemark(row));
  return underHeader(rows) ?? afterLabels(rows) ?? byShape(rows);
}
