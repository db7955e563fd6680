import type Fraction from 'fraction.js';
import { Q, rational } from '../../../src/algebra/fields/rationals.js';
import { Polynomial } from '../../../src/algebra/polynomials/polynomial.js';
import type { Random } from '../../../src/solution/random.js';

type Rational = Polynomial<Fraction>;

/** With small whole coefficients, none of them zero. */
export const smallPolynomial = (random: Random, degree: number, bound: number, leading = 1): Rational =>
  Polynomial.fromIntegers(Q, [...Array.from({ length: degree }, () => random.nonZero(bound)), leading]);

/** The monic polynomial with these whole roots. */
export function withRoots(...roots: number[]): Rational {
  const one = Polynomial.fromIntegers(Q, [1]);
  return roots.reduce((f, root) => f.mul(one.linear(rational(root))), one);
}

/** Climbs Euclid's chain from `gcd` with linear quotients, so that it takes so many divisions and has no fractions. */
export function pairWithGcd(random: Random, gcd: Rational, divisions: number): [Rational, Rational] {
  let [f, g] = [gcd, gcd.with([])];
  for (let k = 0; k < divisions; k++) {
    const sign = Polynomial.fromIntegers(Q, [random.pick([1, -1])]);
    [f, g] = [f.mul(smallPolynomial(random, 1, 3)).add(g.mul(sign)), f];
  }
  return [f, g];
}
