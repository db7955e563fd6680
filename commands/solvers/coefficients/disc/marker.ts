import type { Marker } from '../../../../src/checker/answers/marker.js';
import { valueMarker } from '../../../../src/checker/answers/single-value.js';
import type { Task } from '../../../../src/checker/task.js';

export const discMarker = (task: Task): Marker =>
  valueMarker(
    task,
    'value',
    { names: /^[Dd]$/, words: /дискриминант|discriminant/ },
    { f: task.args[0] },
    { lendsCoefficients: task.args[0] },
  );
