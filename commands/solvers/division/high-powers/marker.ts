import * as E from '../../../../src/algebra/expressions/expression.js';
import { hasHighPower } from '../../../../src/algebra/expressions/high-powers.js';
import { polynomialForm } from '../../../../src/checker/answers/final-forms.js';
import { leftInLiteral } from '../../../../src/checker/answers/literal.js';
import type { Marker } from '../../../../src/checker/answers/marker.js';
import { mismatch, type Part, PartsMarker } from '../../../../src/checker/answers/parts.js';
import type { Task } from '../../../../src/checker/task.js';
import { isConstant } from '../../../../src/checker/values/arithmetic.js';
import { isValueAt, linearRoot, NO_REMAINDER, REMAINDER, VALUE_WORDS } from '../division-parts.js';
import { LongPowers } from './long-powers.js';
import { isShort } from './problem.js';

/** Whether the quotient is too long to be asked for. */
export const isLeftOut = ({ answer, args: [f] }: Task): boolean =>
  !isShort(answer.quotient) && E.lettersOf(f).length > 0 && hasHighPower(f);

/** For a division of which only the remainder is asked. It lies under `key` in the answer. */
export function remainderMarker(task: Task, g: E.Expr, key: string, more: readonly Part[] = []): Marker {
  const [[f], expected, point] = [task.args, task.value(key), linearRoot(g, task)];
  const remainder: Part = {
    ...REMAINDER,
    words: key === 'value' ? VALUE_WORDS : REMAINDER.words,
    isProduct: true,
    fits: (value) => point === undefined || isConstant(value) || !isConstant(expected),
    isReachedFrom: (head) => point !== undefined && isValueAt(head, point, task),
    fault: (value) => mismatch(task, REMAINDER.key, expected, value),
    // 2¹⁰⁰ − 1 is better left as it is.
    form: (value) =>
      polynomialForm(value, task) ?? leftInLiteral(new LongPowers().mask(value), task.arithmetic.setting.modulus),
  };
  const phrases = [{ words: NO_REMAINDER, key: remainder.key, value: E.ZERO }];
  return new PartsMarker(task, [remainder, ...more], { format: 'remainder', names: { f, g }, phrases, point });
}
