import * as E from '../../../src/algebra/expressions/expression.js';
import { rational } from '../../../src/algebra/fields/rationals.js';
import type { PartialFraction } from '../../../src/algebra/fractions/partial-fractions.js';
import { lcm } from '../../../src/algebra/integers/integers.js';

/** A fraction with the minus of its first term in front: −(2x + 4)/9 for (−2x − 4)/9. */
export function signedQuotient(above: E.Expr, below: E.Expr): E.Expr {
  const isNegative = above.kind === 'sum' && above.terms[0].kind === 'negation';
  return E.quotient(isNegative ? E.negate(E.sum(...above.terms.map(E.negate))) : above, below);
}

/** The denominator that a number is written with, which under nested radicals is not that of its terms. */
function writtenDenominator(expr: E.Expr): bigint {
  if (expr.kind === 'number') return expr.value.d;
  if (expr.kind === 'quotient' && expr.denominator.kind === 'number') return expr.denominator.value.n;
  return expr.kind === 'root' ? 1n : E.children(expr).map(writtenDenominator).reduce(lcm, 1n);
}

/** As one writes it by hand, with no fraction in the numerator: 2/(9(x − 1)). */
export const expressFraction = <T>(fraction: PartialFraction<T>): E.Expr => expressFractionOver(fraction, E.ONE);

/** The same with one more factor below the line. */
export function expressFractionOver<T>({ numerator, factor, power }: PartialFraction<T>, constant: E.Expr): E.Expr {
  const denominator = writtenDenominator(E.sum(...numerator.coefficients.map((c) => factor.field.express(c))));
  const whole = denominator === 1n ? numerator : numerator.scale(factor.field.fromRational(rational(denominator)));
  const below = E.product(E.integer(denominator), constant, E.power(factor.express(), power));
  return signedQuotient(whole.express(), below);
}
