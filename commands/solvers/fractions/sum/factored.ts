import * as E from '../../../../src/algebra/expressions/expression.js';
import {
  expressFactorization,
  type Factorization,
  type Power,
  tidied,
} from '../../../../src/algebra/factoring/factorization.js';
import { factorize } from '../../../../src/algebra/factoring/factorize.js';
import type { Ratio } from '../../../../src/algebra/fractions/ratio.js';
import { withoutFractions } from '../../../../src/algebra/polynomials/denominators.js';
import type { Polynomial } from '../../../../src/algebra/polynomials/polynomial.js';

/** Above this degree, factors are no easier to read than the expanded form. */
const MAX_DEGREE_FACTORED = 12;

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
