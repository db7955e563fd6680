import { type Ground, progressOf } from '../../../../src/algebra/factoring/by-hand.js';
import { type Move, type Poly, splits } from '../../../../src/algebra/factoring/moves.js';
import { step } from '../../../../src/solution/blocks.js';
import type { Block, Step } from '../../../../src/solution/solution.js';
import type { Translator } from '../../../../src/solution/solver.js';
import { moveSteps } from '../../steps/factoring/moves.js';
import { confirmIrreducible } from '../irreducibility-proof.js';
import { multiplyingBack } from '../verification.js';
import { confirmReducible } from './verification.js';

export interface Verdict {
  readonly isIrreducible: boolean;
  readonly steps: readonly Step[];
  readonly verification: readonly Block[];
}

/** The moves up to the first that finds a divisor. */
function decidingMoves(f: Poly, ground: Ground): Move[] {
  const moves: Move[] = [];
  for (const progress of progressOf(f, ground)) {
    if (!('move' in progress)) continue;
    moves.push(progress.move);
    if (splits(progress.move)) break;
  }
  return moves;
}

export function decide(f: Poly, ground: Ground, t: Translator): Verdict {
  const evident = (isIrreducible: boolean, reason: string, verification: Block[] = []): Verdict => ({
    isIrreducible,
    steps: [step(t(reason, { degree: f.degree }))],
    verification,
  });
  if (f.degree === 1) return evident(true, 'factor-linear');
  if (ground === 'C' || (ground === 'R' && f.degree > 2))
    return evident(false, `irreducible-over-${ground}`, confirmReducible(f, ground));
  if (f.terms().length === 1) return evident(false, 'irreducible-monomial');

  const moves = decidingMoves(f, ground);
  const steps = moves.flatMap((move) => moveSteps(move, ground, t, { f, isNamed: true }));
  const split = moves.find(splits);
  if (split) {
    const verification = multiplyingBack(f, split.parts);
    return { isIrreducible: false, steps: [...steps, step(t('irreducible-split'))], verification };
  }
  return { isIrreducible: true, steps, verification: confirmIrreducible(f, ground, moves, t) };
}
