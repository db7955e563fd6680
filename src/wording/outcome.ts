import type { Refusal, Values } from '../refusal.js';
import type { Working } from '../solution/solution.js';
import type { Ask } from './ask.js';
import type { Answerable } from './fit.js';

/** A problem in words, as a whole solver message. */
export interface Understood {
  readonly kind: 'problem';
  readonly message: string;
  /** Other messages that the same words may mean. */
  readonly readings: readonly string[];
  readonly partial?: Ask['partial'];
  /** Set where it takes something from an earlier problem. */
  readonly isSequel?: boolean;
  /** The words of a remark that were not read. */
  readonly passed?: string;
  /** The sentence that answers the very question, given the solver's answer. */
  readonly short?: (answer: Working['data']) => [key: string, values: Values] | undefined;
}

/** Words that ask nothing that is known. `unknown` are those that are no filler either. */
interface NoQuestion {
  readonly kind: 'no-question';
  readonly formulas: readonly string[];
  readonly unknown: readonly string[];
  /** Set where there is nothing but filler besides the formulas. */
  readonly isBare?: boolean;
}

export type Part = Understood | NoQuestion | { readonly kind: 'refused'; readonly refusal: Refusal };

/** It is sure where all is accounted for and each problem can be read. Otherwise its parts are what to say instead. */
export interface Outcome {
  readonly parts: readonly Part[];
  readonly isSure: boolean;
}

export const problemsOf = ({ problems, ask }: Answerable): Understood[] =>
  problems.map((written) => ({
    kind: 'problem',
    message: written.message,
    readings: [],
    partial: ask?.partial,
    short: ask?.short && ((answer) => ask.short?.(answer, written.values)),
  }));

export const sure = (fits: readonly Answerable[], more: Partial<Understood> = {}): Outcome => ({
  parts: fits.flatMap(problemsOf).map((part) => ({ ...part, ...more })),
  isSure: true,
});

export const refused = (refusal: Refusal): Outcome => ({ parts: [{ kind: 'refused', refusal }], isSure: false });

export const messagesIn = ({ parts }: Pick<Outcome, 'parts'>): string[] =>
  parts.flatMap((part) => (part.kind === 'problem' ? part.message : []));
