import { expressFactorization, tidied } from '../../../../src/algebra/factoring/factorization.js';
import type { Poly } from '../../../../src/algebra/factoring/moves.js';
import { squarefree as separate } from '../../../../src/algebra/factoring/squarefree.js';
import type { TaskSolver } from '../../../../src/checker/task-solver.js';
import { plain } from '../../../../src/notation/plain.js';
import { brief, tex } from '../../../../src/notation/tex.js';
import { formula, step } from '../../../../src/solution/blocks.js';
import { ANY_FIELD } from '../../../../src/solution/ground.js';
import type { Step } from '../../../../src/solution/solution.js';
import type { Translator } from '../../../../src/solution/solver.js';
import { nameOf } from '../../steps/factoring/notation.js';
import { type InLetters, readInLetters } from '../../steps/letters/problem.js';
import { moduloNote } from '../../steps/modulo.js';
import { labelOf, readExpression, readPolynomial } from '../problem.js';
import { multiplyingBack } from '../verification.js';
import { separateLetters } from './letters.js';
import { squarefreeMarker } from './marker.js';
import { squarefreeExercise } from './practice.js';
import { separationSteps } from './steps.js';
import { wording } from './wording.js';

function stepsFor(f: Poly, t: Translator): Step[] {
  if (f.degree <= 1) return [step(t(f.degree === 0 ? 'factor-constant' : 'squarefree-linear'))];
  const monic = f.monic();
  if (monic.equals(f)) return separationSteps(f, nameOf(f), t);
  return [step(t('squarefree-monic'), tex`g = ${brief(monic)}`), ...separationSteps(monic, 'g', t)];
}

export const squarefree: TaskSolver<{ f: Poly } | InLetters> = {
  name: 'squarefree',
  aliases: ['sqf', 'sqfree', 'кратные', 'отделить'],
  subject: 'factoring',
  modular: true,
  fields: ANY_FIELD,
  wording,
  examples: ['/squarefree x^4-6x^2-8x-3', '/squarefree x^8+2x^6-2x^2-1', '/squarefree x^7+x^6+x+1 mod 3'],
  suits: { polynomial: 5 },

  read(input) {
    const expr = readExpression(input);
    return readInLetters(input, [expr]) ?? { f: readPolynomial(input, expr) };
  },

  solve(problem, { t }) {
    if ('written' in problem) return separateLetters(problem, t);
    const { f } = problem;
    const result = tidied(f, separate(f).factors);
    return {
      problem: [formula(tex`${labelOf(f)} = ${f}`), ...moduloNote(f.field, t)],
      steps: stepsFor(f, t),
      answer: [formula(tex`${labelOf(f)} = ${expressFactorization(result, f)}`)],
      verification: multiplyingBack(f, result.factors),
      data: {
        constant: plain(f.field.express(result.constant)),
        factors: result.factors.map(({ factor, multiplicity }) => ({ factor: plain(factor), multiplicity })),
      },
    };
  },

  practice: squarefreeExercise,

  marker: squarefreeMarker,
};
