import type { Expr } from '../algebra/expressions/expression.js';
import { Refusal, type Values } from '../refusal.js';

/** The slips that the checker can name. Each has the sentence `slip-<name>`. */
export const SLIPS = [
  'sign',
  'arithmetic',
  'lost-term',
  'constant-factor',
  'power-of-sum',
  'square-of-i',
  'skipped-zero',
  'horner-sign',
  'remainder-degree',
  'remainder-range',
  'swapped',
  'not-greatest',
  'not-least',
  'multiplicity',
  'lost-root',
  'extra-root',
  'quadrant',
  'fraction-form',
] as const;
export type Slip = (typeof SLIPS)[number];

/** The sentence `check-<key>`, not yet in any language. */
export interface Note {
  readonly key: string;
  readonly values?: Values;
}

export interface Fault {
  readonly notes: readonly Note[];
  readonly slip?: Slip;
  /** Whether the value is a true step on the way, and wrong only as the last word: a remainder to divide further. */
  readonly isOnTheWay?: boolean;
  /** Whether it can be meant as nothing else, and so stands even if the answer is given anew. */
  readonly isFinal?: boolean;
}

/** An expression that the modulus divides for all natural values of its letters. */
export interface Multiple {
  readonly modulus: bigint;
  readonly dividend: Expr;
}

/** From the mildest on. `given`: a definition or a premise, which is taken on trust. */
const GRAVITY = ['words', 'given', 'right', 'unchecked', 'follows', 'wrong'] as const;

/** What one statement comes to. */
export interface Outcome {
  readonly status: (typeof GRAVITY)[number];
  /** What is wrong. A statement that is not checked is blamed for it only if a wrong answer follows from it. */
  readonly fault?: Fault;
  /** Why it is not checked. */
  readonly cause?: Refusal;
  /** Its place on the answer sheet, if it may give the answer. */
  readonly entry?: number;
  /** Whether it gives the final answer, or a part of that. */
  readonly isAnswer?: boolean;
  /** What it rightly claims of every n. */
  readonly multiple?: Multiple;
}

export const RIGHT: Outcome = { status: 'right' };
export const GIVEN: Outcome = { status: 'given' };
export const WORDS: Outcome = { status: 'words' };
export const FOLLOWS: Outcome = { status: 'follows' };

export const note = (key: string, values?: Values): Note => ({ key, values });

export const fault = (key: string, values?: Values, slip?: Slip): Fault => ({ notes: [note(key, values)], slip });

export const outcomeOf = (found: Fault | undefined): Outcome => (found ? { status: 'wrong', fault: found } : RIGHT);

export const isUntrue = ({ status }: Outcome): boolean => status === 'wrong' || status === 'follows';

/** `cause` is a refusal, or names the sentence `error-check-<cause>`. */
export const unchecked = (cause: Refusal | string): Outcome => ({
  status: 'unchecked',
  cause: cause instanceof Refusal ? cause : new Refusal('syntax', `check-${cause}`),
});

/** For a statement whose role is not certain: what would be wrong is only not checked. */
export const doubted = (outcome: Outcome, cause = 'role'): Outcome =>
  outcome.status === 'wrong' ? { ...unchecked(cause), fault: outcome.fault } : outcome;

/** Whether it is untrue as it reads, be that its fault or not. */
export const isSuspect = (outcome: Outcome): boolean =>
  isUntrue(outcome) || (outcome.status === 'unchecked' && outcome.fault !== undefined);

/** The gravest of several outcomes; among equals, the first. */
export const worstOf = (outcomes: readonly Outcome[]): Outcome =>
  outcomes.reduce(
    (worst, next) => (GRAVITY.indexOf(next.status) > GRAVITY.indexOf(worst.status) ? next : worst),
    WORDS,
  );

/** Why true lines are not yet a whole solution. `index` is that of the line whose form is at fault. */
export interface Remainder extends Note {
  readonly index?: number;
  readonly slip?: Slip;
}
