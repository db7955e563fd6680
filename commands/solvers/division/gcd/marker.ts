import * as E from '../../../../src/algebra/expressions/expression.js';
import type { Marker } from '../../../../src/checker/answers/marker.js';
import { PartsMarker } from '../../../../src/checker/answers/parts.js';
import { COPRIME } from '../../../../src/checker/answers/properties.js';
import type { Task } from '../../../../src/checker/task.js';
import { bezoutParts, commonPart, formatOf, namesOf, splitBezout } from '../gcd-parts.js';

export function gcdMarker(task: Task): Marker {
  const pair =
    task.answer.u === undefined ? [] : bezoutParts(task, undefined, true).map((part) => ({ ...part, isWitness: true }));
  const format = formatOf(task);
  const phrases = [{ words: COPRIME.affirms, key: 'gcd', value: E.ONE }];
  return new PartsMarker(task, [commonPart('gcd', task.args, task), ...pair], {
    format,
    names: namesOf(task),
    phrases,
    sole: format === 'number' ? 'number' : 'expression',
    isUnsigned: format !== 'gcd-letters',
    split: (sides) => (pair.length > 0 ? splitBezout(sides, task) : undefined),
  });
}
