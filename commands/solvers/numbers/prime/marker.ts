import type { Marker } from '../../../../src/checker/answers/marker.js';
import { type Property, YesNoMarker } from '../../../../src/checker/answers/words.js';
import type { Task } from '../../../../src/checker/task.js';
import { integerOf } from '../../../../src/checker/values/functions.js';

const PRIME: Property = {
  affirms: /(?<!\p{L})(прост(ое|ым|о)|prime)(?!\p{L})(?!\s+(divisor|factor|p\b|below|up|множ|делит))/u,
  denies: /составн(ое|ым)|непрост(ое|ым)|composite/,
};

export function primeMarker({ answer, args: [n] }: Task): Marker {
  return new YesNoMarker(answer.prime === true, { ...PRIME, isNeither: (integerOf(n) ?? 0n) < 2n }, { n });
}
