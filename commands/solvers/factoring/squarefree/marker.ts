import type * as E from '../../../../src/algebra/expressions/expression.js';
import type { Marker } from '../../../../src/checker/answers/marker.js';
import { valueMarker } from '../../../../src/checker/answers/single-value.js';
import { type Note, note } from '../../../../src/checker/outcome.js';
import type { Task } from '../../../../src/checker/task.js';
import { divides } from '../../../../src/checker/values/comparison.js';
import type { Factor } from '../../../../src/checker/values/forms.js';
import { letterFactors } from '../letter-factors.js';
import { expectedFactors, PRODUCT_NAMES, polynomialFactors, productFault } from '../stated-factors.js';

function lettersForm(value: E.Expr, task: Task): Note | undefined {
  const { stated, expected } = letterFactors(value, task);
  if (stated === undefined) return note('not-polynomial-factor');
  const isSeparate = stated.every(({ form, exponent }) =>
    expected.some((factor) => factor.exponent === exponent && factor.form.tryDivide(form)),
  );
  return isSeparate ? undefined : note('not-separated');
}

export function squarefreeMarker(task: Task): Marker {
  const [f] = task.args;
  const expected = expectedFactors(task);
  const form = (value: E.Expr): Note | undefined => {
    if (task.letters.length > 1) return lettersForm(value, task);
    const factors = polynomialFactors(value, task);
    if (factors === undefined) return note('not-polynomial-factor');
    const isSeparate = ({ base, exponent }: Factor): boolean =>
      expected.some((factor) => factor.exponent === exponent && divides(base, factor.base, task.arithmetic));
    return factors.every(isSeparate) ? undefined : note('not-separated');
  };
  return valueMarker(
    task,
    'squarefree',
    { names: PRODUCT_NAMES, fault: (value) => productFault(task, value), form },
    { f },
  );
}
