import type { Marker } from '../../../../src/checker/answers/marker.js';
import { hearingZero, valueMarker } from '../../../../src/checker/answers/single-value.js';
import type { Task } from '../../../../src/checker/task.js';

export function discMarker(task: Task): Marker {
  const [f] = task.args;
  // The d of ax³ + bx² + cx + d is a coefficient.
  const names = task.arithmetic.polynomials(f)?.[0].degree === 2 ? /^[Dd]$/ : /^D$/;
  const marker = valueMarker(
    task,
    'value',
    { names, words: /дискриминант|discriminant/ },
    { f },
    { lendsCoefficients: f },
  );
  return hearingZero(marker, task, /(?<!\p{L})кратн\p{L}+ кор|(multiple|repeated) root/u);
}
