import * as E from '../../../../src/algebra/expressions/expression.js';
import { expanded } from '../../../../src/checker/answers/final-forms.js';
import type { Marker } from '../../../../src/checker/answers/marker.js';
import type { Part } from '../../../../src/checker/answers/parts.js';
import { differsFromGiven, valueMarker } from '../../../../src/checker/answers/single-value.js';
import { type Note, note } from '../../../../src/checker/outcome.js';
import type { Task } from '../../../../src/checker/task.js';
import { isConstant } from '../../../../src/checker/values/arithmetic.js';
import { denominatorsOf, factorsOf, isCollected, productOfFactors } from '../../../../src/checker/values/forms.js';

/** An expanded polynomial, or one fraction that cannot be reduced, whose parts may stay in factors. */
function simplest(value: E.Expr, task: Task): Note | undefined {
  const { variable, arithmetic } = task;
  const below = factorsOf(value).filter(({ base, exponent }) => exponent < 0 && !isConstant(base));
  if (below.length === 0) {
    const isFraction = !denominatorsOf(value).every(isConstant);
    return isFraction ? note('one-fraction') : expanded(value, variable);
  }
  const factors = factorsOf(value);
  if (!factors.every(({ base }) => denominatorsOf(base).every(isConstant))) return note('one-fraction');
  if (!factors.every(({ base }) => isCollected(base, variable))) return note('expand');
  const written = productOfFactors(below.map(({ base, exponent }) => ({ base, exponent: -exponent })));
  const least = productOfFactors(
    factorsOf(task.value('value')).flatMap(({ base, exponent }) =>
      exponent < 0 ? [{ base, exponent: -exponent }] : [],
    ),
  );
  return isConstant(arithmetic.simplified(E.quotient(written, least))) ? undefined : note('reduce');
}

export function simplifyMarker(task: Task): Marker {
  const [f] = task.args;
  const part: Partial<Part> = {
    names: /^f$/,
    fault: (value) => differsFromGiven(task, f, value),
    form: (value) => simplest(value, task),
  };
  return valueMarker(task, 'simplify', part, { f });
}
