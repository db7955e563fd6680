import type { Judgement } from '../checker/report.js';
import { digest } from '../store/digest.js';
import { REPEAT_WINDOW_MS } from '../store/store.js';
import type { Transaction } from '../store/transaction.js';
import { dateOf, dayBefore } from './calendar.js';
import { changeDesk, type Exercise, findExercise, isSameProblem, openProblems, saveSheet } from './desk.js';
import { OFFER_MS } from './offers.js';
import { coursesOf } from './people.js';
import { type Desk, type ProblemRef, type Sheet, seatOf, students } from './records.js';
import { attemptsLeft, hasGuessed, worth } from './scoring.js';

/** Mastery of a topic rests on this many scores. */
const RECENT_SCORES = 8;

/**
 * Only `counted` costs an attempt. `free`: true but unfinished, or unreadable. `repeated`: the same wrong answer again.
 * `unjudged`: a guess after a wrong one, whose verdict must not be told.
 */
export type AttemptOutcome = 'counted' | 'free' | 'repeated' | 'unjudged' | 'closed';

export interface Marked extends Judgement {
  /** Whether the right answer has a witness at all. If not, a wrong guess ends the problem. */
  readonly admitsWitness: boolean;
}

type Work = Pick<Exercise, 'ref' | 'sheet'>;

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

/** A problem that was never tried says nothing of mastery. */
async function putScore(transaction: Transaction, userId: number, { ref, sheet }: Work, score: number): Promise<void> {
  await saveSheet(transaction, userId, ref, { ...sheet, score });
  const steps = sheet.attempts.length + sheet.hints;
  if (steps === 0) return;
  await changeDesk(transaction, userId, ({ recent }) => {
    const scores = recent[sheet.topic] ?? [];
    // An answer that is read after the deadline takes the place of the 0 given then.
    const replaced = sheet.score === 0 && steps > 1 ? scores.lastIndexOf(0) : -1;
    const kept = scores.filter((_, k) => k !== replaced);
    return { recent: { ...recent, [sheet.topic]: [...kept, score].slice(-RECENT_SCORES) } };
  });
}

/** Ends the work on a problem. */
export async function finish(transaction: Transaction, userId: number, work: Work, score: number): Promise<void> {
  const { ref } = work;
  await putScore(transaction, userId, work, score);
  await changeDesk(transaction, userId, ({ open }) => ({ open: open.filter((other) => !isSameProblem(other, ref)) }));
  if (score === 0 || ref.courseId === '') return;
  const key = students.at(ref.courseId, seatOf(ref.courseId, userId));
  const student = await transaction.get(key);
  if (student) transaction.put(key, { ...student, points: student.points + score });
}

/** The deadline has found a problem unsolved. It earns 0, unless an answer that was sent in time turns up. */
export async function lapse(transaction: Transaction, userId: number, work: Work, now: number): Promise<void> {
  await putScore(transaction, userId, work, 0);
  await changeDesk(transaction, userId, (desk) => ({ open: openProblems(desk, now - REPEAT_WINDOW_MS - OFFER_MS) }));
}

/** An answer counts by `sentAt`, however much later it is read. */
export async function recordAttempt(
  transaction: Transaction,
  userId: number,
  ref: ProblemRef,
  { answer, verdict, slip, isGuess, admitsWitness }: Marked & { readonly answer: string },
  sentAt: number,
): Promise<AttemptOutcome> {
  const exercise = await findExercise(transaction, userId, ref, sentAt);
  if (!exercise?.isOpen) return 'closed';
  // Even “unreadable” may depend on whether the guess is right.
  if (isGuess && hasGuessed(exercise.sheet)) return 'unjudged';
  if (verdict === 'unreadable') return 'free';
  if (verdict === 'unfinished') {
    await saveSheet(transaction, userId, ref, { ...exercise.sheet, isUnfinished: true });
    return 'free';
  }
  const isRight = verdict === 'right';
  if (!isRight && wasTried(exercise.sheet, answer)) return 'repeated';

  const attempt = { isRight, slip, isGuess: isGuess || undefined, answer: answerDigest(answer), at: sentAt };
  const attempts = [...exercise.sheet.attempts, attempt];
  const allowedAttempts = isGuess && !admitsWitness ? attempts.length : exercise.sheet.allowedAttempts;
  const sheet = { ...exercise.sheet, attempts, allowedAttempts, isUnfinished: undefined };
  if (isRight) await extendStreak(transaction, userId, sentAt);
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
