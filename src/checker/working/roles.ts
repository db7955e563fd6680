import * as E from '../../algebra/expressions/expression.js';
import { CANDIDATES, isPointedAt } from '../reading/sentences.js';
import * as Said from '../reading/statement.js';
import { isConstant } from '../values/arithmetic.js';
import { factorsOf, holds } from '../values/forms.js';
import { type Context, isVariable } from './context.js';
import { isAssignment } from './definitions.js';

const ROOTS =
  /(корни|корень|корня|решения|roots?|solutions?)( (of )?(the |this )?(уравнения|equation))?( (are|is|это|равны|равен))?[\s:—–]*$/;

/** What a statement that starts anew is for, apart from any answer that it gives. */
export type Role =
  /** It claims nothing: “divide by x − 1”, “x = 1 is extraneous”, a list of candidates. */
  | 'remark'
  /** Words that may claim something of a value, and are not understood. */
  | 'sentence'
  /** `name = …`, which gives the name a value. */
  | 'definition'
  /** Bare numbers under an equation. */
  | 'roots'
  /** A bare expression, which the next line may go on from. */
  | 'expression'
  /** `x ≠ 1`, `t ≥ 0`. */
  | 'restriction'
  /** Sides with signs between them, to be judged. */
  | 'relation';

/** `x ≠ 1`, the `t ≥ 0` that goes with t = x², or the bound on a remainder that is yet to be found. */
function isRestriction({ readings: [sides], relations }: Said.Statement, { truth, task }: Context): boolean {
  const [left, right] = sides;
  const isBounded = /^(≤,)?<$/.test(relations.join()) && holds(sides[sides.length - 2], 'r');
  if (isBounded && !truth.has('r') && task?.variable !== 'r') return true;
  if (left.kind !== 'letter') return false;
  if (!truth.has(left.name)) return '≠∈'.includes(relations[0]);
  const isSquare = factorsOf(truth.lookUp(left.name)).every(
    ({ base, exponent }) => !isConstant(base) && exponent % 2 === 0,
  );
  return isSquare && /^[≥>]$/.test(relations.join()) && E.isZero(right);
}

/** Whether the working has just turned from its equation to an expression in the roots: x₁² + x₂² = 18. */
function followsSymmetric(statement: Said.Statement, { outlook, equations }: Context): boolean {
  const letters = E.lettersOf(...(outlook.before(statement).at(-1)?.readings[0] ?? []));
  const roots = letters.filter((letter) => !equations.has(letter) && equations.has(Said.withoutIndex(letter)));
  return roots.length > 1 && statement.more.length === 0 && statement.readings.length === 1;
}

export function roleOf(statement: Said.Statement, context: Context): Role {
  const [[head, second]] = statement.readings;
  const named = second && Said.nameOf(head);
  if (statement.isAsked && !context.task) return 'remark';
  if (named && isVariable(Said.withoutIndex(named.name))) {
    const areCandidates =
      CANDIDATES.test(`${statement.before} ${statement.after}`) && Said.valuesOf(statement).length > 1;
    const isDropped = context.marker?.equation !== undefined && context.outlook.isRejectedLater(statement);
    if (areCandidates || isDropped || Said.isRejection(statement)) return 'remark';
  }
  if (named && isAssignment(named, statement, context)) return 'definition';
  if (!statement.isLabelled && second !== undefined)
    return isRestriction(statement, context) ? 'restriction' : 'relation';
  const areNumbers = second === undefined && Said.valuesOf(statement).every(isConstant);
  const isCalledRoots = ROOTS.test(statement.before) && !Said.isDenial(statement) && !CANDIDATES.test(statement.before);
  const isWorded = statement.isLabelled || Said.isMention(statement);
  const areRoots = isCalledRoots || (!isWorded && !followsSymmetric(statement, context));
  if (areNumbers && context.equations.size > 0 && !context.marker && areRoots) return 'roots';
  if (!isWorded) return 'expression';
  const isGiven = context.isSubject(head) && statement.more.length === 0;
  return !statement.isLabelled && (isGiven || isPointedAt(statement, statement.index === 0 && !context.task))
    ? 'remark'
    : 'sentence';
}
