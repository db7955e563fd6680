import type { Transaction } from '../store/transaction.js';
import {
  type Course,
  courses,
  type Desk,
  desks,
  type OpenProblem,
  type ProblemRef,
  type Reader,
  type Sheet,
  seatOf,
  sheetKey,
} from './records.js';

const EMPTY_DESK: Desk = { open: [], shown: [], recent: {} };
const SHOWN_KEPT = 12;

/** Allows for Telegram's clock, which dates a message, being behind the bot's. */
const SKEW_MS = 60_000;

/** A problem of one person, with all that is known of it. */
export interface Exercise {
  readonly ref: ProblemRef;
  readonly sheet: Sheet;
  /** Practice has none. */
  readonly course?: Course;
  /** Whether it took answers at the time asked about. */
  readonly isOpen: boolean;
}

export const isSameProblem = (a: ProblemRef, b: ProblemRef): boolean =>
  a.courseId === b.courseId && a.number === b.number;

export const practiceRef = ({ number }: Sheet): ProblemRef => ({ courseId: '', number });

export const deskOf = async (reader: Reader, userId: number): Promise<Desk> =>
  (await reader.get(desks.at(userId))) ?? EMPTY_DESK;

export async function changeDesk(
  transaction: Transaction,
  userId: number,
  change: (desk: Desk) => Partial<Desk>,
): Promise<void> {
  const desk = await deskOf(transaction, userId);
  transaction.put(desks.at(userId), { ...desk, ...change(desk) });
}

/** The marked problems that take answers, the most urgent first. */
export const openProblems = ({ open }: Desk, now: number): OpenProblem[] =>
  open.filter(({ deadline }) => now < deadline).sort((a, b) => a.deadline - b.deadline);

/** The problems, practice last, that a message may be about. One that came while it waited to be read is not among them. */
export function problemsInHand(desk: Desk, sentAt: number, now: number): ProblemRef[] {
  const seen = openProblems(desk, sentAt).filter(({ since = 0 }) => since <= sentAt + SKEW_MS);
  const practice = desk.practice && desk.practice.score === undefined ? [practiceRef(desk.practice)] : [];
  return [...(seen.length > 0 ? seen : openProblems(desk, now)), ...practice];
}

export async function noteShown(
  transaction: Transaction,
  userId: number,
  { courseId, number }: ProblemRef,
  messageId: number,
): Promise<void> {
  // A person who was forgotten while the message was on its way stays forgotten.
  if ((await transaction.get(desks.at(userId))) === undefined) return;
  await changeDesk(transaction, userId, ({ shown }) => ({
    shown: [{ courseId, number, messageId }, ...shown].slice(0, SHOWN_KEPT),
  }));
}

/** Finds only the person's own work, whatever `ref` says. */
export async function findExercise(
  reader: Reader,
  userId: number,
  { courseId, number }: ProblemRef,
  at: number,
): Promise<Exercise | undefined> {
  const ref = { courseId, number };
  const desk = await deskOf(reader, userId);
  if (courseId === '') {
    const sheet = desk.practice;
    return sheet?.number === number ? { ref, sheet, isOpen: sheet.score === undefined } : undefined;
  }
  const [sheet, course] = await Promise.all([
    reader.get(sheetKey(courseId, seatOf(courseId, userId), number)),
    reader.get(courses.at(courseId)),
  ]);
  const isOpen = !course?.isClosed && openProblems(desk, at).some((open) => isSameProblem(open, ref));
  return sheet && course && { ref, sheet, course, isOpen };
}

export async function saveSheet(
  transaction: Transaction,
  userId: number,
  ref: ProblemRef,
  sheet: Sheet,
): Promise<void> {
  if (ref.courseId === '') await changeDesk(transaction, userId, () => ({ practice: sheet }));
  else transaction.put(sheetKey(ref.courseId, seatOf(ref.courseId, userId), ref.number), sheet);
}
