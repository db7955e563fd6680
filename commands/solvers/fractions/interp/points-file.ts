import { LIMITS } from '../../../../src/limits.js';
import { type DecimalMark, decimalMarkOf, readNumber } from '../../../../src/notation/files/numbers.js';
import {
  fitOfPointRow,
  type PlacedCell,
  type PointCells,
  pointCells,
} from '../../../../src/notation/files/point-cells.js';
import { readFile } from '../../../../src/notation/files/read-file.js';
import { isFilled, type Sheet } from '../../../../src/notation/files/sheet.js';
import { Input } from '../../../../src/notation/input.js';
import { Refusal } from '../../../../src/refusal.js';
import { type BadRow, causeOf } from '../../../../src/solution/bad-rows.js';
import type { Catalogue } from '../../../../src/solution/catalogue.js';
import type { FileCall, FileReading, Translator } from '../../../../src/solution/solver.js';

/** Keeps the command with its method and field, and drops other words of a caption. */
function commandAndOptions({ message, catalogue }: FileCall): [command: string, options: string] {
  const start = catalogue.callIn(message)?.start ?? 0;
  const { tokens } = new Input(message, start);
  const options = tokens.reduceRight((text, { at, end }) => text.slice(0, at) + text.slice(end), message).slice(start);
  return [message.slice(0, start), options.trim()];
}

/** A text file may hold points as they are typed in a message: `(1, 2) (3, 4)`, `f(1) = 2` or `x = 1, 2, 3`. */
function typedPoints({ rows }: Sheet, catalogue: Catalogue): string | undefined {
  const text = rows.map(({ cells, glue = ' ' }) => cells.join(glue).trim()).join('\n');
  const points = text.slice(text.startsWith('/') ? catalogue.callIn(text)?.start : 0);
  const isTable = rows.some((row) => fitOfPointRow(row) > 1);
  const isTyped = /^[xх] ?[:=] *[-−[\d]/im.test(points) || (!isTable && /\d[,;] ?[-−]?[\d.,/]+\)|\d\) ?=/.test(points));
  return isTyped ? points : undefined;
}

/** Where no number shows the mark, semicolons between cells do, or else the writer's language. */
function markOf({ rows }: Sheet, points: readonly PointCells[], { language }: Translator): DecimalMark {
  const cells = points.flatMap(({ x, y }) => [x.text, y.text]);
  const hasPoints = cells.some((cell) => cell.includes('.'));
  const expectsComma = language === 'ru' || rows.some(({ glue }) => glue === ';');
  return decimalMarkOf(cells) ?? (expectsComma && !hasPoints ? ',' : undefined);
}

function readTable(sheet: Sheet, points: readonly PointCells[], t: Translator): { pairs: string[]; badRows: BadRow[] } {
  const decimalMark = markOf(sheet, points, t);
  const badRows: BadRow[] = [];
  const blame = ({ row, column }: PlacedCell, error: unknown): undefined => {
    const cause = column === undefined ? causeOf(error, t) : t('file-in-column', { column, cause: causeOf(error, t) });
    badRows.push(sheet.name === undefined ? { row, cause } : { row, sheet: sheet.name, cause });
  };
  const read = (cell: PlacedCell, axis: 'x' | 'y'): string | undefined => {
    try {
      if (!isFilled(cell.text)) throw new Refusal('syntax', `points-no-${axis}`);
      return readNumber(cell.text, decimalMark);
    } catch (error) {
      return blame(cell, error);
    }
  };
  const pairs = points.map(({ x, y, extra }) => {
    const node = read(x, 'x');
    const value = node && read(y, 'y');
    if (value && extra) blame(extra, new Refusal('syntax', 'points-extra', { cell: extra.text.trim() }));
    return `(${node}; ${value})`;
  });
  return { pairs, badRows };
}

/** Puts the points of a file into `message`, a call of `/interp` with no points of its own. */
export async function readPointsFile(call: FileCall): Promise<FileReading> {
  const [command, options] = commandAndOptions(call);
  const messageWith = (points: string): FileReading => ({ message: `${command} ${points.trim()} ${options}`.trim() });
  const sheets = await readFile(call.file, fitOfPointRow);
  const typed = sheets.length === 1 ? typedPoints(sheets[0], call.catalogue) : undefined;
  if (typed !== undefined) return messageWith(typed);

  const tables = sheets
    .map((sheet) => ({ sheet, points: pointCells(sheet.rows) }))
    .filter(({ points }) => points.length > 0);
  if (tables.length === 0) throw new Refusal('syntax', 'points-none');
  if (tables.length > 1) {
    throw new Refusal('ambiguous', 'points-sheets', { names: tables.map(({ sheet }) => sheet.name).join(', ') });
  }
  const [{ sheet, points }] = tables;
  if (points.length > LIMITS.points) throw new Refusal('limit', 'points', { limit: LIMITS.points });
  const { pairs, badRows } = readTable(sheet, points, call.t);
  return badRows.length > 0 ? { badRows } : messageWith(pairs.join(' '));
}
