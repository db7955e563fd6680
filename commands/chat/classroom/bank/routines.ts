import { translator } from '../../../../src/locales/translator.js';
import { readFile, type UploadedFile } from '../../../../src/notation/files/read-file.js';
import { isFilled, type Row, type Sheet } from '../../../../src/notation/files/sheet.js';
import { type BadRow, causeOf, placeText, type RowPlace } from '../../../../src/solution/bad-rows.js';
import { shortened } from '../../../../src/solution/prose.js';
import { refuseDoubtful } from '../../../../src/solution/readings.js';
import type { Translator } from '../../../../src/solution/solver.js';
import type { RoutineInput } from '../../../../src/telegram/work.js';
import { catalogue, solveMessage } from '../../../solvers/catalogue.js';
import { type Columns, columnsNamedIn, fieldsUnder, unusedHeadings } from './columns.js';
import { entryOf, fieldsByContent, fitOfBankRow, isProse } from './rows.js';

export interface BankEntry extends RowPlace {
  /** A whole solver message, with its slash. */
  readonly message: string;
  /** `YYYY-MM-DD`. */
  readonly date?: string;
}

/** Every row of a file that is not empty or a header is in one of these. */
export interface Bank {
  readonly entries: BankEntry[];
  readonly badRows: BadRow[];
  /** Sentences on what was passed over: titles, comments and unused columns. */
  readonly notes: string[];
}

const MAX_NOTED = 60;
const MAX_NOTES = 5;

const rowText = ({ cells, glue = ' ' }: Row): string => shortened(cells.filter(isFilled).join(glue).trim(), MAX_NOTED);

function addSheet(bank: Bank, { name, rows }: Sheet, t: Translator): void {
  const hasColumns = rows.some(({ glue }) => glue === undefined);
  const headerAt = rows.findIndex((row) => columnsNamedIn(row) !== undefined);
  const firstAt = rows.findIndex((row) => !isProse(row));
  let columns: Columns | undefined;
  rows.forEach((row, k) => {
    const place = name === undefined ? { row: row.number } : { row: row.number, sheet: name };
    const named = columnsNamedIn(row);
    if (named) {
      columns = named;
      const unused = unusedHeadings(named).join(', ');
      if (unused !== '') bank.notes.push(t('file-unused-columns', { names: shortened(unused, MAX_NOTED) }));
      return;
    }
    const mayBeTitle = (headerAt < 0 ? firstAt < 0 || k < firstAt : k < headerAt) || /^\s*(#|\/\/)/.test(row.cells[0]);
    if (mayBeTitle && isProse(row) && bank.notes.length < MAX_NOTES) {
      bank.notes.push(t('file-passed-over', { place: placeText(place, t), text: rowText(row) }));
      return;
    }
    try {
      bank.entries.push({
        ...place,
        ...entryOf(columns ? fieldsUnder(columns, row) : fieldsByContent(row, hasColumns), t),
      });
    } catch (error) {
      bank.badRows.push({ ...place, cause: causeOf(error, t) });
    }
  });
}

/** Sorts the rows of a file. Whether the problems can be read and solved is for `tryProblem` to find. */
export async function listBank({ file, language }: RoutineInput & { file: UploadedFile }): Promise<Bank> {
  const bank: Bank = { entries: [], badRows: [], notes: [] };
  for (const sheet of await readFile(file, fitOfBankRow)) addSheet(bank, sheet, translator(language));
  return bank;
}

/** Throws if the problem has no answer, or more than one reading. */
export function tryProblem({ message, language }: RoutineInput): void {
  refuseDoubtful(catalogue, message);
  solveMessage(message, language);
}
