import * as E from '../../../../src/algebra/expressions/expression.js';
import type { Marker } from '../../../../src/checker/answers/marker.js';
import { mismatch, type Part, PartsMarker } from '../../../../src/checker/answers/parts.js';
import { fault } from '../../../../src/checker/outcome.js';
import type { Task } from '../../../../src/checker/task.js';
import { likelySlip } from '../../../../src/checker/values/slips.js';
import { byVieta } from '../../../../src/checker/values/symmetric.js';
import { plain } from '../../../../src/notation/plain.js';

/** Values of σ₁ … σₙ, or of the symmetric expression that was asked for. */
export function vietaMarker(task: Task): Marker {
  const { arithmetic } = task;
  const [f, wanted] = task.args;
  const elementary = task.values('elementary');
  const parameters = E.lettersOf(...elementary);
  const isValue = (expr: E.Expr): boolean => E.lettersOf(expr).every((name) => parameters.includes(name));
  const stem = /^\D+/.exec(
    E.lettersOf(wanted ?? E.ZERO).find((name) => !parameters.includes(name)) ?? task.variable,
  )?.[0];
  const [roots, sigmas] = [stem, 'e'].map((letter) => elementary.map((_, k) => `${letter}${k + 1}`));
  const values = new Map(sigmas.map((name, k) => [name, elementary[k]]));

  const inSigmas = (expr: E.Expr): E.Expr => byVieta(expr, roots, sigmas.map(E.letter), arithmetic, parameters);
  const evaluate = (expr: E.Expr): E.Expr => byVieta(expr, roots, elementary, arithmetic, parameters);

  const parts = elementary.map(
    (expected, k): Part => ({
      key: `value ${k}`,
      names: new RegExp(`^[es]${k + 1}$`),
      words:
        k === 0
          ? /^(сумма( корней)?|(the )?sum( of the roots)?( is)?):?$/
          : k === elementary.length - 1
            ? /произведение|product(?!s)/
            : undefined,
      isOptional: wanted !== undefined,
      // s₂ may be the sum of the squares.
      isAside: (value) =>
        wanted !== undefined &&
        arithmetic.equal(value, evaluate(E.sum(...roots.map((root) => E.power(E.letter(root), k + 1))))),
      isReachedFrom: (head) => plain(inSigmas(head)) === sigmas[k],
      fault(value) {
        if (arithmetic.equal(expected, value)) return undefined;
        const slip = likelySlip(expected, value, arithmetic);
        return { ...fault('wrong-entry', { place: k + 1 }, slip), isFinal: slip === 'sign' };
      },
    }),
  );
  const answer: Part = {
    key: 'answer',
    names: /^S$/,
    fits: isValue,
    isReachedFrom: (head, { isToThePoint }) =>
      isValue(head) ? isToThePoint === true && !E.hasCall(head) : arithmetic.equal(inSigmas(head), inSigmas(wanted)),
    fault: (value) => mismatch(task, 'answer', task.value('value'), value),
  };
  const names = {
    f,
    ...Object.fromEntries(values),
    ...Object.fromEntries(roots.map((root) => [root, E.letter(root)])),
  };
  return new PartsMarker(task, wanted ? [answer, ...parts] : parts, {
    format: wanted ? 'value' : 'vieta',
    names,
    evaluate,
    sole: wanted && (parameters.length > 0 ? 'expression' : 'number'),
  });
}
