import type { Cell, Language, Table, Tone } from '../src/solution/solution.js';
import {
  at,
  type Box,
  fill,
  group,
  heightOf,
  type Placed,
  rule,
  scaled,
  space,
  stack,
  strutted,
  toned,
} from './box.js';
import { formulaBox, formulaLines } from './formula.js';
import { BLOCK_GAP, BREAK_BEFORE, LINE_GAP, type Line } from './line.js';
import { MIN_SCALE, PAGE, scaleToFit, TEXT_SIZE } from './page-size.js';

const PADDING = { roomy: 16, tight: 8, vertical: 10 };
const MIN_COLUMN = 0.9 * TEXT_SIZE;
/** Formulas are wrapped inside their cells only if that leaves them this wide; else the table is cut. */
const MIN_WRAPPED_COLUMN = 330;
const BORDER = 2;

const texOf = (cell: Cell): string => (typeof cell === 'string' ? cell : cell.tex);
const toneOf = (cell: Cell | undefined): Tone | undefined => (typeof cell === 'object' ? cell.tone : undefined);
const total = (widths: readonly number[], padding: number): number =>
  widths.reduce((sum, width) => sum + width + 2 * padding, BORDER);

function columnWidths(cells: readonly (readonly Box[])[]): number[] {
  const widths: number[] = [];
  for (const boxes of cells) {
    for (const [k, box] of boxes.entries()) widths[k] = Math.max(widths[k] ?? MIN_COLUMN, box.width);
  }
  return widths;
}

/** The widest that a column may be if all are to fit: narrow ones keep their width, the others share the rest. */
function fairShare(widths: readonly number[], room: number): number {
  let left =
    room -
    total(
      widths.map(() => 0),
      PADDING.tight,
    );
  for (const [k, width] of widths.toSorted((a, b) => a - b).entries()) {
    const share = left / (widths.length - k);
    if (width > share) return share;
    left -= width;
  }
  return Infinity;
}

/** Runs of columns that fit side by side, each after the heading columns. */
function columnGroups(widths: readonly number[], headings: number, room: number): number[][] {
  const opening = widths.slice(0, headings).map((_, k) => k);
  const groups = [[...opening]];
  for (let column = headings; column < widths.length; column++) {
    const current = groups[groups.length - 1];
    const width = total(
      [...current, column].map((k) => widths[k]),
      PADDING.tight,
    );
    if (width > room && current.length > headings) groups.push([...opening, column]);
    else current.push(column);
  }
  return groups;
}

/** Up to this many rows, a further page is better than a break. */
const SHORT_TABLE = 8;

interface Layout {
  readonly cells: readonly (readonly Box[])[];
  readonly widths: readonly number[];
  readonly padding: number;
  readonly scale: number;
  readonly groups: readonly (readonly number[])[];
}

function fit(table: Table, room: number, language: Language): Layout {
  const natural = table.rows.map((cells) => cells.map((cell) => formulaBox(texOf(cell))));
  const naturalWidths = columnWidths(natural);
  for (const padding of [PADDING.roomy, PADDING.tight]) {
    const scale = scaleToFit(total(naturalWidths, padding), room);
    if (scale === 1 || (scale !== undefined && padding === PADDING.tight)) {
      return { cells: natural, widths: naturalWidths, padding, scale, groups: [naturalWidths.map((_, k) => k)] };
    }
  }
  const fullRoom = room / MIN_SCALE;
  const headings = table.headerColumns ?? 0;
  const share = fairShare(naturalWidths, fullRoom);
  const besideHeadings = fairShare([...naturalWidths.slice(0, headings), Infinity], fullRoom);
  const cap = share >= MIN_WRAPPED_COLUMN ? share : besideHeadings;
  const wrapped = (cell: Cell): Box => {
    const lines = formulaLines(texOf(cell), cap, language);
    // A row has to fit on a page with its heading.
    let height = 0;
    const kept = lines.filter((line) => {
      height += heightOf(line) + LINE_GAP;
      return height < 0.55 * PAGE.maxHeight;
    });
    return stack(kept.length < lines.length ? [...kept, formulaBox('\\ldots')] : lines, LINE_GAP);
  };
  const cells = natural.map((boxes, r) => boxes.map((box, k) => (box.width > cap ? wrapped(table.rows[r][k]) : box)));
  const widths = columnWidths(cells);
  return {
    cells,
    widths,
    padding: PADDING.tight,
    scale: MIN_SCALE,
    groups: columnGroups(widths, headings, fullRoom + 1),
  };
}

function rowBox(table: Table, { cells, widths, padding }: Layout, r: number, columns: readonly number[]): Box {
  const isGrid = table.frame !== 'bars';
  const shown = isGrid ? columns.filter((k) => k < cells[r].length) : columns;
  const boxes = shown.map((k) => strutted(cells[r][k] ?? space(0), 0.72 * TEXT_SIZE, 0.2 * TEXT_SIZE));
  const vertical = isGrid ? PADDING.vertical : PADDING.vertical / 2;
  const descent = Math.max(...boxes.map((box) => box.descent)) + vertical;
  const height = Math.max(...boxes.map((box) => box.ascent)) + vertical + descent + BORDER;
  const [fills, borders, contents]: Placed[][] = [[], [], []];
  let x = 0;
  for (const [n, k] of shown.entries()) {
    const width = widths[k] + 2 * padding;
    const isHeading = r < (table.headerRows ?? 0) || k < (table.headerColumns ?? 0);
    if (isHeading) fills.push(at(x, descent, fill(width, height, 'shade')));
    if (isGrid || k === 0) borders.push(at(x, descent, rule(BORDER / 2, height)));
    contents.push(at(x + (width - boxes[n].width) / 2, 0, toned(boxes[n], toneOf(table.rows[r][k]))));
    x += width;
  }
  if (isGrid || shown.includes(widths.length - 1)) borders.push(at(x, descent, rule(BORDER / 2, height)));
  // Rows overlap by a border, so that each is closed above and below wherever a page ends.
  const edge = rule(x + BORDER / 2, BORDER / 2);
  if (isGrid) borders.push(at(0, descent, edge), at(0, descent - height + edge.ascent, edge));
  return group([...fills, at(0, 0, toned(group(borders), isGrid ? 'muted' : undefined)), ...contents]);
}

/** One line for each row. A table too wide for the page is cut into several, one under another. */
export function tableLines(table: Table, room: number, language: Language): Line[] {
  const layout = fit(table, room, language);
  const headerRows = table.headerRows ?? 0;
  const overlap = (-BORDER / 2) * layout.scale;
  return layout.groups.flatMap((columns, g) => {
    const firstOwn = columns[g === 0 ? 0 : (table.headerColumns ?? 0)];
    const rows = layout.cells
      .flatMap((cells, r) => (cells.length > firstOwn || table.frame === 'bars' ? [r] : []))
      .map((r) => scaled(rowBox(table, layout, r, columns), layout.scale));
    const heading = headerRows > 0 ? stack(rows.slice(0, headerRows), overlap) : undefined;
    return rows.map((box, r): Line => {
      if (r === 0) return { box, gap: BLOCK_GAP, penalty: BREAK_BEFORE.block };
      if (r <= headerRows) return { box, gap: overlap, penalty: BREAK_BEFORE.never };
      return { box, gap: overlap, penalty: (rows.length > SHORT_TABLE ? 2 : 5) * BREAK_BEFORE.line, heading };
    });
  });
}
