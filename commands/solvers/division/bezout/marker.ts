import type { Marker } from '../../../../src/checker/answers/marker.js';
import { PartsMarker } from '../../../../src/checker/answers/parts.js';
import type { Task } from '../../../../src/checker/task.js';
import { bezoutParts, commonPart, namesOf, splitBezout } from '../gcd-parts.js';

export function bezoutMarker(task: Task): Marker {
  const [f, g, h] = task.args;
  const parts = [...bezoutParts(task, h, false), { ...commonPart('gcd', [f, g], task), isOptional: true }];
  return new PartsMarker(task, parts, {
    format: 'bezout',
    names: namesOf(task),
    split: (sides) => splitBezout(sides, task),
  });
}
