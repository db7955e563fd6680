import type { Domain } from '../../../src/algebra/expressions/domain.js';
import * as E from '../../../src/algebra/expressions/expression.js';
import {
  expressFactorization,
  type Factorization,
  type Power,
  tidied,
} from '../../../src/algebra/factoring/factorization.js';
import { factorize } from '../../../src/algebra/factoring/factorize.js';
import { rational } from '../../../src/algebra/fields/rationals.js';
import type { PartialFraction } from '../../../src/algebra/fractions/partial-fractions.js';
import type { Ratio } from '../../../src/algebra/fractions/ratio.js';
import { lcm } from '../../../src/algebra/integers/integers.js';
import { withoutFractions } from '../../../src/algebra/polynomials/denominators.js';
import type { Polynomial } from '../../../src/algebra/polynomials/polynomial.js';
import { type Tex, toTex } from '../../../src/notation/tex.js';

/** Above this degree, factors are no easier to read than the expanded form. */
const MAX_DEGREE_FACTORED = 12;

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
export function expressFraction<T>({ numerator, factor, power }: PartialFraction<T>): E.Expr {
  const denominator = writtenDenominator(E.sum(...numerator.coefficients.map((c) => factor.field.express(c))));
  const whole = denominator === 1n ? numerator : numerator.scale(factor.field.fromRational(rational(denominator)));
  const below = E.product(E.integer(denominator), E.power(factor.express(), power));
  return signedQuotient(whole.express(), below);
}

export const asTyped = <T>({ numerator, denominator }: Ratio<T>): E.Expr =>
  E.quotient(numerator.express(), denominator.express());

/** The denominator of a fraction typed as f; g or f/g, with each factor multiplied out, if g is a product or a power. */
export function typedProduct(exprs: readonly E.Expr[], fraction: Ratio<unknown>, domain: Domain): Tex | undefined {
  const [first, second] = exprs;
  const below = second ?? (first.kind === 'quotient' ? first.denominator : undefined);
  if (below?.kind !== 'product' && below?.kind !== 'power') return undefined;
  const { numerator, denominator } = domain.ratio(below);
  if (denominator.degree > 0 || !numerator.equals(fraction.denominator)) return undefined;
  const tidy = (part: E.Expr): E.Expr => {
    if (part.kind === 'product') return E.product(...part.factors.map(tidy));
    const isBracket = part.kind === 'power' && part.base.kind === 'sum';
    return isBracket ? E.power(tidy(part.base), part.exponent) : domain.ratio(part).express();
  };
  const written = toTex(tidy(below));
  return written === toTex(numerator) ? undefined : written;
}

/** Numerator and denominator as products, where that is short: n(n + 1)(2n + 1)/6. */
export function expressFactored<T>(ratio: Ratio<T>): E.Expr {
  const { numerator, denominator } = ratio;
  const { field } = numerator;
  const degree = Math.max(numerator.degree, denominator.degree);
  const isRational = numerator.rationalCoefficients() && denominator.rationalCoefficients();
  if (numerator.isZero || degree > MAX_DEGREE_FACTORED || !isRational) return ratio.express();
  const size = ({ factor }: Power<T>): number => Number(field.toRational(factor.leading)?.n);
  const factored = (f: Polynomial<T>): Factorization<T> => {
    const { constant, factors } = tidied(f, f.degree > 0 ? factorize(f).factors : []);
    return { constant, factors: factors.toSorted((a, b) => a.factor.degree - b.factor.degree || size(a) - size(b)) };
  };
  const [above, below] = [factored(numerator), factored(denominator)];
  const constant = withoutFractions(numerator.with([field.div(above.constant, below.constant)]));
  return E.quotient(
    expressFactorization({ ...above, constant: constant.whole.leading }, numerator),
    expressFactorization({ ...below, constant: constant.denominator }, numerator),
  );
}
