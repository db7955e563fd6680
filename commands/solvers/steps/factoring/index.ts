import type { HandFactoring } from '../../../../src/algebra/factoring/by-hand.js';
import { step } from '../../../../src/solution/blocks.js';
import type { Step } from '../../../../src/solution/solution.js';
import type { Translator } from '../../../../src/solution/solver.js';
import type { Subject } from '../rational-roots.js';
import { moveSteps } from './moves.js';

const MAX_MOVES = 14;

/** How a polynomial was factored exactly; nothing for a linear one. The caller writes the product that comes of it. */
export function factoringSteps({ moves, ground }: HandFactoring<unknown>, t: Translator, subject?: Subject): Step[] {
  const steps = moves.slice(0, MAX_MOVES).flatMap((move) => moveSteps(move, ground, t, subject));
  return moves.length > MAX_MOVES ? [...steps, step(t('factor-and-so-on'))] : steps;
}
