import * as E from '../../../../src/algebra/expressions/expression.js';
import { Q, rational } from '../../../../src/algebra/fields/rationals.js';
import { expandedDeterminant } from '../../../../src/algebra/resultants/sylvester.js';
import { plain } from '../../../../src/notation/plain.js';
import type { Random } from '../../../../src/solution/random.js';
import type { Level } from '../../../../src/solution/solver.js';

const [X, Y, Z] = ['x', 'y', 'z'].map(E.letter);

/** Σ coefficient · monomial = its value at the solution. */
function equation(coefficients: readonly number[], monomials: readonly E.Expr[], values: readonly number[]): string {
  const left = E.sum(...coefficients.map((c, k) => E.product(E.integer(c), monomials[k])));
  return `${plain(left)} = ${coefficients.reduce((sum, c, k) => sum + c * values[k], 0)}`;
}

function linear(random: Random, letters: readonly E.Expr[], bound: number): string {
  const rows = letters.map((_, k) =>
    letters.map((_, j) => (j > 0 ? random.nonZero(bound) : k === 0 ? 1 : random.integer(1, bound))),
  );
  if (
    Q.isZero(
      expandedDeterminant(
        Q,
        rows.map((row) => row.map((c) => rational(c))),
      ),
    )
  )
    return linear(random, letters, bound);
  const solution = letters.map(() => random.nonZero(bound + 1));
  return rows.map((row) => equation(row, letters, solution)).join('; ');
}

/** A line x ± y = c and a conic, which meet in two whole points. */
function lineAndConic(random: Random): string {
  const [x, y] = random.sample([-6, -5, -4, -3, -2, -1, 1, 2, 3, 4, 5, 6], 2);
  const conic = random.pick([
    [1, 0, 1],
    [0, 1, 0],
    [1, 1, 1],
    [1, -1, 1],
  ]);
  const line = equation([1, x === -y ? 1 : random.pick([1, -1])], [X, Y], [x, y]);
  return `${line}; ${equation(conic, [E.power(X, 2), E.product(X, Y), E.power(Y, 2)], [x * x, x * y, y * y])}`;
}

export function exercise(random: Random, level: Level): string {
  if (level === 3) return lineAndConic(random);
  return level === 1 ? linear(random, [X, Y], 5) : linear(random, [X, Y, Z], 3);
}
