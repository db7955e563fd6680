import { type Ground, progressOf } from '../../../../src/algebra/factoring/by-hand.js';
import { type Move, type Poly, splits } from '../../../../src/algebra/factoring/moves.js';
import type { TaskSolver } from '../../../../src/checker/task-solver.js';
import { tex } from '../../../../src/notation/tex.js';
import { Refusal } from '../../../../src/refusal.js';
import { formula, step, text } from '../../../../src/solution/blocks.js';
import { ANY_FIELD, refuseContent } from '../../../../src/solution/ground.js';
import type { Block, Step } from '../../../../src/solution/solution.js';
import type { Translator } from '../../../../src/solution/solver.js';
import { moveSteps } from '../../steps/factoring/moves.js';
import { groundTex } from '../../steps/factoring/notation.js';
import { confirmIrreducible } from '../irreducibility-proof.js';
import { type FieldProblem, groundOf, labelOf, overField, readPolynomial } from '../problem.js';
import { multiplyingBack } from '../verification.js';
import { irreducibleMarker } from './marker.js';
import { irreducibleExercise } from './practice.js';
import { confirmReducible } from './verification.js';
import { wording } from './wording.js';

interface Verdict {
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

function decide(f: Poly, ground: Ground, t: Translator): Verdict {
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

export const irreducible: TaskSolver<FieldProblem> = {
  name: 'irreducible',
  aliases: ['irred', 'eisenstein', 'неприводим', 'неприводимость', 'неприводимый', 'эйзенштейн'],
  subject: 'factoring',
  modular: true,
  fields: ANY_FIELD,
  wording,
  examples: ['/irreducible 2x^5-6x^3+9x+15', '/irreducible x^4+1', '/irreducible x^4+4', '/irreducible x^4+x+1 mod 2'],
  suits: { polynomial: 6 },
  ownHint: 'always',

  read(input) {
    const f = readPolynomial(input);
    if (f.degree === 0) throw new Refusal('domain', 'constant-polynomial');
    refuseContent(input, f);
    return overField(f, input.options.over);
  },

  solve(problem, { t }) {
    const { f } = problem;
    const ground = groundOf(problem);
    const field = groundTex(f, ground);
    const { isIrreducible, steps, verification } = decide(f, ground, t);
    return {
      problem: [formula(tex`${labelOf(f)} = ${f}`), text(t('irreducible-problem', { field }))],
      steps,
      answer: [text(t(isIrreducible ? 'irreducible-yes' : 'irreducible-no', { field }))],
      verification,
      data: { irreducible: isIrreducible },
    };
  },

  practice: irreducibleExercise,

  marker: irreducibleMarker,
};
