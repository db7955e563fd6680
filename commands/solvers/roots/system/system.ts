import { withoutContained } from '../../../../src/algebra/systems/component.js';
import type { TaskSolver } from '../../../../src/checker/task-solver.js';
import { isSystem } from '../../../../src/notation/systems.js';
import { tex } from '../../../../src/notation/tex.js';
import { attempt, Refusal } from '../../../../src/refusal.js';
import { formula, step, text } from '../../../../src/solution/blocks.js';
import { ANY_FIELD } from '../../../../src/solution/ground.js';
import type { Block, Working } from '../../../../src/solution/solution.js';
import type { Context, Translator } from '../../../../src/solution/solver.js';
import { letterList } from '../../steps/elimination/writing.js';
import { system as braced } from '../../steps/equations.js';
import { partOf, systemAnswer } from './answer.js';
import { SystemMarker } from './marker.js';
import { isLinear, workOut } from './methods.js';
import { exercise } from './practice.js';
import { readSystemProblem, type SystemProblem } from './problem.js';
import { checkNone, checkRank, checkSolutions } from './verification.js';
import { wording } from './wording.js';

function problemBlocks({ typed, unknowns, parameters, over, modulus }: SystemProblem, t: Translator): Block[] {
  const values = { letters: letterList(unknowns), over: over ?? 'C', modulus: String(modulus) };
  return [
    text(t(modulus === undefined ? 'system-problem' : 'system-problem-modular', values)),
    ...braced(typed.equations.map(({ left, right }) => tex`${left} = ${right}`)),
    ...typed.different.map(({ left, right }) => formula(tex`${left} \ne ${right}`)),
    ...(parameters.length > 0
      ? [text(t('system-parameters', { letters: letterList(parameters), count: parameters.length }))]
      : []),
  ];
}

function solve(problem: SystemProblem, { t, method }: Context): Working {
  const { steps, components, methods } = workOut(problem, method, t);
  const {
    over,
    system: { field },
  } = problem;
  const all = withoutContained(components, field.letters.length).map((component) => partOf(component, problem, t));
  const parts = all.filter(({ solutions }) => solutions.length > 0);
  const isNarrowed = over !== undefined && (parts.length < all.length || components.some(({ root }) => root));
  return {
    problem: problemBlocks(problem, t),
    steps: isNarrowed ? [...steps, step(t('system-keep', { over }))] : steps,
    ...systemAnswer(parts, problem, t),
    verification: [
      ...checkSolutions(
        problem,
        parts.map(({ component }) => component),
        t,
      ),
      ...(isLinear(problem) ? checkRank(problem, components, t) : parts.length === 0 ? checkNone(problem, t) : []),
    ],
    methods,
  };
}

export const system: TaskSolver<SystemProblem> = {
  name: 'system',
  aliases: ['sys', 'systems', 'simultaneous', 'система', 'систему', 'слау', 'слу'],
  shortForms: { gauss: 'gauss', гаусс: 'gauss', cramer: 'cramer', крамер: 'cramer' },
  subject: 'roots',
  methods: {
    gauss: ['гаус', 'исключен', 'eliminat'],
    substitution: ['подстанов', 'substitut'],
    addition: ['сложен', 'вычитан', 'add'],
    cramer: ['крамер', 'определител', 'determinant'],
    change: ['замен', 'переменн', 'симметр', 'виет', 'variable', 'symmetr', 'vieta'],
    resultant: ['результант'],
  },
  modular: true,
  fields: [...ANY_FIELD, 'Z'],
  wording,
  takesOver: { from: 'roots', when: isSystem },
  examples: [
    '/system x+y=7; x-y=3',
    '/system x+y+z=2; 2x-y+z=-1; x+2y-z=6',
    '/system x^2+y^2=25; xy=12',
    '/system (1+2i)x+(3-5i)y=1-3i over R',
  ],
  suits: { equation: 1 },

  read: readSystemProblem,

  solve(problem, context) {
    const working = attempt(() => solve(problem, context));
    if (!(working instanceof Refusal)) return working;
    // The sentence of an elimination that has grown too large speaks of parameters.
    throw working.reason === 'params-too-hard' ? new Refusal('limit', 'system-too-large') : working;
  },

  practice: exercise,

  marker: (task) => new SystemMarker(task),
  terms: (_, { unknowns }) => ({ letters: unknowns as readonly string[] }),
};
