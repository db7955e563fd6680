import * as E from '../../../../src/algebra/expressions/expression.js';
import type { Claim } from '../../../../src/checker/answers/claim.js';
import { leftInLiteral } from '../../../../src/checker/answers/literal.js';
import { adapted, type Marker } from '../../../../src/checker/answers/marker.js';
import { differsFromGiven, valueMarker } from '../../../../src/checker/answers/single-value.js';
import { fault, note, outcomeOf } from '../../../../src/checker/outcome.js';
import { endsOf } from '../../../../src/checker/reading/statement.js';
import type { Task } from '../../../../src/checker/task.js';
import { isConstant } from '../../../../src/checker/values/arithmetic.js';
import { isCollected } from '../../../../src/checker/values/forms.js';
import { provably } from '../../../../src/refusal.js';
import { pointOf } from '../division-parts.js';

/** The expansion in powers of x − c, or the list of its coefficients from either end. */
export function taylorMarker(task: Task): Marker {
  const { arithmetic, variable } = task;
  const [f] = task.args;
  const { point } = pointOf(task);
  const base = E.difference(E.letter(variable), point);
  const isBase = (written: E.Expr): boolean => arithmetic.equal(written, base);
  const form = (value: E.Expr) =>
    isBase(value) || isCollected(value, variable, isBase) ? undefined : note('not-in-powers');
  const marker = valueMarker(
    task,
    'taylor',
    { names: /^[fP]$/, fault: (value) => differsFromGiven(task, f, value), form },
    { f },
    { point },
  );
  const isListOf = (key: string, values: readonly E.Expr[]): boolean => {
    const expected = task.values(key);
    return expected.length === values.length && expected.every((value, k) => arithmetic.equal(value, values[k]));
  };
  /** t³ + 6t² + 11, where t = x − c. */
  const isInNewLetter = (claim: Claim): boolean => {
    const [typed] = endsOf(claim.statement);
    const [letter, other] = E.lettersOf(typed);
    if (letter === undefined || other || E.hasCall(typed)) return false;
    return provably(() => arithmetic.equal(E.substitute(typed, new Map([[letter, base]])), claim.values[0]));
  };
  return adapted(marker, (claim) => {
    if (claim.isCalled(/производн|derivativ/))
      return outcomeOf(isListOf('derivatives', claim.values) ? undefined : fault('wrong-list'));
    const isList =
      (claim.isBare || claim.isCalled(/коэфф|coefficient/)) &&
      claim.values.length > 1 &&
      claim.values.every(isConstant);
    if (!isList)
      return marker.claim(isInNewLetter(claim) ? { ...claim, leftToDo: leftInLiteral(claim.values[0]) } : claim);
    if (![claim.values, claim.values.toReversed()].some((values) => isListOf('coefficients', values)))
      return outcomeOf(fault('wrong-list'));
    const terms = task
      .values('coefficients')
      .map((c, k) => E.product(c, k === 1 ? { kind: 'power', base, exponent: E.ONE } : E.power(base, k)));
    return marker.claim({ ...claim, isBare: true, values: [E.sum(...terms)] });
  });
}
