import type { Input } from '../notation/input.js';
import type { Values } from '../refusal.js';
import type { Random } from './random.js';
import type { Language, Prose, Working } from './solution.js';

/** Gives a sentence of `src/locales` in the user's language. */
export interface Translator {
  (key: string, values?: Values): Prose;
  readonly language: Language;
}

/** The groups of `/help`, in order. */
export const SUBJECTS = [
  'division',
  'factoring',
  'roots',
  'location',
  'coefficients',
  'fractions',
  'complex',
  'numbers',
  'checking',
] as const;
export type Subject = (typeof SUBJECTS)[number];

export type Level = 1 | 2 | 3;

export interface Context {
  readonly t: Translator;
  /** One of the solver's methods, if the user asked for one. */
  readonly method?: string;
}

/**
 * A solver command, whole. The menu, `/help`, the CLI, inline mode, the docs and quiz topics all come from this.
 * Its sentences are `<name>-title`, `-summary`, `-usage`, `-help` and, for each method, `<name>-method-<method>`.
 */
export interface Solver<Problem = unknown> {
  readonly name: string;
  /** Other names, in lower case: `нод`. */
  readonly aliases?: readonly string[];
  /** Commands that stand for this one with a method: `/cardano` is `/roots … method cardano`. */
  readonly shortForms?: Readonly<Record<string, string>>;
  readonly subject: Subject;
  /** Each method's name, with the lower-case stems by which it is also known: `newton: ['ньютон']`. */
  readonly methods?: Readonly<Record<string, readonly string[]>>;
  /** Whether `mod p` means anything here; if not, it is refused. */
  readonly modular: boolean;
  /** Set where the message is several statements, each with options of its own: `read` then takes it as typed. */
  readonly isFreeForm?: boolean;
  /** Whole messages. The first is the simplest, and is shown with errors. */
  readonly examples: readonly string[];

  /**
   * Turns what was typed into values, with no heavy work. The result is the cache key (see `problemKey`),
   * so it holds all that `solve` needs, options included, and nothing of how it was spelled.
   */
  read(input: Input): Problem;

  solve(problem: Problem, context: Context): Working;

  /** The arguments of a fresh exercise, built backwards from a pleasant answer. Makes the command a quiz topic. */
  practice?(random: Random, level: Level): string;
}
