import type { Marker } from '../../../../src/checker/answers/marker.js';
import { YesNoMarker } from '../../../../src/checker/answers/words.js';
import { attempt } from '../../../../src/checker/attempt.js';
import type { Task } from '../../../../src/checker/task.js';
import { extractOptions } from '../../../../src/notation/options.js';
import { Refusal } from '../../../../src/refusal.js';
import { IRREDUCIBLE } from '../stated-factors.js';

const REDUCIBLE = /(?<!\p{L})(приводим(ый|ым)?|reducible|(?<=^не )раскладывается(?=[\s.!]*$))(?!\p{L})/u;

export function irreducibleMarker({ answer, args: [f], input }: Task): Marker {
  const isAside = (line: string): boolean => {
    const named = attempt(() => extractOptions(line).options);
    if (named instanceof Refusal) return false;
    const isOtherField = named.over !== undefined && named.over !== (input.options.over ?? 'Q');
    return isOtherField || (named.modulus !== undefined && named.modulus !== input.options.modulus);
  };
  return new YesNoMarker(answer.irreducible === true, { affirms: IRREDUCIBLE, denies: REDUCIBLE, isAside }, { f });
}
