import * as E from '../../../../src/algebra/expressions/expression.js';
import type { Marker } from '../../../../src/checker/answers/marker.js';
import { IRREDUCIBLE } from '../../../../src/checker/answers/properties.js';
import { YesNoMarker } from '../../../../src/checker/answers/yes-no.js';
import { readLines } from '../../../../src/checker/reading/lines.js';
import type { Task } from '../../../../src/checker/task.js';
import { isConstant } from '../../../../src/checker/values/arithmetic.js';
import { divides } from '../../../../src/checker/values/comparison.js';
import { factorsOf } from '../../../../src/checker/values/forms.js';
import { extractOptions } from '../../../../src/notation/options.js';
import { attempt, provably, Refusal } from '../../../../src/refusal.js';

export function irreducibleMarker({ answer, args: [f], input, arithmetic, variable }: Task): Marker {
  const isInOtherField = (clause: string): boolean => {
    const named = attempt(() => extractOptions(clause).options);
    if (named instanceof Refusal) return false;
    const isOtherField = named.over !== undefined && named.over !== (input.options.over ?? 'Q');
    return isOtherField || (named.modulus !== undefined && named.modulus !== input.options.modulus);
  };
  const isOfAnother = (clause: string): boolean =>
    readLines([clause], { f })[0].clauses.some(
      ({ readings: [[head, second]], after }) =>
        !second &&
        (IRREDUCIBLE.affirms.test(after) || IRREDUCIBLE.denies.test(after)) &&
        head.kind === 'sum' &&
        provably(() => !arithmetic.areAssociates(head, f)),
    );
  const isRoot = (point: E.Expr): boolean => arithmetic.isZero(E.substitute(f, new Map([[variable, point]])));
  const isProperFactor = ({ base }: { base: E.Expr }): boolean =>
    !isConstant(base) && !arithmetic.areAssociates(base, f) && divides(base, f, arithmetic);
  const hasFactor = (value: E.Expr): boolean => factorsOf(value).some(isProperFactor);
  return new YesNoMarker(
    answer.irreducible === true,
    {
      ...IRREDUCIBLE,
      isAside: (clause) => IRREDUCIBLE.isAside(clause) || isInOtherField(clause) || isOfAnother(clause),
      isWitness: (value) => (isConstant(value) ? isRoot(value) : hasFactor(value)),
      isShownBy: (sides, [head]) =>
        sides.some(hasFactor) || (head.kind === 'call' && head.args.some(isConstant) && isRoot(head.args[0])),
    },
    { f },
  );
}
