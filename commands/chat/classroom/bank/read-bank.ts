import { LIMITS } from '../../../../src/limits.js';
import { translator } from '../../../../src/locales/translator.js';
import type { UploadedFile } from '../../../../src/notation/files/read-file.js';
import type { Language } from '../../../../src/solution/solution.js';
import type { Services } from '../../../../src/telegram/context.js';
import { WorkFailed } from '../../../../src/telegram/work.js';
import type { Bank, BankEntry } from './routines.js';
import { bankRoutines } from './work.js';

/**
 * The problems of a file that have an answer, and why its other rows do not. Throws `WorkFailed` for a file that
 * cannot be read at all. Each problem is an order of its own, so one that runs out of time or memory fails alone.
 */
export async function readBank(
  { work, now }: Pick<Services, 'work' | 'now'>,
  file: UploadedFile,
  language: Language,
): Promise<Bank> {
  const deadline = now() + LIMITS.bankSeconds * 1000;
  const faultOf = async (message: string): Promise<string | undefined> => {
    if (now() > deadline) return translator(language)('bank-row-untried');
    try {
      await work(bankRoutines.order('tryProblem', { message, language }));
      return undefined;
    } catch (error) {
      if (error instanceof WorkFailed) return error.failure.cause;
      throw error;
    }
  };

  const {
    entries: listed,
    badRows,
    notes,
  } = await work(bankRoutines.order('listBank', { message: '', language, file }));
  const entries: BankEntry[] = [];
  for (const entry of listed) {
    const { message, date: _, ...place } = entry;
    const cause = await faultOf(message);
    if (cause === undefined) entries.push(entry);
    else badRows.push({ ...place, cause });
  }
  badRows.sort((a, b) => (a.sheet ?? '').localeCompare(b.sheet ?? '') || a.row - b.row);
  return { entries, badRows, notes };
}
