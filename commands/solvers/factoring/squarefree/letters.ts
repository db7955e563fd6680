import { factorInLetters } from '../../../../src/algebra/factoring/letters/by-school.js';
import { expressPowers } from '../../../../src/algebra/factoring/multinomials.js';
import { tex } from '../../../../src/notation/tex.js';
import { formula, step } from '../../../../src/solution/blocks.js';
import type { Working } from '../../../../src/solution/solution.js';
import type { Translator } from '../../../../src/solution/solver.js';
import { chain } from '../../steps/equations.js';
import { freeName, type InLetters, workbench } from '../../steps/letters/problem.js';
import { briefly, letterSteps, productData, productOf } from '../../steps/letters/steps.js';
import { multiplied, multiplyingBack } from '../../steps/letters/verification.js';
import { moduloNote } from '../../steps/modulo.js';

/** In several letters the repeated factors are read off the whole factorization. */
export function separateLetters(problem: InLetters, t: Translator): Working {
  const [written] = problem.written;
  const { values, expand, factorer } = workbench(problem);
  const [f] = values;
  const { factors, moves } = factorInLetters(written, expand, factorer);
  const multiplicities = [...new Set(factors.map(({ multiplicity }) => multiplicity))].sort((a, b) => a - b);
  const groups = multiplicities.map((multiplicity) => {
    const alike = factors.flatMap((power) =>
      power.multiplicity === multiplicity ? [{ ...power, multiplicity: 1 }] : [],
    );
    return { factor: multiplied(f, alike), multiplicity, alike };
  });
  const name = freeName(problem, 'f', 'P');
  const lines = groups.map(({ factor, multiplicity, alike }) =>
    chain(`F_{${multiplicity}}`, briefly(expressPowers(alike)), briefly(factor.express())),
  );
  return {
    problem: [formula(tex`${name} = ${written}`), ...moduloNote(f.field, t)],
    steps: [
      ...letterSteps(moves, t),
      step(t('letters-product'), `${name} = ${briefly(productOf(f, factors))}`),
      multiplicities.some((k) => k > 1) ? step(t('squarefree-collect'), ...lines) : step(t('squarefree-none')),
    ],
    answer: [formula(tex`${name} = ${productOf(f, groups)}`)],
    verification: multiplyingBack(f, groups, t),
    data: productData(f, groups),
  };
}
