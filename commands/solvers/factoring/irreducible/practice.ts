import { shift } from '../../../../src/algebra/division/horner.js';
import { rational } from '../../../../src/algebra/fields/rationals.js';
import { plain } from '../../../../src/notation/plain.js';
import type { Random } from '../../../../src/solution/random.js';
import type { Level } from '../../../../src/solution/solver.js';
import { irreducibleOf, linears, polynomial, product, type Rationals } from '../practice.js';

function eisensteinPolynomial(random: Random, degree: number, prime: number, bound: number): Rationals {
  const middle = Array.from({ length: degree - 1 }, () => prime * random.integer(-bound, bound));
  return polynomial(1, ...middle, prime * random.pick([1, -1, prime + 1, -prime - 1]));
}

/** Half are irreducible: by roots, by Eisenstein's criterion, by the criterion after a shift. */
export function irreducibleExercise(random: Random, level: Level): string {
  const isIrreducible = random.pick([true, false]);
  const [linear] = linears(random, 1, 3);
  if (level === 1)
    return isIrreducible ? plain(irreducibleOf(random, 3, 6)) : product(linear, irreducibleOf(random, 2, 3));
  if (level === 2)
    return isIrreducible
      ? plain(eisensteinPolynomial(random, 5, random.pick([2, 3, 5]), 3))
      : product(linear, irreducibleOf(random, 4, 4));
  return isIrreducible
    ? plain(shift(eisensteinPolynomial(random, 4, random.pick([2, 3]), 1), rational(random.nonZero(1))))
    : product(irreducibleOf(random, 2, 3), irreducibleOf(random, 2, 3));
}
