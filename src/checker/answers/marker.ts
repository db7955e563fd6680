import type { Expr } from '../../algebra/expressions/expression.js';
import type { Outcome, Remainder } from '../outcome.js';
import type { Claim } from './claim.js';

/** A true chain of equalities, which may happen to reach the answer. */
export interface TrueChain {
  readonly sides: readonly Expr[];
  /** The sides with names replaced by their values. */
  readonly values: readonly Expr[];
  readonly index: number;
}

export interface Sought {
  /** The letters that it goes by. */
  readonly names: RegExp;
  readonly polynomial: Expr;
  /** Undefined at a point where the task does not give it. */
  valueAt(point: Expr): Expr | undefined;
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
  /** Works out what only the task gives a value to, such as x₁ + x₂. */
  readonly evaluate?: (expr: Expr) => Expr;
  /** The polynomial to be found, where the task gives some of its values. */
  readonly sought?: Sought;
  /** Letters for parts of the answer. An equality that holds all of them must be true of these values. */
  readonly results?: ReadonlyMap<string, Expr>;
  /** A polynomial whose coefficients a working may call a, b and c, and its discriminant D. */
  readonly lendsCoefficients?: Expr;
  /** Whether a true row of Horner's table is noticed, as (x − c)q + r. */
  readonly noticesHornerRows?: boolean;
  /** Undefined if the statement is not about the answer. */
  claim(claim: Claim): Outcome | undefined;
  notice?(chain: TrueChain): void;
  /** For answers in words: the whole line, in lower case. */
  hear?(line: string): Outcome | undefined;
  /** Undefined once the answer is whole. */
  remainder(): Remainder | undefined;
}

/** The marker with claims passing through `claim` first. */
export const adapted = (marker: Marker, claim: Marker['claim']): Marker => ({
  ...marker,
  claim,
  notice: (chain) => marker.notice?.(chain),
  remainder: () => marker.remainder(),
});
