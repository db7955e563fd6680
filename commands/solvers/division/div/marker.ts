import * as E from '../../../../src/algebra/expressions/expression.js';
import type { Marker } from '../../../../src/checker/answers/marker.js';
import { PartsMarker } from '../../../../src/checker/answers/parts.js';
import type { Task } from '../../../../src/checker/task.js';
import { integersOf } from '../../../../src/checker/values/functions.js';
import { divisionParts, divisionReading, NO_REMAINDER } from '../division-parts.js';
import { isLeftOut, remainderMarker } from '../high-powers/marker.js';

export function divMarker(task: Task): Marker {
  const [f, g] = task.args;
  if (isLeftOut(task)) return remainderMarker(task, g, 'remainder');
  const [quotient, remainder] = divisionParts(task, f, g, 'remainder');
  const names: Marker['names'] = integersOf([f, g]) ? { f, g, a: f, b: g } : { f, g };
  const phrases = [{ words: NO_REMAINDER, key: remainder.key, value: E.ZERO }];
  const results = new Map(Object.entries({ q: task.value('quotient'), r: task.value('remainder') }));
  return new PartsMarker(
    task,
    [quotient, { ...remainder, isOptional: E.isZero(task.value('remainder')), fits: () => true }],
    {
      format: 'div',
      isUnsigned: [f, g].every(({ kind }) => kind === 'number'),
      names,
      phrases,
      results,
      ...divisionReading(task, f, g, [quotient, remainder]),
    },
  );
}
