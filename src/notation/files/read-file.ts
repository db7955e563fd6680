import { LIMITS } from '../../limits.js';
import { Refusal } from '../../refusal.js';
import { decodeText } from './decode.js';
import { cutRows, DELIMITERS, declaredDelimiter } from './delimited.js';
import { checkFileSize } from './file-size.js';
import { isFilled, type Row, type Sheet } from './sheet.js';
import { readWorkbook } from './workbook.js';

export interface UploadedFile {
  readonly name: string;
  readonly bytes: Uint8Array;
}

/** How well a row is cut for the use that the file is put to; the more, the better. */
export type Fit = (row: Row) => number;

/** How files of other kinds start, in hexadecimal. A name is less to be trusted: people rename files. */
const SIGNATURES: readonly [reason: string, start: RegExp][] = [
  ['file-old-excel', /^d0cf11e0/],
  ['file-pdf', /^25504446/],
  ['file-picture', /^(89504e47|ffd8ff|47494638|52494646|49492a00|4d4d002a|.{8}6674797068)/],
  ['file-other-office', /^7b5c727466/],
];
const ZIP = /^504b0[35]/;

/** Delimiters alone, or the fence of a table that was copied from a chat. */
const EMPTY_LINE = /^([;,\t ]+|```\w*)$/gm;

/** The delimiter is chosen by this many rows. */
const SAMPLE_ROWS = 50;

/** Drops invisible marks, and the `'…` and `="…"` that keep a spreadsheet from reading a cell as a formula. */
const cleaned = (cell: string): string =>
  cell.replace(/[\u00ad\u200b-\u200f\u202a-\u202e\u2060\ufeff]/g, '').replace(/^'|^="(.*)"$/s, '$1');

const cleanedRows = (rows: readonly Row[]): Row[] =>
  rows.map((row) => ({ ...row, cells: row.cells.map(cleaned) })).filter(({ cells }) => cells.some(isFilled));

function checkRowLength(text: string, row: number): void {
  const limit = LIMITS.fileRowLength;
  if (text.length > limit) throw new Refusal('limit', 'file-row-length', { row, limit });
}

function checkCounts(rows: number, cells = 0): void {
  if (rows > LIMITS.fileRows || cells > LIMITS.fileCells) {
    throw new Refusal('limit', 'file-rows', { limit: LIMITS.fileRows, cells: LIMITS.fileCells });
  }
}

/** Problems hold `;` and `,` themselves, so no count of marks tells the delimiter: each is tried. */
function readText(bytes: Uint8Array, fit: Fit): Sheet {
  const text = decodeText(bytes).replace(EMPTY_LINE, '').trimEnd();
  if (/^\s*<(\?xml|!doctype|html|table)/i.test(text)) throw new Refusal('syntax', 'file-other-office');
  const lines = text.split('\n');
  if (lines.length > LIMITS.fileLines) throw new Refusal('limit', 'file-lines', { limit: LIMITS.fileLines });
  for (const [k, line] of lines.entries()) checkRowLength(line, k + 1);
  checkCounts(lines.filter((line) => /[\p{L}\d]/u.test(line)).length);
  const declared = declaredDelimiter(text);
  if (declared) return { rows: cleanedRows(cutRows(declared.rest, declared.delimiter)) };
  const readings = DELIMITERS.map((delimiter) => cleanedRows(cutRows(text, delimiter)));
  const isNarrow = ({ cells }: Row): boolean => cells.length <= LIMITS.fileColumns;
  const scores = readings.map((rows) =>
    rows
      .slice(0, SAMPLE_ROWS)
      .filter(isNarrow)
      .reduce((sum, row) => sum + fit(row), 0),
  );
  return { rows: readings[scores.indexOf(Math.max(...scores))] };
}

async function readSheets({ name, bytes }: UploadedFile, fit: Fit): Promise<Sheet[]> {
  const start = Buffer.from(bytes.subarray(0, 12)).toString('hex');
  const [reason] = SIGNATURES.find(([, signature]) => signature.test(start)) ?? [];
  if (reason) throw new Refusal('syntax', /\.doc$/i.test(name) ? 'file-other-office' : reason);
  if (!ZIP.test(start)) return [readText(bytes, fit)];
  const sheets = await readWorkbook(bytes);
  for (const { cells, number } of sheets.flatMap(({ rows }) => rows)) checkRowLength(cells.join(''), number);
  return sheets.map((sheet) => ({ ...sheet, rows: cleanedRows(sheet.rows) }));
}

/** The rows of a CSV, TSV, xlsx or plain text file. Throws a `Refusal` for any other, or an empty or too large one. */
export async function readFile(file: UploadedFile, fit: Fit): Promise<Sheet[]> {
  checkFileSize(file.bytes.length);
  const sheets = await readSheets(file, fit);
  const rows = sheets.flatMap((sheet) => sheet.rows);
  if (rows.length === 0) throw new Refusal('syntax', 'file-empty');
  checkCounts(rows.length, rows.flatMap(({ cells }) => cells.filter(isFilled)).length);
  return sheets;
}
