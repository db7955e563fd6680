import type { Domain } from '../../../src/algebra/expressions/domain.js';
import { isReal } from '../../../src/algebra/fields/surd.js';
import type { RealPolynomial } from '../../../src/algebra/location/real-numbers.js';
import { isOverSurds } from '../../../src/algebra/polynomials/coefficients.js';
import type { Equation } from '../../../src/notation/input.js';
import { Refusal } from '../../../src/refusal.js';

/** The polynomial whose roots solve the equation. Refuses zero, and coefficients that have no sign. */
export function realPolynomial({ left, right }: Equation, domain: Domain): RealPolynomial {
  const f = domain.polynomial(left).sub(domain.polynomial(right));
  if (f.isZero) throw new Refusal('domain', 'zero-polynomial');
  if (!isOverSurds(f) || !f.coefficients.every(isReal))
    throw new Refusal('domain', 'coefficients-not-real', {}, left.at);
  return f;
}
