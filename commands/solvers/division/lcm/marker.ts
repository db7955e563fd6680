import type { Marker } from '../../../../src/checker/answers/marker.js';
import { PartsMarker } from '../../../../src/checker/answers/parts.js';
import type { Task } from '../../../../src/checker/task.js';
import { commonPart, formatOf, namesOf } from '../gcd-parts.js';

export function lcmMarker(task: Task): Marker {
  const format = formatOf(task);
  const parts = [commonPart('lcm', task.args, task), { ...commonPart('gcd', task.args, task), isOptional: true }];
  return new PartsMarker(task, parts, {
    format,
    names: namesOf(task),
    sole: format === 'number' ? 'number' : 'expression',
    isUnsigned: format !== 'gcd-letters',
  });
}
