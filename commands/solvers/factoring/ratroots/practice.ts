import type { Random } from '../../../../src/solution/random.js';
import type { Level } from '../../../../src/solution/solver.js';
import { fractional, irreducibleOf, linears, product } from '../practice.js';

export function rationalRootsExercise(random: Random, level: Level): string {
  if (level === 1) return product(...linears(random, 3, 5));
  const [a, b] = linears(random, 2, 3);
  if (level === 2) return product(a, fractional(random, random.integer(2, 3)), irreducibleOf(random, 2, 2));
  return product(b, fractional(random, 2), fractional(random, 3), irreducibleOf(random, 2, 2));
}
