import type { Component } from '../../../../src/algebra/systems/component.js';
import { type DegreeCase, degreeCases, systemOf } from '../../../../src/algebra/systems/conditions.js';
import { solveProjected } from '../../../../src/algebra/systems/projection.js';
import type { Form } from '../../../../src/algebra/systems/system.js';
import { vietaSystem } from '../../../../src/algebra/vieta/root-relations.js';
import { LIMITS } from '../../../../src/limits.js';
import { plain } from '../../../../src/notation/plain.js';
import { Refusal } from '../../../../src/refusal.js';
import { step } from '../../../../src/solution/blocks.js';
import type { Block, Step } from '../../../../src/solution/solution.js';
import type { Translator } from '../../../../src/solution/solver.js';
import { afterOpening, withMoves } from '../../steps/elimination/moves.js';
import { equation, equations, notAllZero } from '../../steps/elimination/writing.js';
import { listed } from '../../steps/equations.js';
import { conditionSteps } from './conditions.js';
import type { ParamsProblem } from './problem.js';
import { vietaSteps } from './root-steps.js';
import { checkComponent } from './verification.js';

interface Solved {
  readonly steps: readonly Step[];
  /** The solutions, each with its check. */
  readonly checks: ReadonlyMap<Component, readonly Block[]>;
  /** For each case of relations between roots, the equations that are left for the parameters. */
  readonly ties: readonly (readonly Form[])[];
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

/** Several numberings of the roots may lead to the same values. */
function isSame(a: Component, b: Component): boolean {
  const spelled = ({ field, values, root, relation, restrictions }: Component): string =>
    JSON.stringify([
      [...values].map(([letter, value]) => [letter, plain(field.express(value))]),
      [root, relation?.form].map((one) => one && plain(one)),
      restrictions.map((forms) => forms.map(plain)),
    ]);
  return spelled(a) === spelled(b);
}

export function solveCases(problem: ParamsProblem, t: Translator): Solved {
  const { demands, blank, unknowns, sought } = problem;
  const ties: (readonly Form[])[] = [];
  const everyCase = allCases(problem);
  const checks = new Map<Component, Block[]>();
  let steps: Step[] = [];
  everyCase.forEach((cases, k) => {
    const path = everyCase.length > 1 ? [k + 1] : [];
    const system = systemOf(cases, blank);
    const translation = cases.flatMap((one, index) => conditionSteps(one, demands[index], t));
    const related = cases.map(({ condition }) => condition).find((condition) => condition.kind === 'related');
    const vieta = system && related && vietaSystem(related, system);
    if (vieta) translation.push(...vietaSteps(vieta, demands[demands.length - 1], system.equations, t));
    const opened = (first: Step): Step => (path.length > 0 ? afterOpening(degreeStep(cases, k + 1, t), first) : first);
    steps.push(...translation.map((one, index) => (index === 0 ? opened(one) : one)));
    if (system === undefined) return;
    if (!vieta && (demands.length > 1 || translation.length === 0))
      steps.push(step(t('params-system'), ...equations(system.equations)));
    const solved = solveProjected(vieta?.system ?? system, vieta?.hidden ?? [], system, path);
    // With no parameter to find, the division has said it all.
    if (unknowns.length > 1 || !sought) steps = withMoves(steps, solved.moves, t);
    for (const part of solved.parts) {
      if (vieta) ties.push(part.system.equations);
      for (const component of part.components)
        if (![...checks.keys()].some((other) => isSame(other, component)))
          checks.set(component, checkComponent(component, demands, part.system.equations, t));
    }
  });
  return { steps, checks, ties };
}
