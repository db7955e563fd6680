import type { Marker } from '../../../../src/checker/answers/marker.js';
import { differsFromGiven, valueMarker } from '../../../../src/checker/answers/single-value.js';
import { note } from '../../../../src/checker/outcome.js';
import type { Task } from '../../../../src/checker/task.js';
import { Arithmetic, isConstant } from '../../../../src/checker/values/arithmetic.js';
import { denominatorsOf, isCollected } from '../../../../src/checker/values/forms.js';
import { rationalOf } from '../../../../src/checker/values/functions.js';

export function rationalizeMarker(task: Task): Marker {
  const [given, relation] = task.args;
  const { variable } = task;
  return valueMarker(task, relation ? 'lower-degree' : 'rationalize', {
    fault: (value) => differsFromGiven(task, relation ? given : task.value('value'), value),
    form(value) {
      if (!denominatorsOf(value).every((part) => isConstant(part) && rationalOf(part)))
        return note('irrational-denominator');
      if (relation === undefined) return undefined;
      const [f, minimal] = new Arithmetic({ variable }).polynomials(value, relation) ?? [];
      if (f === undefined || f.degree >= minimal.degree) return note('lower-degree');
      return isCollected(value, variable) || value.kind !== 'sum' ? undefined : note('expand');
    },
  });
}
