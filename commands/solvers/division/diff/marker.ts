import type { Expr } from '../../../../src/algebra/expressions/expression.js';
import type { Marker } from '../../../../src/checker/answers/marker.js';
import { valueMarker } from '../../../../src/checker/answers/single-value.js';
import type { Task } from '../../../../src/checker/task.js';
import { derivative, integerOf } from '../../../../src/checker/values/functions.js';

/** Nobody writes out more of the lower derivatives. */
const MAX_STEPS = 10;

export function diffMarker(task: Task): Marker {
  const { arithmetic } = task;
  const [f, order] = task.args;
  const isOnTheWay = (value: Expr): boolean => {
    let lower = f;
    for (let k = 1; k < Math.min(Number((order && integerOf(order)) ?? 1), MAX_STEPS); k++) {
      lower = derivative(lower, arithmetic);
      if (arithmetic.equal(lower, value)) return true;
    }
    return false;
  };
  return valueMarker(task, 'expression', { words: /производн|derivative/, isOnTheWay }, { f, y: f });
}
