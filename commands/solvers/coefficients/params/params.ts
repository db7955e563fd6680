import * as E from '../../../../src/algebra/expressions/expression.js';
import { type Component, withoutContained } from '../../../../src/algebra/systems/component.js';
import { type DegreeCase, degreeCases, systemOf } from '../../../../src/algebra/systems/conditions.js';
import { solveSystem } from '../../../../src/algebra/systems/elimination.js';
import type { TaskSolver } from '../../../../src/checker/task-solver.js';
import { LIMITS } from '../../../../src/limits.js';
import { plain } from '../../../../src/notation/plain.js';
import { tex } from '../../../../src/notation/tex.js';
import { Refusal } from '../../../../src/refusal.js';
import { formula, step, text } from '../../../../src/solution/blocks.js';
import { ANY_FIELD } from '../../../../src/solution/ground.js';
import type { Random } from '../../../../src/solution/random.js';
import type { Block, Step } from '../../../../src/solution/solution.js';
import type { Level, Translator } from '../../../../src/solution/solver.js';
import { listed } from '../../steps/equations.js';
import { smallPolynomial, withRoots } from '../../steps/practice.js';
import { conditionSteps, demandBlocks } from './conditions.js';
import { ParamsMarker } from './marker.js';
import { afterOpening, withMoves } from './moves.js';
import { type ParamsProblem, readParamsProblem, refuseEquations } from './problem.js';
import { paramsAnswer } from './solution-lines.js';
import { checkComponent } from './verification.js';
import { wording } from './wording.js';
import { equation, equations, letterList, notAllZero } from './writing.js';

const MAX_CHECKS_SHOWN = 4;

function problemBlocks(
  { variable, unknowns, definitions, demands, different, over }: ParamsProblem,
  t: Translator,
): Block[] {
  return [
    ...[...definitions].map(([name, body]) => formula(tex`${E.letter(name)}(${E.letter(variable)}) = ${body}`)),
    text(t('params-problem', { letters: letterList(unknowns), over: over ?? 'C' })),
    ...demands.flatMap((demand) => demandBlocks(demand, variable, t)),
    ...different.map(([left, right]) => formula(tex`${left} \ne ${right}`)),
  ];
}

/** Every way to take one case of each condition. */
function allCases({ demands, blank }: ParamsProblem): DegreeCase[][] {
  return demands.reduce<DegreeCase[][]>(
    (chosen, { condition }) => {
      const cases = degreeCases(condition, blank);
      if (chosen.length * cases.length > LIMITS.degreeCases) throw new Refusal('limit', 'params-too-hard');
      return chosen.flatMap((earlier) => cases.map((one) => [...earlier, one]));
    },
    [[]],
  );
}

function degreeStep(cases: readonly DegreeCase[], number: number, t: Translator): Step {
  const assumptions = cases.flatMap(({ vanishing, leading }) => [
    ...vanishing.map((form) => equation(form)),
    ...(leading ? [notAllZero(leading, t)] : []),
  ]);
  return step(
    t(number === 1 ? 'params-degree-full' : 'params-degree-lower', {
      number,
      assumption: listed([...new Set(assumptions)]),
    }),
  );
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
  ],
  suits: { equation: 4 },

  read: readParamsProblem,

  solve(problem, { t }) {
    const { demands, blank, unknowns, over } = problem;
    const everyCase = allCases(problem);
    const checks = new Map<Component, Block[]>();
    let steps: Step[] = [];
    everyCase.forEach((cases, k) => {
      const isOneOfSeveral = everyCase.length > 1;
      const translation = cases.flatMap((one, index) => conditionSteps(one, demands[index], t));
      const opened = (first: Step): Step => (isOneOfSeveral ? afterOpening(degreeStep(cases, k + 1, t), first) : first);
      steps.push(...translation.map((one, index) => (index === 0 ? opened(one) : one)));
      const system = systemOf(cases, blank);
      if (system === undefined) return;
      if (demands.length > 1 || translation.length === 0)
        steps.push(step(t('params-system'), ...equations(system.equations)));
      const elimination = solveSystem(system, isOneOfSeveral ? [k + 1] : []);
      steps = withMoves(steps, elimination.moves, t);
      for (const component of elimination.components)
        checks.set(component, checkComponent(component, demands, system.equations, t));
    });

    const components = withoutContained([...checks.keys()], unknowns.length);
    if (components.length === 0) refuseEquations(problem);
    const shown = components.slice(0, MAX_CHECKS_SHOWN).flatMap((component) => checks.get(component) ?? []);
    return {
      problem: problemBlocks(problem, t),
      steps: over ? [...steps, step(t('params-keep', { over }))] : steps,
      ...paramsAnswer(components, problem, t),
      verification: components.length > MAX_CHECKS_SHOWN ? [...shown, text(t('params-check-rest'))] : shown,
    };
  },

  practice: exercise,

  marker: (task) => new ParamsMarker(task),
  terms: (_, { solutions }) => ({ letters: (solutions as readonly object[]).flatMap(Object.keys) }),
};
