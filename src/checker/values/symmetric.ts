import { fractionsIn } from '../../algebra/expressions/domain.js';
import * as E from '../../algebra/expressions/expression.js';
import { inLetters } from '../../algebra/multinomials/relettering.js';
import { asymmetryOf, reduceSymmetric } from '../../algebra/vieta/symmetric.js';
import { Refusal } from '../../refusal.js';
import type { Arithmetic } from './arithmetic.js';

/** A symmetric expression in these roots, with `elementary` put for σ₁ … σₙ. Any other expression is left as it is. */
export function byVieta(
  expr: E.Expr,
  roots: readonly string[],
  elementary: readonly E.Expr[],
  arithmetic: Arithmetic,
  parameters: readonly string[] = [],
): E.Expr {
  const letters = E.lettersOf(expr).filter((letter) => !parameters.includes(letter));
  if (letters.length === 0 || !letters.every((letter) => roots.includes(letter))) return expr;
  const { numerator, denominator } = fractionsIn(roots, [expr], arithmetic.setting.modulus).fractionOf(expr);
  if (asymmetryOf(numerator, roots) || asymmetryOf(denominator, roots))
    throw new Refusal('domain', 'check-not-symmetric');
  const sigmas = roots.map((_, k) => `e${k + 1}`);
  const [above, below] = [numerator, denominator].map((side) =>
    reduceSymmetric(inLetters(side, [...roots, ...parameters]), sigmas).result.express(),
  );
  return E.substitute(E.quotient(above, below), new Map(sigmas.map((name, k) => [name, elementary[k]])));
}
