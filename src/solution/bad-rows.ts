import { Refusal } from '../refusal.js';
import { sentenceFor } from './failure.js';
import { shortened } from './prose.js';
import type { Translator } from './solver.js';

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
/** The words for a `Refusal`, in which a cell of any length may be quoted. Anything else is thrown on. */
export function causeOf(error: unknown, t: Translator): string {
  if (!(error instanceof Refusal)) throw error;
  const values = Object.entries(error.values).map(([name, value]) => [
    name,
    typeof value === 'string' ? shortened(value.replace(/\s+/g, ' '), MAX_QUOTED) : value,
  ]);
  return sentenceFor(error.reason, Object.fromEntries(values), t);
}

export const placeText = ({ row, sheet }: RowPlace, t: Translator): string =>
  sheet === undefined ? t('file-row', { row }) : t('file-sheet-row', { row, sheet: shortened(sheet, MAX_QUOTED) });
