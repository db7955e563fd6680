import * as E from '../../../../src/algebra/expressions/expression.js';
import { withoutContained } from '../../../../src/algebra/systems/component.js';
import { exprOf } from '../../../../src/checker/task.js';
import type { TaskSolver } from '../../../../src/checker/task-solver.js';
import { plain } from '../../../../src/notation/plain.js';
import { tex, toTex } from '../../../../src/notation/tex.js';
import { formula, step, text } from '../../../../src/solution/blocks.js';
import { ANY_FIELD } from '../../../../src/solution/ground.js';
import type { Random } from '../../../../src/solution/random.js';
import type { Block } from '../../../../src/solution/solution.js';
import type { Level, Translator } from '../../../../src/solution/solver.js';
import { paramsAnswer } from '../../steps/elimination/solution-lines.js';
import { letterList } from '../../steps/elimination/writing.js';
import { smallPolynomial, withRoots } from '../../steps/practice.js';
import { solveCases } from './cases.js';
import { demandBlocks } from './conditions.js';
import { paramsMarker } from './markers.js';
import { type ParamsProblem, readParamsProblem, refuseEquations } from './problem.js';
import { rootsOfSolutions } from './root-checks.js';
import { withTie } from './root-steps.js';
import { wording } from './wording.js';

const MAX_CHECKS_SHOWN = 4;

function problemBlocks(
  { variable, unknowns, definitions, demands, different, over, sought }: ParamsProblem,
  t: Translator,
): Block[] {
  const letters = letterList(unknowns.filter((letter) => letter !== sought));
  const name = sought ? toTex(E.call(sought, E.letter(variable))) : '';
  const asked = sought ? (letters ? 'params-problem-both' : 'params-problem-sought') : 'params-problem';
  return [
    ...[...definitions].map(([name, body]) => formula(tex`${E.letter(name)}(${E.letter(variable)}) = ${body}`)),
    text(t(asked, { letters, name, over: over ?? 'C' })),
    ...demands.flatMap((demand) => demandBlocks(demand, variable, t)),
    ...different.map(([left, right]) => formula(tex`${left} \ne ${right}`)),
  ];
}

/** A polynomial with a known answer, in which some coefficients are hidden behind letters. */
function exercise(random: Random, level: Level): string {
  const [first, second] = random.sample([-3, -2, -1, 1, 2, 3], 2);
  const g = [withRoots(first), withRoots(first, second), withRoots(first, first)][level - 1];
  const f = g.mul(smallPolynomial(random, level === 2 ? 1 : 2, 4));
  const hidden = random.distinct(g.degree, 0, f.degree - 1).sort((a, b) => b - a);
  const terms = f.coefficients.map((c, k) =>
    E.product(hidden.includes(k) ? E.letter('ab'[hidden.indexOf(k)]) : f.field.express(c), E.power(E.letter('x'), k)),
  );
  const divisor = level === 3 ? E.power(withRoots(first).express(), 2) : g;
  // Opposite roots cannot tell x² from 1, and would leave the two letters tied together.
  const isTied = level === 2 && first === -second && hidden[0] - hidden[1] === 2;
  return isTied ? exercise(random, level) : `${plain(divisor)} | ${plain(E.sum(...terms.reverse()))}`;
}

export const params: TaskSolver<ParamsProblem> = {
  name: 'params',
  aliases: ['param', 'parameters', 'параметр', 'параметры'],
  subject: 'coefficients',
  modular: false,
  fields: ANY_FIELD,
  wording,
  examples: [
    '/params x^2-x-2 | x^3+ax^2+bx+6',
    '/params f = x^3+ax^2+b; f(1) = 4; f(-2) = 1',
    '/params common x^2+ax+2, x^2+2x+a',
    '/params multiple x^3-12x+a',
    '/params f = x^3-13x+a; x1 = 3x2',
    '/params x^4+4 = (x^2+2x+2)*A(x)',
  ],
  suits: { equation: 4 },

  read: readParamsProblem,

  solve(problem, { t }) {
    const { unknowns, over, sought } = problem;
    const { steps, checks, ties } = solveCases(problem, t);
    const components = withoutContained([...checks.keys()], unknowns.length);
    if (components.length === 0) refuseEquations(problem);
    const capital = unknowns.length === 1 && !sought && components.length === 0 && /^[A-Z]$/.test(unknowns[0]);
    const closing = [
      ...(over ? [step(t('params-keep', { over }))] : []),
      ...(capital
        ? [step(t('params-if-polynomial', { name: unknowns[0], x: toTex(E.letter(problem.variable)) }))]
        : []),
    ];
    const { answer, data } = withTie(paramsAnswer(components, problem, t), ties, t);
    const shown = components.slice(0, MAX_CHECKS_SHOWN).flatMap((component) => checks.get(component) ?? []);
    return {
      problem: problemBlocks(problem, t),
      steps: [...steps, ...closing],
      answer: [...answer, ...(components.length > MAX_CHECKS_SHOWN ? [] : rootsOfSolutions(components, problem, t))],
      data,
      verification: components.length > MAX_CHECKS_SHOWN ? [...shown, text(t('params-check-rest'))] : shown,
    };
  },

  practice: exercise,

  marker: paramsMarker,
  terms: (_, { solutions, relation }) => ({
    letters: [
      ...(solutions as readonly object[]).flatMap(Object.keys),
      ...(relation ? E.lettersOf(exprOf(relation)) : []),
    ],
  }),
};
