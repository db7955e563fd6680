import { LRUCache } from 'lru-cache';
import * as E from '../../../../src/algebra/expressions/expression.js';
import { exprOf } from '../../../../src/checker/task.js';
import { attempt, Refusal } from '../../../../src/refusal.js';
import { blocksToText } from '../../../../src/solution/text-view.js';
import { catalogue, solveMessage } from '../../../solvers/catalogue.js';
import { problemOf } from './givens.js';
import { inSeveralLetters, shapeOf } from './letters.js';

/** The methods that bring in unknowns of their own. */
const WITH_UNKNOWNS = ['system', 'coefficients'];
const MAX_EQUATIONS = 40;

const recent = new LRUCache<string, string[]>({ max: 5000 });

const shapesOf = (equations: readonly E.Expr[]): string[] => [
  ...new Set(equations.flatMap((equation) => inSeveralLetters(equation) ?? []).map(shapeOf)),
];

function equationsShown(message: string): E.Expr[] {
  const solution = attempt(() => solveMessage(message, 'en'));
  const blocks = solution instanceof Refusal ? [] : solution.steps.flatMap((step) => step.blocks);
  return blocksToText(blocks)
    .split(/[\n;]|[,:] /)
    .map((line) => line.split(' = '))
    .filter(({ length }) => length === 2)
    .slice(0, MAX_EQUATIONS)
    .map(([left, right]) => attempt(() => E.difference(exprOf(left), exprOf(right))))
    .flatMap((equation) => (equation instanceof Refusal ? [] : equation));
}

/** The equations in several unknowns that a problem has, or that its solutions set up. */
function setUpBy(message: string): string[] {
  const methods = WITH_UNKNOWNS.filter((method) => catalogue.callIn(message)?.solver.methods?.[method]);
  const own = shapesOf(problemOf(message).equations);
  const ways = [...(own.length > 0 ? [message] : []), ...methods.map((method) => `${message} method ${method}`)];
  const shapes = recent.get(message) ?? [...own, ...shapesOf(ways.flatMap(equationsShown))];
  recent.set(message, shapes);
  return shapes;
}

/** How many equations of a system stand in the solution of a kept problem. */
export function sharedEquations(kept: string, asked: string): number {
  const { equations } = problemOf(asked);
  return equations.length < 2 ? 0 : shapesOf(equations).filter((shape) => setUpBy(kept).includes(shape)).length;
}
