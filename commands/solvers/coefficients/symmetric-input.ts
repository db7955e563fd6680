import * as E from '../../../src/algebra/expressions/expression.js';
import { ParameterField, type Parametric } from '../../../src/algebra/fields/parameters.js';
import type { Multinomial } from '../../../src/algebra/multinomials/multinomial.js';
import { collectedIn, inLetters } from '../../../src/algebra/multinomials/relettering.js';

/** Turns the pasted `x3` of an expression that was read with indices back into x³, but not an a₂ beside a₁. */
export function indicesAsPowers(expr: E.Expr, letters = E.lettersOf(expr)): E.Expr {
  const [, name, digits] = (expr.kind === 'letter' && /^(\D+)([2-9]|[1-9]\d+)$/.exec(expr.name)) || [];
  if (name === undefined || letters.some((other) => other === `${name}0` || other === `${name}1`))
    return E.mapChildren(expr, (child) => indicesAsPowers(child, letters));
  return { ...E.power({ kind: 'letter', name, at: expr.at }, E.integer(BigInt(digits))), at: expr.at };
}

/** Takes a fraction in all the letters of `field` to one in some of them, with `parameters` in its coefficients. */
export function withParameters(
  { base }: ParameterField<unknown>,
  parameters: readonly string[],
): (value: Parametric<unknown>, letters: readonly string[]) => Parametric<unknown> & { readonly scale: unknown } {
  const numbers = parameters.length > 0 ? new ParameterField(base, parameters) : undefined;
  return ({ numerator, denominator }, letters) => {
    const [above, below] = [numerator, denominator].map(
      (form): Multinomial<unknown> => (numbers ? collectedIn(form, letters, numbers) : inLetters(form, letters)),
    );
    const scale = below.leading;
    return { numerator: above.divideExactly(below.constant(scale)), denominator: below.monic(), scale };
  };
}
