import { type Ground, progressOf } from '../../src/algebra/factoring/by-hand.js';
import { factorize } from '../../src/algebra/factoring/factorize.js';
import { type Move, type Poly, splits } from '../../src/algebra/factoring/moves.js';
import { tex } from '../../src/notation/tex.js';
import { Refusal, verify } from '../../src/refusal.js';
import { formula, step, text } from '../../src/solution/blocks.js';
import type { Block, Step } from '../../src/solution/solution.js';
import type { Solver, Translator } from '../../src/solution/solver.js';
import { moveSteps } from '../steps/factoring/moves.js';
import { groundTex } from '../steps/factoring/notation.js';
import { multiplyingBack } from './multiplying-back.js';
import { irreducibleExercise } from './practice.js';
import { type FieldProblem, groundOf, labelOf, overField, readPolynomial } from './problem.js';

interface Verdict {
  readonly isIrreducible: boolean;
  readonly steps: readonly Step[];
  readonly verification: readonly Block[];
}

/** Up to this degree the general algorithm is quick enough to confirm a proof. */
const MAX_CONFIRMED_DEGREE = 16;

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
  const evident = (isIrreducible: boolean, reason: string): Verdict => ({
    isIrreducible,
    steps: [step(t(reason, { degree: f.degree }))],
    verification: [],
  });
  if (f.degree === 1) return evident(true, 'factor-linear');
  if (ground === 'C' || (ground === 'R' && f.degree > 2)) return evident(false, `irreducible-over-${ground}`);
  if (f.terms().length === 1) return evident(false, 'irreducible-monomial');

  const moves = decidingMoves(f, ground);
  const steps = moves.flatMap((move) => moveSteps(move, ground, t));
  const split = moves.find(splits);
  if (split) {
    const verification = multiplyingBack(f, split.parts);
    return { isIrreducible: false, steps: [...steps, step(t('irreducible-split'))], verification };
  }
  const isConfirmed = ground !== 'R' && f.degree <= MAX_CONFIRMED_DEGREE;
  if (isConfirmed) verify(factorize(f, ground).factors[0].factor.degree === f.degree, 'there is no factor');
  const isIndependent = moves.every(({ kind }) => !['lifting', 'norm', 'degree-classes'].includes(kind));
  const verification = isConfirmed && isIndependent && f.degree > 2 ? [text(t('irreducible-confirmed'))] : [];
  return { isIrreducible: true, steps, verification };
}

export const irreducible: Solver<FieldProblem> = {
  name: 'irreducible',
  aliases: ['irred', 'eisenstein', 'неприводим', 'неприводимость', 'неприводимый', 'эйзенштейн'],
  subject: 'factoring',
  modular: true,
  examples: ['/irreducible 2x^5-6x^3+9x+15', '/irreducible x^4+1', '/irreducible x^4+4', '/irreducible x^4+x+1 mod 2'],

  read(input) {
    const f = readPolynomial(input);
    if (f.degree === 0) throw new Refusal('domain', 'constant-polynomial');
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
};
