export type RefusalCode = 'syntax' | 'ambiguous' | 'domain' | 'limit' | 'unknown_command' | 'internal';

/** Values for a sentence. Mathematics goes in as strings; numbers are for counts, which choose plural forms. */
export type Values = Record<string, string | number>;

/** Puts `text` in place of the characters from `at` up to `end` of the message as typed. */
export interface Edit {
  readonly at: number;
  readonly end: number;
  readonly text: string;
}

/** What the sender may have meant: a whole message, or the edits that make it of theirs. */
export type Reading = string | readonly Edit[];

/** The whole message that a reading stands for. Edits must not overlap; those at one place keep their order. */
export function messageOf(reading: Reading, typed: string): string {
  if (typeof reading === 'string') return reading;
  return reading
    .toSorted((a, b) => a.at - b.at || a.end - b.end)
    .reduceRight((text, edit) => text.slice(0, edit.at) + edit.text + text.slice(edit.end), typed);
}

/**
 * Why input gets no answer. It holds no words: `reason` names the sentence `error-<reason>`.
 * `position` is an index into the message as typed. `readings` become buttons, so an `ambiguous` refusal names them.
 */
export class Refusal extends Error {
  constructor(
    readonly code: RefusalCode,
    readonly reason: string,
    readonly values: Values = {},
    readonly position?: number,
    readonly readings: readonly Reading[] = [],
  ) {
    super(`${code}: ${reason}`);
  }
}

/** Stops an answer that failed its own check; the user gets an `internal` error instead. */
export function verify(holds: boolean, what: string): asserts holds {
  if (!holds) throw new Error(`Verification failed: ${what}`);
}

/** The result of `work`, or the refusal that stopped it. */
export function attempt<T>(work: () => T): T | Refusal {
  try {
    return work();
  } catch (error) {
    if (error instanceof Refusal) return error;
    throw error;
  }
}

/** For a guess: what cannot be decided is not so. */
export const provably = (test: () => boolean): boolean => attempt(test) === true;
