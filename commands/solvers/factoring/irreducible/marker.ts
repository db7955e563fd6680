import * as E from '../../../../src/algebra/expressions/expression.js';
import { familyOf } from '../../../../src/algebra/factoring/families.js';
import type { Marker } from '../../../../src/checker/answers/marker.js';
import { IRREDUCIBLE } from '../../../../src/checker/answers/properties.js';
import { YesNoMarker } from '../../../../src/checker/answers/yes-no.js';
import { readLines } from '../../../../src/checker/reading/lines.js';
import type { Task } from '../../../../src/checker/task.js';
import { isConstant } from '../../../../src/checker/values/arithmetic.js';
import { divides } from '../../../../src/checker/values/comparison.js';
import { factorsOf } from '../../../../src/checker/values/forms.js';
import { extractOptions, type Options } from '../../../../src/notation/options.js';
import { plain } from '../../../../src/notation/plain.js';
import { attempt, provably, Refusal } from '../../../../src/refusal.js';

const NOT_ALWAYS = 'не всегда|не (?:при|для) (?:всех|любо|кажд|всяк)|not always|not for (?:all|every|each)';

/** The words for whether all the members of a family are irreducible. */
const ALWAYS_IRREDUCIBLE = {
  affirms: new RegExp(`(?<!(?:${NOT_ALWAYS}).*)${IRREDUCIBLE.affirms.source}(?!.*(?:${NOT_ALWAYS}))`, 'u'),
  denies: new RegExp(`${NOT_ALWAYS}|${IRREDUCIBLE.denies.source}`, 'u'),
};

export function irreducibleMarker({ answer, args: [f], input, arithmetic, variable }: Task): Marker {
  const extensionOf = ({ extension }: Options): string | undefined => extension?.generators.map(plain).sort().join();
  const isInOtherField = (clause: string): boolean => {
    const named = attempt(() => extractOptions(clause).options);
    if (named instanceof Refusal) return false;
    const own = extensionOf(input.options) ?? input.options.over ?? 'Q';
    const isOtherField = (extensionOf(named) ?? named.over ?? own) !== own;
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
  const isFamily = familyOf(f) !== undefined;
  // That one member of xⁿ − 4 is irreducible says nothing of them all.
  const isOfOneMember = (clause: string): boolean =>
    isFamily && /\p{L}\s*=\s*\d/u.test(clause) && IRREDUCIBLE.affirms.test(clause);
  const isRoot = (point: E.Expr): boolean => arithmetic.isZero(E.substitute(f, new Map([[variable, point]])));
  const isProperFactor = ({ base }: { base: E.Expr }): boolean =>
    !isConstant(base) && !arithmetic.areAssociates(base, f) && divides(base, f, arithmetic);
  const hasFactor = (value: E.Expr): boolean => factorsOf(value).some(isProperFactor);
  return new YesNoMarker(
    answer.irreducible === true,
    {
      ...(isFamily ? ALWAYS_IRREDUCIBLE : IRREDUCIBLE),
      isAside: (clause) =>
        IRREDUCIBLE.isAside(clause) || isInOtherField(clause) || isOfOneMember(clause) || isOfAnother(clause),
      isWitness: (value) => (isConstant(value) ? isRoot(value) : hasFactor(value)),
      isShownBy: (sides, [head]) =>
        sides.some(hasFactor) || (head.kind === 'call' && head.args.some(isConstant) && isRoot(head.args[0])),
    },
    { f },
  );
}
