import * as E from '../../../../src/algebra/expressions/expression.js';
import type { Marker } from '../../../../src/checker/answers/marker.js';
import { type Part, PartsMarker } from '../../../../src/checker/answers/parts.js';
import { MULTIPLICITY_WORDS } from '../../../../src/checker/answers/words.js';
import { fault } from '../../../../src/checker/outcome.js';
import type { Task } from '../../../../src/checker/task.js';
import { isConstant } from '../../../../src/checker/values/arithmetic.js';
import { integersOf } from '../../../../src/checker/values/functions.js';
import { divisionParts, divisionReading, isValueAt, pointOf, VALUE_WORDS } from '../division-parts.js';
import { isLeftOut, remainderMarker } from '../high-powers/marker.js';

function valueTableMarker(task: Task): Marker {
  const parts = task.values('values').map(
    (expected, k): Part => ({
      key: `value ${k}`,
      isReachedFrom: (head) => isValueAt(head, E.integer(k), task),
      fault: (value) => (task.arithmetic.equal(expected, value) ? undefined : fault('wrong-entry', { place: k + 1 })),
    }),
  );
  return new PartsMarker(task, parts, { format: 'values', names: { f: task.args[0] } });
}

function multiplicityPart(task: Task): Part {
  const count = task.value('multiplicity');
  return {
    key: 'multiplicity',
    names: /^[km]$/,
    words: MULTIPLICITY_WORDS,
    isOptional: Number(task.answer.multiplicity) < 2,
    fault: (value) =>
      integersOf([value])?.[0] === integersOf([count])?.[0]
        ? undefined
        : fault('wrong-multiplicity', {}, 'multiplicity'),
  };
}

export function hornerMarker(task: Task): Marker {
  if (task.answer.values) return valueTableMarker(task);
  const [f] = task.args;
  const { point, divisor } = pointOf(task);
  if (isLeftOut(task))
    return remainderMarker(
      task,
      divisor,
      'value',
      'multiplicity' in task.answer ? [{ ...multiplicityPart(task), isOptional: true }] : [],
    );
  const [quotient, remainder] = divisionParts(task, f, divisor, 'value');
  const parts: Part[] = [
    { ...quotient, fits: (value) => !isConstant(value) || isConstant(task.value('quotient')) },
    {
      ...remainder,
      words: VALUE_WORDS,
      fits: isConstant,
      isOptional: E.isZero(task.value('value')),
      isReachedFrom: (head) => isValueAt(head, point, task),
    },
    multiplicityPart(task),
  ];
  const reading = divisionReading(task, f, divisor, [quotient, remainder]);
  return new PartsMarker(task, parts, { format: 'horner', names: { f }, ...reading });
}
