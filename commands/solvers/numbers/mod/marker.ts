import type { Marker } from '../../../../src/checker/answers/marker.js';
import { valueMarker } from '../../../../src/checker/answers/single-value.js';
import { note } from '../../../../src/checker/outcome.js';
import type { Task } from '../../../../src/checker/task.js';
import { isNumeral } from '../../../../src/checker/values/forms.js';
import { integerOf } from '../../../../src/checker/values/functions.js';
import { plain } from '../../../../src/notation/plain.js';

export function modMarker(task: Task): Marker {
  const modulus = task.arithmetic.setting.modulus as bigint;
  return valueMarker(
    task,
    'residue',
    {
      names: /^[rx]$/,
      words: /остат|вычет|remainder|residue/,
      // Among few residues, a step on the way may well equal the answer by chance.
      isReachedFrom: (_, { values }) => plain(values[0]) === plain(task.args[0]),
      form(value) {
        const residue = isNumeral(value) ? integerOf(value) : undefined;
        return residue !== undefined && residue >= 0n && residue < modulus
          ? undefined
          : note('least-residue', { last: `${modulus - 1n}` });
      },
    },
    {},
    { isUnsigned: true },
  );
}
