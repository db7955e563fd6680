import { LIMITS } from '../../src/limits.js';
import { translator } from '../../src/locales/translator.js';
import { attempt, Refusal } from '../../src/refusal.js';
import { explain, type Failure } from '../../src/solution/failure.js';
import type { Language } from '../../src/solution/solution.js';
import type { Translator } from '../../src/solution/solver.js';
import type { Part, Understood } from '../../src/wording/outcome.js';
import { catalogue, solveMessage } from './catalogue.js';
import { problemsInWords, refusalOf } from './understanding.js';

/** A problem that was stated in words, as plain data. */
export interface StatedProblem extends Omit<Understood, 'short'> {
  /** The sentence that answers the very question. `Backticks` mark its formulas. */
  readonly short?: string;
}

export interface Unanswered {
  readonly kind: 'unanswered';
  readonly failure: Failure;
  /** Set where nothing was asked of these formulas, or of none. */
  readonly formulas?: readonly string[];
  readonly hasUnknownWords?: boolean;
}

export interface Stated {
  readonly parts: readonly (StatedProblem | Unanswered)[];
  /** How many more there were than the limit. */
  readonly omitted: number;
}

function shortAnswer({ message, short }: Understood, t: Translator): string | undefined {
  const solution = short && attempt(() => solveMessage(message, t.language));
  const sentence = solution instanceof Refusal ? undefined : solution && short?.(solution.data);
  return sentence && t(...sentence);
}

function inWords(part: Part, message: string, t: Translator): StatedProblem | Unanswered {
  if (part.kind === 'problem') return { ...part, short: shortAnswer(part, t) };
  const failure = explain(refusalOf(part), message, undefined, t);
  if (part.kind === 'refused') return { kind: 'unanswered', failure };
  return { kind: 'unanswered', failure, formulas: part.formulas, hasUnknownWords: part.unknown.length > 0 };
}

/** What a message in words asks, in the sender's language. Nothing, where it is to be taken as it was typed. */
export function statedIn(message: string, language: Language, earlier?: string): Stated | undefined {
  const parts = problemsInWords(catalogue, message, earlier);
  const t = translator(language);
  return (
    parts && {
      parts: parts.slice(0, LIMITS.problems).map((part) => inWords(part, message, t)),
      omitted: Math.max(0, parts.length - LIMITS.problems),
    }
  );
}

/** The lines that come before the answer. `Backticks` mark what a tap copies. */
export const openingOf = ({ message, short, passed }: StatedProblem, t: Translator): string[] => [
  ...(short === undefined ? [] : [short]),
  t('reading-understood', { message }),
  ...(passed === undefined ? [] : [t('reading-passed', { words: passed })]),
];
