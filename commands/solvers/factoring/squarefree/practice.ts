import type { Random } from '../../../../src/solution/random.js';
import type { Level } from '../../../../src/solution/solver.js';
import { irreducibleOf, linears, product } from '../practice.js';

export function squarefreeExercise(random: Random, level: Level): string {
  const [a, b] = linears(random, 2, level === 1 ? 6 : 4);
  if (level === 1) return product(a.pow(2), b);
  if (level === 2) return random.pick([product(a.pow(3), b.pow(2)), product(a.pow(3), irreducibleOf(random, 2, 3))]);
  return product(irreducibleOf(random, 2, 2).pow(2), random.pick([a.pow(3), a.pow(2).mul(b)]));
}
