import type { Marker } from '../../../../src/checker/answers/marker.js';
import { hearingZero, valueMarker } from '../../../../src/checker/answers/single-value.js';
import type { Task } from '../../../../src/checker/task.js';

export function resultantMarker(task: Task): Marker {
  const [f, g] = task.args;
  const marker = valueMarker(task, 'value', { names: /^R$/, words: /результант|resultant/ }, { f, g });
  return hearingZero(marker, task, /общ\p{L}+ кор|common root/u);
}
