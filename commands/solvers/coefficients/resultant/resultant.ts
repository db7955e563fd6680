import type { Polynomial } from '../../../../src/algebra/polynomials/polynomial.js';
import { resultant as resultantOf } from '../../../../src/algebra/resultants/resultant.js';
import { checkResultantSize } from '../../../../src/algebra/resultants/size.js';
import type { TaskSolver } from '../../../../src/checker/task-solver.js';
import { plain } from '../../../../src/notation/plain.js';
import { tex } from '../../../../src/notation/tex.js';
import { Refusal } from '../../../../src/refusal.js';
import { formula, step } from '../../../../src/solution/blocks.js';
import { ANY_FIELD } from '../../../../src/solution/ground.js';
import { definition } from '../../steps/equations.js';
import { moduloNote } from '../../steps/modulo.js';
import { smallPolynomial } from '../../steps/practice.js';
import { resultantCheck } from '../resultant-verification.js';
import { sylvesterSteps } from '../sylvester-steps.js';
import { meaningOf } from '../written.js';
import { resultantMarker } from './marker.js';
import { wording } from './wording.js';

export const resultant: TaskSolver<Record<'f' | 'g', Polynomial<unknown>>> = {
  name: 'resultant',
  aliases: ['res', 'sylvester', 'результант'],
  subject: 'coefficients',
  modular: true,
  fields: ANY_FIELD,
  wording,
  examples: ['/resultant x^3-2x+5; x^2+x-3', '/resultant x^3+ax+2; x^2-x+a', '/resultant x^2+2x+3; x^3+x+1 mod 7'],
  suits: { several: 7 },

  read(input) {
    const [f, g] = input.polynomials({ min: 2 }, { parameters: true, oddRoots: true });
    if (f.isZero || g.isZero) throw new Refusal('domain', 'zero-polynomial');
    checkResultantSize(f, g);
    return { f, g };
  },

  solve({ f, g }, { t }) {
    const { field } = f;
    const value = resultantOf(f, g);
    const written = field.express(value);
    const meaning = meaningOf(written, [f, g]);
    return {
      problem: [formula(definition('f', f)), formula(definition('g', g)), ...moduloNote(field, t)],
      steps: [...sylvesterSteps(f, g, value, 'g', t), step(t(`resultant-is-${meaning}`))],
      answer: [formula(tex`R(f, g) = ${written}`)],
      verification: resultantCheck(f, g, value, 'g', t),
      data: { value: plain(written) },
    };
  },

  practice(random, level) {
    const [f, g] = [smallPolynomial(random, level === 1 ? 2 : 3, 4), smallPolynomial(random, 2, 3)];
    return level < 3 ? `${plain(f)}; ${plain(g)}` : `${plain(f.sub(f.with([f.coefficient(0)])))} + a; ${plain(g)}`;
  },

  marker: resultantMarker,
};
