import * as E from '../../../../src/algebra/expressions/expression.js';
import { collect, expressFactorization, multiplyOut, once } from '../../../../src/algebra/factoring/factorization.js';
import { Q } from '../../../../src/algebra/fields/rationals.js';
import { numeratorsOver } from '../../../../src/algebra/fractions/partial-fractions.js';
import { generalForm } from '../../../../src/algebra/fractions/undetermined-numerators.js';
import { Polynomial } from '../../../../src/algebra/polynomials/polynomial.js';
import { plain } from '../../../../src/notation/plain.js';
import type { Random } from '../../../../src/solution/random.js';
import type { Level } from '../../../../src/solution/solver.js';

/** Quadratics with no real roots, lowest power first. */
const QUADRATICS = [
  [1, 0, 1],
  [2, 0, 1],
  [4, 0, 1],
  [1, 1, 1],
  [1, -1, 1],
  [2, 2, 1],
  [2, -2, 1],
];

/** Two simple roots; then three unknowns of any kind; then four, with a whole part. Every coefficient is whole. */
export function practiceFraction(random: Random, level: Level): string {
  const polynomial = (coefficients: number[]) => Polynomial.fromIntegers(Q, coefficients);
  const bound = level === 1 ? 5 : 3;
  const [a, b, c] = random.distinct(3, -bound, bound).map((root) => polynomial([-root, 1]));
  const q = polynomial(random.pick(QUADRATICS));
  const shapes = {
    1: [[a, b]],
    2: [
      [a, b, c],
      [a, a, b],
      [a, q],
    ],
    3: [
      [a, a, q],
      [a, b, q],
      [a, a, b, b],
    ],
  };
  const factorization = { constant: Q.one, factors: collect(random.pick(shapes[level]).map(once)) };
  const denominator = multiplyOut(factorization, a);
  const fractions = generalForm(factorization.factors).map(({ factor, power }) => ({
    numerator: polynomial(Array.from({ length: factor.degree }, () => random.nonZero(bound))),
    factor,
    power,
  }));
  const whole = polynomial(level === 3 ? [random.nonZero(2)] : []);
  const numerator = numeratorsOver(denominator, fractions).reduce((f, g) => f.add(g), whole.mul(denominator));
  return plain(
    E.quotient(numerator.express(), level === 1 ? denominator.express() : expressFactorization(factorization, a)),
  );
}
