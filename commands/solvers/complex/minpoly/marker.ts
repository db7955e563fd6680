import type { Marker } from '../../../../src/checker/answers/marker.js';
import { monicMarker } from '../../../../src/checker/answers/polynomial.js';
import type { Task } from '../../../../src/checker/task.js';

/** A minimal polynomial is found by transforming x = …, and every such line is true of that number. */
export function minpolyMarker(task: Task): Marker {
  const cases = ['x', 'a', 'alpha'].map((letter) => new Map([[letter, task.args[0]]]));
  return monicMarker(task, cases);
}
