import type { Random } from '../solution/random.js';
import type { Level } from '../solution/solver.js';
import type { Transaction } from '../store/transaction.js';
import { finish } from './attempts.js';
import { DEFAULT_SETTINGS } from './courses.js';
import { changeDesk, deskOf, practiceRef } from './desk.js';
import type { Desk, ProblemRef, Sheet } from './records.js';
import { SCORING, share } from './scoring.js';

/** A problem that has been read and is known to have an answer. */
export type Posed = Pick<Sheet, 'topic' | 'message'>;

/** A topic below this share of the score is a weak one. */
const MASTERED = 0.8;
const GOOD_SCORES_PER_LEVEL = 3;

export const isWeak = (scores: readonly number[]): boolean => scores.length > 0 && share(scores) < MASTERED;

/** Half the time one of the weak topics, the weaker the likelier; otherwise any of `usual`. */
export function chooseTopic(
  { recent }: Desk,
  usual: readonly string[],
  all: readonly string[],
  random: Random,
): string {
  const tickets = all
    .filter((topic) => isWeak(recent[topic] ?? []))
    .flatMap((topic) => new Array<string>(Math.ceil(SCORING.full * (1 - share(recent[topic])))).fill(topic));
  return random.pick(tickets.length > 0 && random.integer(0, 1) === 0 ? tickets : usual);
}

/** A level up for every few good scores among the latest. */
export function chooseLevel({ recent }: Desk, topic: string, base: Level): Level {
  const scores = recent[topic] ?? [];
  const good = scores.filter((score) => score >= MASTERED * SCORING.full).length;
  return Math.min(3, base + (isWeak(scores) ? 0 : Math.floor(good / GOOD_SCORES_PER_LEVEL))) as Level;
}

export async function abandonPractice(transaction: Transaction, userId: number): Promise<void> {
  const { practice: sheet } = await deskOf(transaction, userId);
  if (sheet && sheet.score === undefined) await finish(transaction, userId, { ref: practiceRef(sheet), sheet }, 0);
}

/** A person has one practice problem at a time. */
export async function startPractice(transaction: Transaction, userId: number, posed: Posed): Promise<ProblemRef> {
  await abandonPractice(transaction, userId);
  const number = ((await deskOf(transaction, userId)).practice?.number ?? 0) + 1;
  const practice = { ...posed, number, allowedAttempts: DEFAULT_SETTINGS.attempts, attempts: [], hints: 0 };
  await changeDesk(transaction, userId, () => ({ practice }));
  return practiceRef(practice);
}
