import type { Values } from '../refusal.js';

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
}

/** What one statement comes to. `given`: a definition or a premise, which is taken on trust. */
export type Outcome =
  { readonly status: 'right' | 'given' | 'words' | 'follows' } | ({ readonly status: 'wrong' } & Fault);

export const RIGHT: Outcome = { status: 'right' };
export const GIVEN: Outcome = { status: 'given' };
export const WORDS: Outcome = { status: 'words' };
export const FOLLOWS: Outcome = { status: 'follows' };

export const note = (key: string, values?: Values): Note => ({ key, values });

export const fault = (key: string, values?: Values, slip?: Slip): Fault => ({ notes: [note(key, values)], slip });

export const outcomeOf = (found: Fault | undefined): Outcome => (found ? { status: 'wrong', ...found } : RIGHT);

export const isUntrue = ({ status }: Outcome): boolean => status === 'wrong' || status === 'follows';

const GRAVITY: readonly Outcome['status'][] = ['words', 'given', 'right', 'follows', 'wrong'];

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
