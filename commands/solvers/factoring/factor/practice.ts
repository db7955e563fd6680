import type { Random } from '../../../../src/solution/random.js';
import type { Level } from '../../../../src/solution/solver.js';
import { fractional, irreducibleOf, linears, product } from '../practice.js';

/** A cubic with a whole root; a quartic with a fractional root; a quartic with no rational root. */
export function factorExercise(random: Random, level: Level): string {
  if (level === 1) return product(...linears(random, 1, 4), irreducibleOf(random, 2, 5));
  if (level === 2)
    return product(...linears(random, 1, 3), fractional(random, random.integer(2, 3)), irreducibleOf(random, 2, 3));
  return product(irreducibleOf(random, 2, 3), irreducibleOf(random, 2, 5));
}
