import type { Expr } from '../algebra/expressions/expression.js';
import type { Working } from '../solution/solution.js';
import type { WordedSolver } from '../wording/ask.js';
import type { Marker } from './answers/marker.js';
import type { Task } from './task.js';

/** What a task says beyond its arguments as they were typed. */
export interface TaskTerms {
  /** The arguments in their usual places, where they may be typed in another way. */
  readonly args?: readonly Expr[];
  /** Letters of the task that only its answer shows. */
  readonly letters?: readonly string[];
  /** One that is not typed as `mod m`. */
  readonly modulus?: bigint;
  /** A polynomial that is zero at the task's variable. */
  readonly relation?: Expr;
  /** Set where the variable is any angle. */
  readonly isAngle?: boolean;
  /** Letters that undetermined coefficients may depend on. */
  readonly parameters?: readonly string[];
}

/** A solver that poses a problem, so that a person's answer to it can be judged. */
export interface TaskSolver<Problem = unknown> extends WordedSolver<Problem> {
  /** A fresh marker: each keeps track of what one working has stated. */
  marker(task: Task): Marker;

  terms?(args: readonly Expr[], answer: Working['data']): TaskTerms;

  /**
   * Hints are the first steps of the solution. The sentence `<name>-hint` stands in for them `always`, where the
   * first step already tells a yes from a no, or `when-none` of them keeps the answer back.
   */
  readonly ownHint?: 'always' | 'when-none';
}
