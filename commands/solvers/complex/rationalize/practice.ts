import * as E from '../../../../src/algebra/expressions/expression.js';
import { Q } from '../../../../src/algebra/fields/rationals.js';
import { Polynomial } from '../../../../src/algebra/polynomials/polynomial.js';
import { resultant } from '../../../../src/algebra/resultants/resultant.js';
import { plain } from '../../../../src/notation/plain.js';
import type { Random } from '../../../../src/solution/random.js';
import type { Level } from '../../../../src/solution/solver.js';
import { radical, SQUAREFREE } from '../practice.js';

/** Over radicals the numerator is a multiple of the norm of the denominator, so the answer has whole coefficients. */
export function rationalizeExercise(random: Random, level: Level): string {
  const fraction = (above: number, below: E.Expr): string => plain(E.quotient(E.integer(Math.abs(above)), below));
  if (level === 1) {
    const [m, n] = random.sample([1, ...SQUAREFREE], 2).sort((a, b) => b - a);
    return fraction((m - n) * random.integer(1, 3), E.sum(radical(1, m), radical(random.nonZero(1), n)));
  }
  const p = random.pick([2, 3]);
  const [a, b] = [random.nonZero(2), random.nonZero(2)];
  const f = Polynomial.fromIntegers(Q, [a, b, 1], 'a');
  if (level === 2) {
    const norm = resultant(Polynomial.fromIntegers(Q, [-p, 0, 0, 1]), f);
    return fraction(Number(norm.n), E.sum(radical(1, p * p, 3), radical(b, p, 3), E.integer(a)));
  }
  // Irreducible by Eisenstein's criterion.
  const equation = Polynomial.fromIntegers(Q, [p * random.nonZero(1), p * random.nonZero(2), 0, 1], 'a');
  const numerator = Polynomial.fromIntegers(Q, [random.nonZero(3), 1], 'a');
  return `${plain(E.quotient(numerator.express(), f.express()))}; ${plain(equation)} = 0`;
}
