import type { Expr } from '../../../../src/algebra/expressions/expression.js';
import type { Marker } from '../../../../src/checker/answers/marker.js';
import { PRIME } from '../../../../src/checker/answers/properties.js';
import { type Property, YesNoMarker } from '../../../../src/checker/answers/yes-no.js';
import type { Task } from '../../../../src/checker/task.js';
import { factorsOf } from '../../../../src/checker/values/forms.js';
import { integerOf } from '../../../../src/checker/values/functions.js';

/** “7 is prime”, “the prime 7”. */
const NUMBERED = /\d.*(прост|составн|prime|composite)|(простое|prime)( число| number)? \d+$/;

export function primeMarker({ answer, args: [given] }: Task): Marker {
  const n = integerOf(given) ?? 0n;
  const isDivisor = ({ base }: { base: Expr }): boolean =>
    base.kind === 'number' && base.value.d === 1n && base.value.n > 1n && base.value.n < n && n % base.value.n === 0n;
  const isWitness = (value: Expr): boolean => factorsOf(value).every(isDivisor);
  const property: Property = {
    ...PRIME,
    subject: `${n}`,
    isNeither: n < 2n,
    isAside: (clause) => PRIME.isAside(clause) || (NUMBERED.test(clause) && !clause.includes(`${n}`)),
    isWitness,
    isShownBy: (sides) =>
      sides.some((side) => factorsOf(side).some(isDivisor)) &&
      sides.some((side) => [side, ...factorsOf(side).map(({ base }) => base)].some((part) => integerOf(part) === n)),
  };
  return new YesNoMarker(answer.prime === true, property, { n: given });
}
