import { Refusal } from '../refusal.js';
import type { Translator } from '../solution/solver.js';
import { type Html, lines, MAX_TEXT, shortened } from './html.js';

/** Where a row is. The sheet is named only in a workbook of several. */
export interface RowPlace {
  readonly row: number;
  readonly sheet?: string;
}

export interface BadRow extends RowPlace {
  /** In the user's language. */
  readonly cause: string;
}

const MAX_QUOTED = 40;
const MAX_CAUSE = 300;

/** The words for a `Refusal`, in which a cell of any length may be quoted. Anything else is thrown on. */
export function causeOf(error: unknown, t: Translator): string {
  if (!(error instanceof Refusal)) throw error;
  const values = Object.entries(error.values).map(([name, value]) => [
    name,
    typeof value === 'string' ? shortened(value.replace(/\s+/g, ' '), MAX_QUOTED) : value,
  ]);
  return t(`error-${error.reason}`, Object.fromEntries(values));
}

export const placeText = ({ row, sheet }: RowPlace, t: Translator): string =>
  sheet === undefined ? t('file-row', { row }) : t('file-sheet-row', { row, sheet: shortened(sheet, MAX_QUOTED) });

export const badRowText = (bad: BadRow, t: Translator): string =>
  `${placeText(bad, t)}: ${shortened(bad.cause, MAX_CAUSE)}`;

/** A line for each bad row, as many as fit in `room` characters, and a count of the rest. */
export function listBadRows(badRows: readonly BadRow[], t: Translator, room = MAX_TEXT / 2): Html {
  let length = 0;
  const shown = badRows
    .map((bad) => badRowText(bad, t))
    .filter((line) => {
      length += line.length + 1;
      return length <= room;
    });
  const count = badRows.length - shown.length;
  return lines(...shown, count > 0 && t('file-more-rows', { count }));
}
