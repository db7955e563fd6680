import type * as E from '../../../../src/algebra/expressions/expression.js';
import type { Condition } from '../../../../src/algebra/systems/conditions.js';
import type { GivenRoot, Progression, RootRelation } from '../../../../src/notation/root-conditions.js';

/** A condition, and how it was typed. */
export interface Demand {
  readonly condition: Condition;
  /** As typed, with f and f(2) by name. */
  readonly typed: readonly E.Expr[];
  /** With the definitions put in. */
  readonly operands: readonly E.Expr[];
  /** Set for an identity that has been multiplied by its common denominator. */
  readonly isCleared?: boolean;
  /** What is said of the roots, where that is the condition. */
  readonly given?: GivenRoot;
  /** Set for a root that is not given, but conjugate to a given one. */
  readonly isConjugate?: boolean;
  readonly relations?: readonly RootRelation[];
  readonly progressions?: readonly Progression[];
}
