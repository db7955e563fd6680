import type { Expectation } from '../notation/doubts/doubt.js';
import type { UploadedFile } from '../notation/files/read-file.js';
import type { Input } from '../notation/input.js';
import type { NumberField } from '../notation/options.js';
import type { Values } from '../refusal.js';
import type { BadRow } from './bad-rows.js';
import type { Catalogue } from './catalogue.js';
import type { Random } from './random.js';
import type { Language, Prose, Working } from './solution.js';

/** Gives a sentence of the Fluent files in the user's language. */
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

/** What a formula sent without a command looks like. `other` is tried when no command of its own kind can read it. */
export type FormulaKind =
  'points' | 'integers' | 'constant' | 'equation' | 'inequality' | 'fraction' | 'several' | 'polynomial' | 'other';

/** The short lists of commands: the examples of `/start` and of an empty inline query, the topics of a new course. */
export type Showcase = 'start' | 'inline' | 'course';

/** A command's place, from 1, in each list that it belongs to. */
type Places<List extends string> = Readonly<Partial<Record<List, number>>>;

/** The call of a solver whose arguments are in a file. */
export interface FileCall {
  readonly message: string;
  readonly file: UploadedFile;
  readonly catalogue: Catalogue;
  readonly t: Translator;
}

/** A whole message such as `/interp (1; 2) (3; 4)`, or the rows that keep a file from being one. */
export type FileReading = { readonly message: string } | { readonly badRows: BadRow[] };

/** How a solver takes its arguments from a file. The sentence `<name>-bad-file` heads a list of bad rows. */
export interface FileInput {
  /** Whether the words after the command are arguments already, and not only options. */
  isTyped(argument: string): boolean;
  read(call: FileCall): Promise<FileReading>;
}

export interface Context {
  readonly t: Translator;
  /** One of the solver's methods, if the user asked for one. */
  readonly method?: string;
}

/**
 * A solver command, whole. The menu, `/help`, the CLI, inline mode, the docs and quiz topics all come from this.
 * Its sentences are `<name>-title`, `-summary`, `-usage`, `-help` and, for each method, `<name>-method-<method>`.
 * `<name>-topics` lists, with commas, the other names of its topic.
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
  /** Set where its steps give their own reason for passing over the method that was asked for. */
  readonly explainsMethod?: boolean;
  /** Whether `mod p` means anything here; if not, it is refused. */
  readonly modular: boolean;
  /** Set where each argument may have a modulus of its own. */
  readonly takesModuli?: boolean;
  /** What may follow `over`; anything else is refused. */
  readonly fields?: readonly (NumberField | 'Z' | 'N')[];
  /** Set where the command itself says which roots are wanted, so that `in Z[x]` only tells of the coefficients. */
  readonly takesAnyRing?: boolean;
  /** Tells which typing is doubtful: to a command that expects one fraction, a sum with a slash in it is. */
  readonly expects?: Expectation;
  /**
   * Set where the message is a person's own working and no problem. `read` takes it as typed, since each line has
   * options of its own, and gives a `Submission`. A reply may supply its task or its lines.
   */
  readonly takesWorking?: boolean;
  readonly fromFile?: FileInput;
  /** Whole messages. The first is the simplest, and is shown with errors. Buttons carry their places, so new ones go last. */
  readonly examples: readonly string[];
  /** The bare formulas for which it is offered, if it can read them. */
  readonly suits?: Places<FormulaKind>;
  readonly featured?: Places<Showcase>;

  /**
   * Turns what was typed into values, with no heavy work. The result is the cache key (see `problemKey`),
   * so it holds all that `solve` needs, options included, and nothing of how it was spelled.
   */
  read(input: Input): Problem;

  solve(problem: Problem, context: Context): Working;

  /** The arguments of a fresh exercise, built backwards from a pleasant answer. Makes the command a quiz topic. */
  practice?(random: Random, level: Level): string;
}

/** A person's working, and the whole solver command that it is meant to answer. */
export interface Submission {
  readonly task?: string;
  /** Set where the task was in words that ask for only this part of its answer. */
  readonly only?: { readonly part: string; readonly words: string };
  readonly lines: readonly string[];
}
