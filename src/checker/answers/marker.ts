import type { Expr } from '../../algebra/expressions/expression.js';
import type { Prose } from '../../solution/solution.js';
import type { Note, Outcome, Remainder } from '../outcome.js';
import type { Claim } from './claim.js';

/** A true chain of equalities, which may happen to reach the answer. */
export interface TrueChain {
  readonly sides: readonly Expr[];
  /** The sides with names replaced by their values. */
  readonly values: readonly Expr[];
  /** Those of the values that were typed with no call and no name but the task's. By default, all. */
  readonly written?: readonly Expr[];
  readonly index: number;
  /** For each side, what keeps it from being a literal. */
  readonly leftToDo?: readonly (Note | undefined)[];
  /** Whether it starts from what the task gives, or closes the working. Any other may reach a number by chance. */
  readonly isToThePoint?: boolean;
  /** Whether it is the last line of an attempt in a quiz, which is graded, be it right or wrong. */
  readonly isGraded?: boolean;
}

export interface Sought {
  /** The letters that it goes by. */
  readonly names: RegExp;
  readonly polynomial: Expr;
  /** Undefined at a point where the task does not give it. */
  valueAt(point: Expr): Expr | undefined;
}

/** The end of a line, in a notation that only the marker reads, such as intervals. */
export interface OwnLine {
  /** The start of the line, which is read as usual. */
  readonly rest: string;
  readonly display: Prose;
  /** The outcome of each step in it, and how a marker is shown the answer in it. */
  readonly judged: readonly (Outcome | ((marker: Marker) => Outcome))[];
  /** Set where it is an answer and nothing else, so that neither it nor its words can be a step on the way. */
  readonly isFinal?: boolean;
}

/** Judges the final answer to one task, piece by piece as the working states it. */
export interface Marker {
  /** The sentence `check-format-<format>` tells how to type the answer. */
  readonly format: string;
  /** Names that a working may use without defining them. */
  readonly names?: Readonly<Record<string, Expr>>;
  /** The equation that the working solves, as an expression equal to zero. */
  readonly equation?: Expr;
  /** Values of letters that the task settles: each line of working must hold in one of these cases. */
  readonly cases?: readonly ReadonlyMap<string, Expr>[];
  /** Set where a true line may hold in none of the `cases`: there are none, or it belongs to one that comes to nothing. */
  readonly hasDeadEnds?: boolean;
  /** Works out what only the task gives a value to, such as x₁ + x₂. */
  readonly evaluate?: (expr: Expr) => Expr;
  /** The polynomial to be found, where the task gives some of its values. */
  readonly sought?: Sought;
  /** Letters for parts of the answer. An equality that holds all of them must be true of these values. */
  readonly results?: ReadonlyMap<string, Expr>;
  /** A polynomial whose coefficients a working may call a, b and c, and its discriminant D. */
  readonly lendsCoefficients?: Expr;
  /** The dividend and the divisor, where the task is to divide. A finished table or long division is then noticed. */
  readonly divides?: readonly Expr[];
  /** The c of a task about x − c, which rows of Horner's table may leave out. */
  readonly point?: Expr;
  /** Whether the answer may be given by another modulus than the task's. */
  readonly takesModuli?: boolean;
  /** The kind of the answer, if it is one value, which a last line may then give under any name. */
  readonly sole?: 'number' | 'expression';
  /** Whether no answer starts with a minus, so that “Answer - 42” has a dash. */
  readonly isUnsigned?: boolean;
  /** Picks out of each line what the usual reading is not to see. */
  ownLines?(texts: readonly string[]): (OwnLine | undefined)[];
  /** Undefined if the statement is not about the answer. */
  claim(claim: Claim): Outcome | undefined;
  /** Gives an outcome only for a chain that is graded. */
  notice?(chain: TrueChain): Outcome | undefined;
  /** For a true `d | n`. */
  noticeDivisor?(divisor: Expr): undefined;
  /** For answers in words: the whole line, in lower case. */
  hear?(line: string): Outcome | undefined;
  /** Undefined once the answer is whole. */
  remainder(): Remainder | undefined;
  /** Whether what was stated bears the answer out, as a divisor does “composite”. */
  hasWitness?(): boolean;
}

/** The marker with claims passing through `claim` first. */
export const adapted = (marker: Marker, claim: Marker['claim']): Marker => ({
  ...marker,
  claim,
  notice: (chain) => marker.notice?.(chain),
  remainder: () => marker.remainder(),
});
