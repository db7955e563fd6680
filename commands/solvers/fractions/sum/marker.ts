import type { Marker } from '../../../../src/checker/answers/marker.js';
import { valueMarker } from '../../../../src/checker/answers/single-value.js';
import type { Task } from '../../../../src/checker/task.js';

export const sumMarker = (task: Task): Marker => valueMarker(task, 'value', { names: /^[Ss]$/, words: /сумм|sum/ });
