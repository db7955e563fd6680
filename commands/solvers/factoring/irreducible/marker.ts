import * as E from '../../../../src/algebra/expressions/expression.js';
import { familyOf, memberOf } from '../../../../src/algebra/factoring/families.js';
import type { Marker } from '../../../../src/checker/answers/marker.js';
import { IRREDUCIBLE } from '../../../../src/checker/answers/properties.js';
import { YesNoMarker } from '../../../../src/checker/answers/yes-no.js';
import { readLines } from '../../../../src/checker/reading/lines.js';
import type { Task } from '../../../../src/checker/task.js';
import { isConstant } from '../../../../src/checker/values/arithmetic.js';
import { divides } from '../../../../src/checker/values/comparison.js';
import { factorsOf } from '../../../../src/checker/values/forms.js';
import { multinomialsOf } from '../../../../src/checker/values/letters.js';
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
  const family = familyOf(f);
  // A family is refuted by a factor of the member that refutes it.
  const subject = family ? memberOf(family, Number(answer.counterexample ?? 1)) : f;
  const isInLetters = E.lettersOf(subject).length > 1;
  // That one member of xⁿ − 4 is irreducible says nothing of them all, nor does x² − 1 of x² + y² − 1.
  const isOfOneMember = (clause: string): boolean =>
    /\p{L}\s*=\s*\d/u.test(clause) && (isInLetters || (family !== undefined && IRREDUCIBLE.affirms.test(clause)));
  const isRoot = (point: E.Expr): boolean =>
    !isInLetters && arithmetic.isZero(E.substitute(subject, new Map([[variable, point]])));
  const isProperFactor = ({ base }: { base: E.Expr }): boolean => {
    if (isConstant(base)) return false;
    if (!isInLetters) return !arithmetic.areAssociates(base, subject) && divides(base, subject, arithmetic);
    const [part, whole] = multinomialsOf([base, subject], arithmetic);
    return whole?.tryDivide(part)?.isConstant === false;
  };
  const hasFactor = (value: E.Expr): boolean => factorsOf(value).some(isProperFactor);
  return new YesNoMarker(
    answer.irreducible === true,
    {
      ...(family ? ALWAYS_IRREDUCIBLE : IRREDUCIBLE),
      isAside: (clause) =>
        IRREDUCIBLE.isAside(clause) || isInOtherField(clause) || isOfOneMember(clause) || isOfAnother(clause),
      isWitness: (value) => (isConstant(value) ? isRoot(value) : hasFactor(value)),
      isShownBy: (sides, [head]) =>
        sides.some(hasFactor) || (head.kind === 'call' && head.args.some(isConstant) && isRoot(head.args[0])),
    },
    { f },
  );
}
