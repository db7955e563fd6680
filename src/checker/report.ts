import type { RefusalCode } from '../refusal.js';
import type { Block, Prose } from '../solution/solution.js';

export type Verdict = 'right' | 'unfinished' | 'wrong' | 'unreadable';

/**
 * `follows`: untrue, but only through an earlier slip. `words`: nothing to check, so passed over. `unchecked`: it
 * cannot be read, or its role is not certain.
 */
export type LineStatus = 'right' | 'wrong' | 'follows' | 'words' | 'unchecked';

/** What a verdict starts with. Unreadable input gets no mark. */
export const MARKS: Readonly<Record<Verdict, string>> = { right: '✅', unfinished: '🟡', wrong: '❌', unreadable: '' };

/** Plain data, so it can leave a worker thread. It never gives the right answer away. */
export interface Judgement {
  readonly verdict: Verdict;
  /** Why it is wrong or unreadable, or what is left to do. Without the mark. */
  readonly explanation: Prose;
  /** The likely slip: a stable name, with the sentence `slip-<name>`. */
  readonly slip?: string;
  /** Whether the answer is a yes, a no or one digit, and is given, rightly or not, with nothing to bear it out. */
  readonly isGuess?: boolean;
}

export interface CheckedLine {
  readonly status: LineStatus;
  /** Statements are counted from 1; words and empty lines have no number. */
  readonly number?: number;
  /** The line as it was read, safe to draw. */
  readonly display: Prose;
  /** Empty for a line that is right or passed over. */
  readonly explanation: Prose;
  readonly slip?: string;
  /** For a line that is not checked: the kind of refusal. */
  readonly code?: RefusalCode;
  /** Whether it is not checked only for what its words claim. */
  readonly isSentence?: boolean;
  /** Why it is true, for a claim about every n that stands alone. */
  readonly proof?: readonly Block[];
}

export interface CheckedWorking extends Judgement {
  /** The number of the first wrong statement. */
  readonly line: number | null;
  /** The number of the statement that gives a true answer in an unfinished form. */
  readonly unfinishedLine?: number;
  /** For a working with no verdict: the index of the line that stands in the way, if one does. */
  readonly obstacle?: number;
  /** The lines in each of their readings, where they have two. */
  readonly readings?: readonly (readonly string[])[];
  /** Whether the final answer is whole and right. A line of the working may still be wrong. */
  readonly isAnswerRight?: boolean;
  /** Whether the answer comes with what bears it out. */
  readonly hasWitness?: boolean;
  /** One for each line that was given. */
  readonly lines: readonly CheckedLine[];
  /** The task as it was read. */
  readonly task?: readonly Block[];
}
