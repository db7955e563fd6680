import type { Reading, Refusal } from '../../refusal.js';
import type { Token } from '../tokens.js';

/** What a command's argument is for: one `fraction` to work on, or a `calculation` that must leave something to do. */
export type Expectation = 'fraction' | 'calculation';

/** A message, with what is known of its command. */
export interface Typing {
  readonly message: string;
  /** Where the arguments start. */
  readonly start: number;
  /** With each number as one token. */
  readonly tokens: readonly Token[];
  readonly expects?: Expectation;
  readonly takesIntegers: boolean;
  /** Why the rules cannot read it, if they cannot. Any rewriting that they can read is then worth offering. */
  readonly refusal?: Refusal;
}

/** What the sender may have meant. A rule only proposes: whatever the command cannot read is dropped afterwards. */
export interface Doubt {
  /** The likeliest first. */
  readonly others: readonly Reading[];
  /** What the rules make of the message, written so that the doubt does not arise. */
  readonly asRead?: Reading;
}
