import { LIMITS } from '../limits.js';
import type { Transaction } from '../store/transaction.js';
import { dateOf } from './calendar.js';
import { type BankEntry, banks, type Course } from './records.js';

/** More dated problems than this wait for the next day. */
const MAX_IN_A_DAY = 5;

export interface Rejection {
  readonly index: number;
  readonly reason: 'past' | 'repeated' | 'full' | 'long';
}

/** Adds problems to the end of a course's bank; returns those that it does not take. */
export async function addToBank(
  transaction: Transaction,
  course: Course,
  entries: readonly BankEntry[],
  now: number,
): Promise<Rejection[]> {
  const bank = [...((await transaction.get(banks.at(course.id))) ?? [])];
  const nameOf = ({ date, message }: BankEntry): string => `${date} ${message}`;
  const known = new Set(bank.map(nameOf));
  const today = dateOf(now, course.timeZone);
  const faultOf = (entry: BankEntry): Rejection['reason'] | undefined => {
    if (entry.message.length > LIMITS.assignedLength) return 'long';
    if (entry.date !== undefined && entry.date < today) return 'past';
    if (known.has(nameOf(entry))) return 'repeated';
    return bank.length >= LIMITS.bankProblems ? 'full' : undefined;
  };
  const rejections: Rejection[] = [];
  for (const [index, entry] of entries.entries()) {
    const reason = faultOf(entry);
    if (reason) rejections.push({ index, reason });
    else {
      bank.push(entry);
      known.add(nameOf(entry));
    }
  }
  transaction.put(banks.at(course.id), bank);
  return rejections;
}

/** Takes out the problems whose date has come; if there are none and a problem is due, the first with no date. */
export async function takeFromBank(
  transaction: Transaction,
  courseId: string,
  today: string,
  isDue: boolean,
): Promise<BankEntry[]> {
  const bank = (await transaction.get(banks.at(courseId))) ?? [];
  const dated = bank.filter(({ date }) => date !== undefined && date <= today).slice(0, MAX_IN_A_DAY);
  const taken = dated.length > 0 || !isDue ? dated : bank.filter(({ date }) => date === undefined).slice(0, 1);
  const rest = bank.filter((entry) => !taken.includes(entry));
  if (taken.length > 0) transaction.put(banks.at(courseId), rest);
  return taken;
}
