import { Domain } from '../../../src/algebra/expressions/domain.js';
import * as E from '../../../src/algebra/expressions/expression.js';
import * as S from '../../../src/algebra/fields/surd.js';
import { isolateRoots } from '../../../src/algebra/location/isolation.js';
import type { RealPolynomial } from '../../../src/algebra/location/real-numbers.js';
import { SturmSequence } from '../../../src/algebra/location/sturm.js';
import type { Claim } from '../../../src/checker/answers/claim.js';
import { isList } from '../../../src/checker/reading/clauses.js';
import { endsOf, isBare } from '../../../src/checker/reading/statement.js';
import type { Task } from '../../../src/checker/task.js';
import { isConstant } from '../../../src/checker/values/arithmetic.js';
import { Refusal } from '../../../src/refusal.js';

/** The distinct real roots of the task's polynomial between two ends, both included. A missing end is infinite. */
export function countRoots(task: Task, from?: E.Expr, to?: E.Expr): number {
  const [f] = task.args;
  const domain = new Domain([f, from ?? E.ZERO, to ?? E.ZERO], { variable: task.variable });
  const [low, high] = [from, to].map((end) => end && (domain.constant(end) as S.Surd));
  if ([low, high].some((end) => end && !S.isReal(end))) throw new Refusal('domain', 'check-complex-order');
  if (low && high && S.compare(low, high) > 0) return 0;
  return isolateRoots(new SturmSequence(domain.polynomial(f) as RealPolynomial), { from: low, to: high }).count;
}

export const isRootAt = (task: Task, point: E.Expr): boolean =>
  task.arithmetic.isZero(E.substitute(task.args[0], new Map([[task.variable, point]])));

/** The ends of `a < x < b`, and which side `x < b` or `x > a` bounds. */
export function endsOfInequality({ statement }: Claim): { lower?: E.Expr; upper?: E.Expr } | undefined {
  const { relations, readings } = statement;
  const sides = relations.every((relation) => '>≥'.includes(relation)) ? readings[0].toReversed() : readings[0];
  const at = sides.findIndex(
    (side) => side.kind === 'letter' || (side.kind === 'call' && side.name === 'abs' && !isConstant(side)),
  );
  if (at < 0 || relations.length === 0 || !relations.every((relation) => '<≤>≥'.includes(relation))) return undefined;
  const upper = sides[at + 1];
  return { lower: sides[at].kind === 'call' ? upper && E.negate(upper) : sides[at - 1], upper };
}

const PLACE =
  /(?<!нет |no )(корень|корн[июя]|roots?|(?<!\p{L})(он|it)(?= (лежит|находится|lies|is))):?( \p{L}+){0,2} (на|в|in|on)( \p{L}+)?$/u;

/** Whether it says where roots lie: “one root in (−2, −1)”. */
export const placesRoots = ({ statement, isDenied }: Claim): boolean =>
  isBare(statement) && !isDenied && PLACE.test(statement.before) && endsOf(statement).every(isList);
