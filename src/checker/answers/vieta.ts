import * as E from '../../algebra/expression.js';
import { fractionsIn } from '../../algebra/multinomial-values.js';
import { asymmetryOf, reduceSymmetric } from '../../algebra/symmetric.js';
import { plain } from '../../notation/plain.js';
import { Refusal } from '../../refusal.js';
import { fault } from '../outcome.js';
import type { Task } from '../task.js';
import { likelySlip } from '../values/slips.js';
import { computed } from './final-forms.js';
import type { Marker } from './marker.js';
import { mismatch, type Part, PartsMarker } from './parts.js';

/** Values of σ₁ … σₙ, or of the symmetric expression that was asked for. */
export function vietaMarker(task: Task): Marker {
  const { arithmetic } = task;
  const [f, wanted] = task.args;
  const elementary = task.values('elementary');
  const stem = /^\D+/.exec(E.lettersOf(wanted ?? E.ZERO)[0] ?? task.variable)?.[0];
  const [roots, sigmas] = [stem, 'e'].map((letter) => elementary.map((_, k) => `${letter}${k + 1}`));
  const values = new Map(sigmas.map((name, k) => [name, elementary[k]]));

  /** A symmetric expression in the roots, written in σ₁ … σₙ. */
  const inSigmas = (expr: E.Expr): E.Expr => {
    const letters = E.lettersOf(expr);
    if (letters.length === 0 || !letters.every((letter) => roots.includes(letter))) return expr;
    const { numerator, denominator } = fractionsIn(roots, [expr], arithmetic.setting.modulus).fractionOf(expr);
    if (asymmetryOf(numerator) || asymmetryOf(denominator)) throw new Refusal('domain', 'check-not-symmetric');
    const [above, below] = [numerator, denominator].map((side) => reduceSymmetric(side, sigmas).result.express());
    return E.quotient(above, below);
  };
  const evaluate = (expr: E.Expr): E.Expr => E.substitute(inSigmas(expr), values);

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
      isReachedFrom: (head) => plain(inSigmas(head)) === sigmas[k],
      fault: (value) =>
        arithmetic.equal(expected, value)
          ? undefined
          : fault('wrong-entry', { place: k + 1 }, likelySlip(expected, value, arithmetic)),
      form: computed,
    }),
  );
  const answer: Part = {
    key: 'answer',
    names: /^S$/,
    isReachedFrom: (head) => E.lettersOf(head).length > 0 && arithmetic.equal(inSigmas(head), inSigmas(wanted)),
    fault: (value) => mismatch(task, 'answer', task.value('value'), value),
    form: computed,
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
  });
}
