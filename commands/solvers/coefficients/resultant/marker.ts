import type { Marker } from '../../../../src/checker/answers/marker.js';
import { valueMarker } from '../../../../src/checker/answers/single-value.js';
import type { Task } from '../../../../src/checker/task.js';

export function resultantMarker(task: Task): Marker {
  const [f, g] = task.args;
  return valueMarker(task, 'value', { names: /^R$/, words: /результант|resultant/ }, { f, g });
}
