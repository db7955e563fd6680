import { Q, rational } from '../../src/algebra/fields/rationals.js';
import { Polynomial } from '../../src/algebra/polynomial.js';
import type { Random } from '../../src/solution/random.js';

/** With small whole coefficients, of which the last is not zero. */
export function smallPolynomial(random: Random, degree: number, bound: number, leading = 1): Polynomial<unknown> {
  const middle = Array.from({ length: degree - 1 }, () => random.integer(-bound, bound));
  return Polynomial.fromIntegers(Q, [random.nonZero(bound), ...middle, leading]);
}

export function withRoots(...roots: number[]): Polynomial<unknown> {
  const one = Polynomial.fromIntegers(Q, [1]);
  return roots.reduce((f, root) => f.mul(one.linear(rational(root))), one);
}
