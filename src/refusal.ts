export type RefusalCode = 'syntax' | 'ambiguous' | 'domain' | 'limit' | 'unknown_command' | 'internal';

/** Values for a sentence. Mathematics goes in as strings; numbers are for counts, which choose plural forms. */
export type Values = Record<string, string | number>;

/**
 * Why input gets no answer. It holds no words: `reason` names the sentence `error-<reason>`.
 * `position` is an index into the message as typed.
 */
export class Refusal extends Error {
  constructor(
    readonly code: RefusalCode,
    readonly reason: string,
    readonly values: Values = {},
    readonly position?: number,
  ) {
    super(`${code}: ${reason}`);
  }
}

/** Stops an answer that failed its own check; the user gets an `internal` error instead. */
export function verify(holds: boolean, what: string): asserts holds {
  if (!holds) throw new Error(`Verification failed: ${what}`);
}
