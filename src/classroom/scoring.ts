import type { Sheet } from './records.js';

export const SCORING = { full: 10, wrongAttempt: 2, hint: 2, least: 2 } as const;

const wrongAttempts = ({ attempts }: Sheet): number => attempts.filter(({ isRight }) => !isRight).length;

export const attemptsLeft = (sheet: Sheet): number => sheet.allowedAttempts - sheet.attempts.length;

export const isSolved = ({ attempts }: Sheet): boolean => attempts.some(({ isRight }) => isRight);

/** Whether the one attempt without a witness has been spent. */
export const hasGuessed = ({ attempts }: Sheet): boolean =>
  attempts.some(({ isGuess, isRight }) => isGuess && !isRight);

/** What a right answer would earn now. */
export const worth = (sheet: Sheet): number =>
  Math.max(SCORING.least, SCORING.full - SCORING.wrongAttempt * wrongAttempts(sheet) - SCORING.hint * sheet.hints);

export const hintCost = (sheet: Sheet): number =>
  sheet.hasAllHints ? 0 : worth(sheet) - worth({ ...sheet, hints: sheet.hints + 1 });

/** Nothing while the problem is open; 0 once its deadline has passed. */
export const finalScore = ({ score, deadline = Infinity }: Sheet, now: number): number | undefined =>
  score ?? (now >= deadline ? 0 : undefined);

/** Whether the deadline found it with an answer that was true but unfinished. */
export const endedUnfinished = (sheet: Sheet, now: number): boolean =>
  sheet.isUnfinished === true && finalScore(sheet, now) !== undefined;

/** The share of the full score, from 0 to 1, that these scores earn on average. */
export const share = (scores: readonly number[]): number =>
  scores.length === 0 ? 0 : scores.reduce((sum, score) => sum + score, 0) / (scores.length * SCORING.full);
