import * as E from '../../../../src/algebra/expressions/expression.js';
import { plain } from '../../../../src/notation/plain.js';
import type { Random } from '../../../../src/solution/random.js';
import type { Level } from '../../../../src/solution/solver.js';
import { radical, SQUAREFREE } from '../practice.js';

const CUBEFREE = [2, 3, 5, 6, 7];

export function minpolyExercise(random: Random, level: Level): string {
  const [m, n] = random.sample(SQUAREFREE, 2);
  const shift = E.integer(random.nonZero(5));
  if (level === 1) return plain(E.sum(shift, radical(random.nonZero(3), m)));
  const cubeRoot = radical(random.nonZero(1), random.pick(CUBEFREE), 3);
  const squareRoots = E.sum(radical(1, m), radical(random.nonZero(1), n));
  if (level === 2) return plain(random.pick([E.sum(shift, cubeRoot), squareRoots]));
  const p = random.pick([2, 3, 5]);
  const fourthRoots = E.sum(radical(random.nonZero(2), p), radical(random.nonZero(2), p, 4));
  const cubeRoots = E.sum(radical(random.nonZero(2), p, 3), radical(random.nonZero(2), p * p, 3));
  return plain(random.pick([E.sum(E.integer(random.nonZero(2)), squareRoots), fourthRoots, cubeRoots]));
}
