import { resultantIn } from '../../resultants/resultant.js';
import { isNonZero, type Situation, vanishes } from './assumptions.js';
import { coefficientsOf, degreeOf, type Form, leadingOf, type Power, unknownIn } from './forms.js';
import { derivativeOf, discriminantValue } from './quadratics.js';

// A relation such as a³ = 2 cannot be put into the equation, so what follows from it is found by divisibility.

/** Without the terms whose coefficients the relation makes zero. */
export const withoutVanishing = (form: Form, situation: Situation): Form =>
  coefficientsOf(form).reduce(
    (rest, c, power) => (vanishes(c, situation) ? rest.sub(c.mul(unknownIn(form, power))) : rest),
    form,
  );

export const resultantOf = (f: Form, g: Form): Form => resultantIn(f, g, f.letters[0]);

/** The factors with each double root, and each root that two of them or a divisor share, made plain to see. */
export function withSharedRoots(factors: readonly Power[], divisors: readonly Form[], situation: Situation): Power[] {
  const isFirm = (form: Form): boolean => isNonZero(leadingOf(form), situation);
  const lines = [...factors.map(({ factor }) => factor), ...divisors].filter((f) => degreeOf(f) === 1 && isFirm(f));
  const partsOf = (factor: Form): Form[] => {
    if (!isFirm(factor)) return [factor];
    if (degreeOf(factor) === 2 && vanishes(discriminantValue(factor), situation))
      return [derivativeOf(factor), derivativeOf(factor)];
    const line = lines.find((other) => vanishes(resultantOf(factor, other), situation));
    if (line === undefined || degreeOf(factor) === 1) return [line ?? factor];
    // The resultant is the remainder of this multiple of the factor.
    const multiple = factor.mul(leadingOf(line).pow(degreeOf(factor)));
    return [line, multiple.sub(resultantOf(line, factor)).divideExactly(line)];
  };
  return factors.flatMap(({ factor, multiplicity }) => partsOf(factor).map((part) => ({ factor: part, multiplicity })));
}
