import * as E from '../../../../src/algebra/expressions/expression.js';
import { factorByHand } from '../../../../src/algebra/factoring/by-hand.js';
import { cubeSplits } from '../../../../src/algebra/factoring/cube-roots.js';
import { decimalSplits } from '../../../../src/algebra/factoring/decimal-factors.js';
import { factorizationOf } from '../../../../src/algebra/factoring/factorization.js';
import type { TaskSolver } from '../../../../src/checker/task-solver.js';
import { plain } from '../../../../src/notation/plain.js';
import { tex } from '../../../../src/notation/tex.js';
import { formula, step, text } from '../../../../src/solution/blocks.js';
import { ANY_FIELD, REAL_GROUNDS, requireGround } from '../../../../src/solution/ground.js';
import type { Working } from '../../../../src/solution/solution.js';
import type { Translator } from '../../../../src/solution/solver.js';
import { cubeRootSteps } from '../../steps/factoring/cube-roots.js';
import { factoringSteps } from '../../steps/factoring/index.js';
import { groundTex } from '../../steps/factoring/notation.js';
import { factorLetters, type LettersProblem, readLetters } from '../in-letters.js';
import { confirmIrreducible } from '../irreducibility-proof.js';
import { type FieldProblem, groundOf, labelOf, readExpression, readFieldProblem } from '../problem.js';
import { multiplyingBack } from '../verification.js';
import { cubesMultipliedBack } from './cube-check.js';
import { decimalSteps } from './decimal-steps.js';
import { factorWholeNumber } from './integers.js';
import { factorMarker } from './marker.js';
import { factorExercise } from './practice.js';
import { wording } from './wording.js';

function factorPolynomial(problem: FieldProblem, t: Translator): Working {
  const { f } = problem;
  const ground = groundOf(problem);
  const factoring = factorByHand(f, ground);
  const cubes = cubeSplits(factoring.factors, ground);
  const others = factoring.factors.filter(({ factor }) => !cubes.some((split) => split.factor === factor));
  const decimals = decimalSplits(others, ground);
  const exact = others.filter(({ factor }) => !decimals.some((split) => split.factor === factor));
  const isApproximate = decimals.length > 0;

  const constant = f.field.express(factorizationOf(f, exact).constant);
  const factors = [
    ...exact.map(({ factor, multiplicity }) => ({ factor: factor.express(), multiplicity })),
    ...cubes.flatMap(({ pieces, multiplicity }) =>
      pieces.flatMap(({ factors }) => factors.map((factor) => ({ factor: factor.express(), multiplicity }))),
    ),
    ...decimals.flatMap(({ factors, multiplicity }) => factors.map((factor) => ({ factor, multiplicity }))),
  ];
  const product = E.product(constant, ...factors.map(({ factor, multiplicity }) => E.power(factor, multiplicity)));
  const field = groundTex(f, ground);
  const isIrreducible = factors.length === 1 && factors[0].multiplicity === 1;
  const steps = [
    ...factoringSteps(factoring, t, { f, isNamed: true }),
    ...cubes.flatMap((split) => cubeRootSteps(split, ground, t)),
    ...decimals.flatMap((split) => decimalSteps(split, ground, t)),
  ];
  const evident = f.degree === 0 ? 'factor-constant' : f.degree === 1 ? 'factor-linear' : 'factor-monomial';
  return {
    problem: [formula(tex`${labelOf(f)} = ${f}`), text(t('factor-problem', { field }))],
    steps: steps.length > 0 ? steps : [step(t(evident))],
    answer: [
      formula(tex`${labelOf(f)} ${isApproximate ? '\\approx' : '='} ${product}`),
      ...(isIrreducible ? [text(t('irreducible-yes', { field }))] : []),
    ],
    verification: [
      ...(isApproximate ? [text(t('factor-decimals-check'))] : []),
      ...cubesMultipliedBack(cubes),
      ...multiplyingBack(f, factoring.found),
      ...(isIrreducible ? confirmIrreducible(f, ground, factoring.moves, t) : []),
    ],
    data: {
      constant: plain(constant),
      factors: factors.map(({ factor, multiplicity }) => ({ factor: plain(factor), multiplicity })),
      ...(isApproximate && { approximate: true }),
    },
  };
}

export const factor: TaskSolver<FieldProblem | LettersProblem | { n: bigint }> = {
  name: 'factor',
  aliases: ['factorize', 'factorise', 'разложи', 'разложить', 'разложение', 'множители'],
  subject: 'factoring',
  modular: true,
  fields: ANY_FIELD,
  wording,
  examples: [
    '/factor x^3+3x^2-6x+20',
    '/factor x^4+1 over R',
    '/factor x^4+x^2+1 mod 2',
    '/factor 29568',
    '/factor a^2-b^2+a+b',
  ],
  suits: { integers: 1, fraction: 6, polynomial: 2 },
  featured: { course: 5 },

  read(input) {
    const expr = readExpression(input);
    const inLetters = readLetters(input, expr);
    if (inLetters) return inLetters;
    const integers = input.integerOperands([expr]);
    if (integers) requireGround(input, REAL_GROUNDS);
    return integers ? { n: integers[0] } : readFieldProblem(input, expr);
  },

  solve(problem, { t }) {
    if ('written' in problem) return factorLetters(problem, t).working;
    return 'n' in problem ? factorWholeNumber(problem.n, t) : factorPolynomial(problem, t);
  },

  practice: factorExercise,

  marker: factorMarker,
};
