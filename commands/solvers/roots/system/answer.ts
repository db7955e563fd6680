import * as E from '../../../../src/algebra/expressions/expression.js';
import type { Component } from '../../../../src/algebra/systems/component.js';
import { type Point, pointsOf } from '../../../../src/algebra/systems/points.js';
import { plain } from '../../../../src/notation/plain.js';
import { brief } from '../../../../src/notation/tex.js';
import { Refusal } from '../../../../src/refusal.js';
import { formula, text } from '../../../../src/solution/blocks.js';
import { isWhole } from '../../../../src/solution/ground.js';
import type { Block, Json, Working } from '../../../../src/solution/solution.js';
import type { Translator } from '../../../../src/solution/solver.js';
import { paramsAnswer } from '../../steps/elimination/solution-lines.js';
import { letterList } from '../../steps/elimination/writing.js';
import { equality, listed } from '../../steps/equations.js';
import type { SystemProblem } from './problem.js';

/** What one component adds to the answer. */
export interface Part {
  readonly component: Component;
  readonly answer: readonly Block[];
  readonly solutions: readonly Json[];
  readonly conditions?: readonly Json[];
  readonly isApproximate?: boolean;
}

function familyPart(component: Component, { unknowns, parameters, over }: SystemProblem, t: Translator): Part {
  if (over === 'Z' || (over && component.relation)) throw new Refusal('domain', 'system-over', { over });
  const letters = [...parameters, ...unknowns];
  const values = new Map([...component.values].sort(([a], [b]) => letters.indexOf(a) - letters.indexOf(b)));
  const { answer, data } = paramsAnswer([{ ...component, values }], { unknowns: letters, over }, t);
  const { solutions, conditions } = data as Pick<Part, 'solutions' | 'conditions'>;
  return { component, answer, solutions, conditions, isApproximate: data.approximate === true };
}

export function partOf(component: Component, problem: SystemProblem, t: Translator): Part {
  const { unknowns, parameters, over } = problem;
  const letters = [...parameters, ...unknowns];
  const points = pointsOf(component, letters.length, over === 'Z' ? 'Q' : over);
  if (points === undefined) return familyPart(component, problem, t);
  const entriesOf = (point: Point): [string, E.Expr][] =>
    letters.map((letter) => [letter, point.get(letter) as E.Expr]);
  const jsonOf = (point: Point): Json =>
    Object.fromEntries(entriesOf(point).map(([letter, value]) => [letter, plain(value)]));
  const exact = points.exact?.filter((point) => over !== 'Z' || isWhole(jsonOf(point)));
  const lines = (points.decimals ?? points.chained ?? exact ?? []).map((point) =>
    formula(listed(entriesOf(point).map(([letter, value]) => equality(E.letter(letter), value)))),
  );
  const { root } = component;
  const origin =
    root && points.decimals && lines.length > 0 ? [text(t('params-rounded', { equation: `${brief(root)} = 0` }))] : [];
  return {
    component,
    answer: [...origin, ...lines],
    solutions: (exact ?? points.decimals ?? []).map(jsonOf),
    isApproximate: !exact,
  };
}

/** Whether some family has a solution whatever the parameters are. */
const coversAll = ({ values, restrictions, relation }: Component, parameters: readonly string[]): boolean =>
  restrictions.length === 0 && parameters.every((letter) => !values.has(letter) && letter !== relation?.letter);

export function systemAnswer(
  parts: readonly Part[],
  { unknowns, parameters, over }: SystemProblem,
  t: Translator,
): Pick<Working, 'answer' | 'data'> {
  if (parts.length === 0)
    return { answer: [text(t('system-no-solutions', { over: over ?? 'C' }))], data: { solutions: [], unknowns } };
  const conditions = parts.flatMap((part) => part.conditions ?? part.solutions.map(() => []));
  const isPartial = parameters.length > 0 && !parts.some(({ component }) => coversAll(component, parameters));
  return {
    answer: [
      ...parts.flatMap(({ answer }) => answer),
      ...(isPartial ? [text(t('system-otherwise', { letters: letterList(parameters) }))] : []),
    ],
    data: {
      solutions: parts.flatMap(({ solutions }) => solutions),
      unknowns,
      ...(parts.some((part) => part.conditions) && { conditions }),
      ...(parts.some(({ isApproximate }) => isApproximate) && { approximate: true }),
    },
  };
}
