import type { Marker } from '../../../../src/checker/answers/marker.js';
import { valueMarker } from '../../../../src/checker/answers/single-value.js';
import type { Task } from '../../../../src/checker/task.js';

export const diffMarker = (task: Task): Marker =>
  valueMarker(task, 'expression', { words: /производн|derivative/ }, { f: task.args[0], y: task.args[0] });
