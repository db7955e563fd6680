import type { Marker } from '../../../../src/checker/answers/marker.js';
import { valueMarker } from '../../../../src/checker/answers/single-value.js';
import type { Task } from '../../../../src/checker/task.js';

export const discMarker = (task: Task): Marker =>
  valueMarker(
    task,
    'value',
    // The d of ax³ + bx² + cx + d is a coefficient.
    {
      names: task.arithmetic.polynomials(task.args[0])?.[0].degree === 2 ? /^[Dd]$/ : /^D$/,
      words: /дискриминант|discriminant/,
    },
    { f: task.args[0] },
    { lendsCoefficients: task.args[0] },
  );
