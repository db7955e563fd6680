import * as E from '../../../../src/algebra/expressions/expression.js';
import { polynomialForm } from '../../../../src/checker/answers/final-forms.js';
import type { Marker, Sought } from '../../../../src/checker/answers/marker.js';
import { mismatch, type Part } from '../../../../src/checker/answers/parts.js';
import { POLYNOMIAL } from '../../../../src/checker/answers/polynomial.js';
import { valueMarker } from '../../../../src/checker/answers/single-value.js';
import { type Fault, fault, note } from '../../../../src/checker/outcome.js';
import type { Task } from '../../../../src/checker/task.js';
import { readPoints } from '../../../../src/notation/points.js';
import { toTex } from '../../../../src/notation/tex.js';

export function interpMarker(task: Task): Marker {
  const arithmetic = task.arithmetic;
  const misses = (value: E.Expr): Fault | undefined => {
    const found = mismatch(task, 'answer', task.value('polynomial'), value);
    if (found === undefined || task.hasForeignLetters(value)) return found;
    const at = (x: E.Expr): E.Expr => arithmetic.simplified(E.substitute(value, new Map([[task.variable, x]])));
    const missed = readPoints(task.input).find(({ x, y }) => !arithmetic.equal(at(x), y));
    if (missed === undefined) return fault('degree-too-high');
    return {
      ...found,
      notes: [note('misses-point', { x: toTex(missed.x), y: toTex(missed.y), value: toTex(at(missed.x)) })],
    };
  };
  const sought: Sought = {
    names: POLYNOMIAL.names,
    polynomial: task.value('polynomial'),
    valueAt: (point) => readPoints(task.input).find(({ x }) => arithmetic.equal(x, point))?.y,
  };
  const part: Partial<Part> = { ...POLYNOMIAL, fault: misses, form: (value) => polynomialForm(value, task) };
  return valueMarker(task, 'polynomial', part, {}, { sought });
}
