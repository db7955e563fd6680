import * as E from '../../../../src/algebra/expressions/expression.js';
import { derivativeOfOrder } from '../../../../src/algebra/polynomials/polynomial.js';
import { polynomialForm } from '../../../../src/checker/answers/final-forms.js';
import type { Marker, Sought } from '../../../../src/checker/answers/marker.js';
import { mismatch, type Part, PartsMarker } from '../../../../src/checker/answers/parts.js';
import { POLYNOMIAL } from '../../../../src/checker/answers/polynomial.js';
import { valueMarker } from '../../../../src/checker/answers/single-value.js';
import { type Fault, fault, note } from '../../../../src/checker/outcome.js';
import type { Task } from '../../../../src/checker/task.js';
import { isConstant } from '../../../../src/checker/values/arithmetic.js';
import { readConditions } from '../../../../src/notation/points.js';
import { toTex } from '../../../../src/notation/tex.js';
import { callOf } from './derivatives.js';

export function interpMarker(task: Task): Marker {
  const { arithmetic } = task;
  const { points, asked } = readConditions(task.input);
  const expected = task.value('polynomial');
  const isFamily = E.lettersOf(expected).some((letter) => letter !== 'x');
  const at = (value: E.Expr, x: E.Expr, order = 0): E.Expr => {
    const [f] = (order > 0 && arithmetic.polynomials(value, E.letter('x'))) || [];
    return arithmetic.simplified(E.substitute(f ? derivativeOfOrder(f, order).express() : value, new Map([['x', x]])));
  };
  const misses = (value: E.Expr): Fault | undefined => {
    const found = mismatch(task, 'answer', expected, value);
    if (found === undefined || task.hasForeignLetters(value)) return found;
    const missed = points.find(({ x, y, order }) => !arithmetic.equal(at(value, x, order), y));
    if (missed === undefined) {
      // Any member of a family is a polynomial of least degree.
      const [least, given] = (isFamily && arithmetic.polynomials(expected, value, E.letter('x'))) || [];
      return given && given.degree <= least.degree ? undefined : fault('degree-too-high');
    }
    const { x, y, order } = missed;
    const values = { y: toTex(y), value: toTex(at(value, x, order)) };
    const where = order
      ? note('misses-derivative', { ...values, call: callOf(order, x) })
      : note('misses-point', { ...values, x: toTex(x) });
    return { ...found, notes: [where] };
  };

  const results = 'value' in task.answer ? [task.value('value')] : task.values('values');
  const known = [...points, ...asked.map((point, k) => ({ ...point, y: results[k] }))].filter(({ order }) => !order);
  const sought: Sought = {
    names: POLYNOMIAL.names,
    polynomial: expected,
    valueAt: (point) => known.find(({ x }) => arithmetic.equal(x, point))?.y,
  };
  const polynomial = { ...POLYNOMIAL, fault: misses, form: (value: E.Expr) => polynomialForm(value, task) };
  if (asked.length === 0) return valueMarker(task, 'polynomial', polynomial, {}, { sought });

  const values = asked.map(
    ({ x, order = 0 }, k): Part => ({
      key: k === 0 ? 'evaluation' : `evaluation ${k}`,
      words: asked.length === 1 ? /значени|value/ : undefined,
      fits: (value) => !E.lettersOf(value).includes('x'),
      isReachedFrom: (head) =>
        head.kind === 'call' && head.name.split("'").length === order + 1 && arithmetic.equal(head.args[0], x),
      fault: (value) => mismatch(task, 'answer', results[k], value),
    }),
  );
  const whole: Part = {
    ...polynomial,
    key: 'interpolant',
    isOptional: isConstant(expected),
    fits: (value) => !isConstant(value),
    isReachedFrom: () => !isConstant(expected),
  };
  return new PartsMarker(task, [whole, ...values], { format: 'polynomial-value', sought });
}
