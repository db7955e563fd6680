import * as E from '../../../../src/algebra/expressions/expression.js';
import { totalDegree } from '../../../../src/algebra/multinomials/multinomial-values.js';
import { simplestCombination } from '../../../../src/algebra/systems/combination.js';
import type { Component } from '../../../../src/algebra/systems/component.js';
import { solveByResultant } from '../../../../src/algebra/systems/elimination.js';
import { areLinear, constantTerm, rowOf } from '../../../../src/algebra/systems/linear-forms.js';
import { pointsOf } from '../../../../src/algebra/systems/points.js';
import { checkForm } from '../../../../src/algebra/systems/system.js';
import type { Equation } from '../../../../src/notation/input.js';
import { attempt, Refusal } from '../../../../src/refusal.js';
import { step } from '../../../../src/solution/blocks.js';
import type { Step } from '../../../../src/solution/solution.js';
import type { Translator } from '../../../../src/solution/solver.js';
import { equation } from '../../steps/elimination/writing.js';
import { system as braced, inLines } from '../../steps/equations.js';
import { byCramer, suitsCramer } from './cramer-steps.js';
import { byGauss } from './gauss-steps.js';
import { byReciprocals, bySymmetry } from './new-unknowns.js';
import type { SystemProblem } from './problem.js';
import { byAddition, bySubstitution } from './substitution-steps.js';
import { balanced, type Worked } from './writing.js';

/** The methods that suit a problem, the usual one first. */
type Methods = Map<string, () => Worked>;

/** Equations up to which a linear system is worth solving without a matrix. */
const MAX_BY_HAND = 4;

const domainSteps = ({ nonZero }: SystemProblem, t: Translator): Step[] =>
  nonZero.length > 0 ? [step(t('system-domain'), ...inLines(nonZero.map((form) => equation(form, '\\ne'))))] : [];

/** From the equations as they were typed to those that are solved. */
function openingSteps(problem: SystemProblem, t: Translator): Step[] {
  const { typed, terms, cleared, system } = problem;
  const written = cleared.map((form) => balanced(form));
  const isCollected = ({ left, right }: Equation, k: number): boolean =>
    E.lettersOf(right).length === 0 &&
    terms[k].every(({ numerator }) => numerator.terms.length <= 1) &&
    E.termsOf(left).length === cleared[k].sub(constantTerm(cleared[k])).terms.length;
  const isAsTyped = typed.equations.every(isCollected);
  const hasFractions = terms.flat().some(({ denominator }) => !denominator.isConstant);
  const isSplit = system.equations.length > cleared.length;
  const isTidied = hasFractions || (!isAsTyped && !isSplit);
  return [
    ...domainSteps(problem, t),
    ...(isTidied ? [step(t(hasFractions ? 'system-multiply' : 'system-collect'), ...braced(written))] : []),
    ...(isSplit ? [step(t('system-split'), ...braced(system.equations.map((form) => balanced(form))))] : []),
  ];
}

function linearMethods({ system, unknowns }: SystemProblem, before: readonly Step[], t: Translator): Methods {
  const { field, equations } = system;
  const rows = equations.map((form) => rowOf(form, unknowns));
  const opened = ({ steps, components }: Worked): Worked => ({ steps: [...before, ...steps], components });
  const methods: Methods = new Map([['gauss', () => opened(byGauss(field, rows, unknowns, 'gauss', t))]]);
  if (Math.max(rows.length, unknowns.length) > MAX_BY_HAND) return methods;
  methods.set('substitution', () => bySubstitution(system, before, t));
  methods.set('addition', () => opened(byGauss(field, rows, unknowns, 'addition', t)));
  if (suitsCramer(field.base, rows)) methods.set('cramer', () => opened(byCramer(field, rows, unknowns, t)));
  return methods;
}

function otherMethods(problem: SystemProblem, before: readonly Step[], t: Translator): Methods {
  const { system, unknowns, parameters, nonZero } = problem;
  const { equations } = system;
  equations.forEach(checkForm);
  // A method keeps the place at which it is first set.
  const methods: Methods = new Map();
  const substitution = (): Worked => bySubstitution(system, before, t);
  if (parameters.length > 0 || areLinear(equations)) return methods.set('substitution', substitution);
  const isPair = equations.length === 2 && unknowns.length === 2;
  if (isPair && equations.some((form) => totalDegree(form) === 1)) methods.set('substitution', substitution);
  const changed = byReciprocals(problem, domainSteps(problem, t), t) ?? bySymmetry(problem, before, t);
  const combination = simplestCombination(system);
  const addition = combination && ((): Worked => byAddition(system, combination, before, t));
  if (addition && areLinear([combination.result]) && nonZero.length === 0) methods.set('addition', addition);
  if (changed) methods.set('change', () => changed);
  if (addition) methods.set('addition', addition);
  methods.set('substitution', substitution);
  if (isPair) methods.set('resultant', () => bySubstitution(system, before, t, solveByResultant));
  return methods;
}

export const isLinear = ({ system, parameters, nonZero }: SystemProblem): boolean =>
  areLinear(system.equations) && parameters.length === 0 && nonZero.length === 0;

/** Solves by the method that is asked for, if it suits. `methods` starts with the one used. */
export function workOut(
  problem: SystemProblem,
  asked: string | undefined,
  t: Translator,
): Worked & { methods: string[] } {
  const suitable = (isLinear(problem) ? linearMethods : otherMethods)(problem, openingSteps(problem, t), t);
  const [[used, work], ...others] = [...suitable].sort(([a], [b]) => Number(b === asked) - Number(a === asked));
  const worked = { ...work(), methods: [used, ...others.map(([name]) => name)] };
  // Where one equation with no formula leads to another, a resultant makes a single one of them.
  const isChained = (component: Component): boolean =>
    component.root !== undefined &&
    component.relation !== undefined &&
    pointsOf(component, problem.unknowns.length) === undefined;
  if (asked || !suitable.has('resultant') || !worked.components.some(isChained)) return worked;
  const merged = attempt(() => workOut(problem, 'resultant', t));
  return merged instanceof Refusal ? worked : merged;
}
