import type { Judgement } from '../checker/report.js';
import { digest } from '../store/digest.js';
import type { Transaction } from '../store/transaction.js';
import { dateOf, dayBefore } from './calendar.js';
import { changeDesk, type Exercise, findExercise, isSameProblem, saveSheet } from './desk.js';
import { coursesOf } from './people.js';
import { type Desk, type ProblemRef, type Sheet, seatOf, students } from './records.js';
import { attemptsLeft, worth } from './scoring.js';

/** Mastery of a topic rests on this many scores. */
const RECENT_SCORES = 8;

/** `free`: true but unfinished, or unreadable. `repeated`: the same wrong answer again. Neither costs an attempt. */
export type AttemptOutcome = 'counted' | 'free' | 'repeated' | 'closed';

const answerDigest = (answer: string): string => digest(answer.replace(/[^\S\n]+/g, ' ').trim());

export const wasTried = ({ attempts }: Sheet, answer: string): boolean =>
  attempts.some((attempt) => attempt.answer === answerDigest(answer));

/** Days in a row with a solved problem. Today does not break it until it is over. */
export function streakOf({ streak }: Desk, now: number): number {
  return streak && streak.lastDate >= dayBefore(dateOf(now, streak.timeZone)) ? streak.days : 0;
}

async function extendStreak(transaction: Transaction, userId: number, now: number): Promise<void> {
  const timeZone = (await coursesOf(transaction, userId, 'attends'))[0]?.timeZone ?? 'UTC';
  const lastDate = dateOf(now, timeZone);
  await changeDesk(transaction, userId, (desk) => {
    const isCounted = desk.streak !== undefined && desk.streak.lastDate >= lastDate;
    return isCounted ? {} : { streak: { days: streakOf(desk, now) + 1, lastDate, timeZone } };
  });
}

/** Ends the work on a problem. One that was never tried says nothing of mastery. */
export async function finish(
  transaction: Transaction,
  userId: number,
  { ref, sheet }: Pick<Exercise, 'ref' | 'sheet'>,
  score: number,
): Promise<void> {
  await saveSheet(transaction, userId, ref, { ...sheet, score });
  const wasWorkedOn = sheet.attempts.length + sheet.hints > 0;
  await changeDesk(transaction, userId, ({ open, recent }) => ({
    open: open.filter((other) => !isSameProblem(other, ref)),
    recent: wasWorkedOn
      ? { ...recent, [sheet.topic]: [...(recent[sheet.topic] ?? []), score].slice(-RECENT_SCORES) }
      : recent,
  }));
  if (score === 0 || ref.courseId === '') return;
  const key = students.at(ref.courseId, seatOf(ref.courseId, userId));
  const student = await transaction.get(key);
  if (student) transaction.put(key, { ...student, points: student.points + score });
}

export async function recordAttempt(
  transaction: Transaction,
  userId: number,
  ref: ProblemRef,
  { answer, verdict, slip }: Judgement & { readonly answer: string },
  now: number,
): Promise<AttemptOutcome> {
  const exercise = await findExercise(transaction, userId, ref, now);
  if (!exercise?.isOpen) return 'closed';
  if (verdict === 'unreadable' || verdict === 'unfinished') return 'free';
  const isRight = verdict === 'right';
  if (!isRight && wasTried(exercise.sheet, answer)) return 'repeated';

  const attempt = { isRight, slip, answer: answerDigest(answer), at: now };
  const sheet = { ...exercise.sheet, attempts: [...exercise.sheet.attempts, attempt] };
  if (isRight) await extendStreak(transaction, userId, now);
  if (isRight || attemptsLeft(sheet) === 0)
    await finish(transaction, userId, { ref, sheet }, isRight ? worth(sheet) : 0);
  else await saveSheet(transaction, userId, ref, sheet);
  return 'counted';
}

/** Charges for the hints up to this one. To ask for the same hint again is free. */
export async function recordHint(
  transaction: Transaction,
  userId: number,
  ref: ProblemRef,
  hint: { readonly number: number; readonly isLast: boolean },
  now: number,
): Promise<void> {
  const exercise = await findExercise(transaction, userId, ref, now);
  if (!exercise?.isOpen || hint.number <= exercise.sheet.hints) return;
  await saveSheet(transaction, userId, ref, { ...exercise.sheet, hints: hint.number, hasAllHints: hint.isLast });
}
