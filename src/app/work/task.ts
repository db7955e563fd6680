import type { Failure } from '../../solution/failure.js';
import type { Language } from '../../solution/solution.js';

/** What every task is given: the user's text, against which a refusal is explained, and their language. */
export interface TaskInput {
  readonly message: string;
  readonly language: Language;
}

export type Outcome<T> = { readonly ok: true; readonly value: T } | { readonly ok: false; readonly failure: Failure };
