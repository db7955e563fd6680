import type * as E from '../../algebra/expressions/expression.js';
import { toTex } from '../../notation/tex.js';
import { type Fault, fault, note, type Outcome, outcomeOf } from '../outcome.js';
import { isAssertion } from '../reading/sentences.js';
import type { Task } from '../task.js';
import { isConstant } from '../values/arithmetic.js';
import { counterexample, differingTerm } from '../values/difference.js';
import { likelySlip } from '../values/slips.js';
import { adapted, type Marker } from './marker.js';
import { mismatch, type Part, PartsMarker, type PartsOptions } from './parts.js';

/** For the answer's `value` or `polynomial`. Any true chain that ends in it states it, unless `part` says otherwise. */
export function valueMarker(
  task: Task,
  format: string,
  part: Partial<Part>,
  names?: Marker['names'],
  options?: Partial<PartsOptions>,
): Marker {
  const expected = (): E.Expr => task.value('value' in task.answer ? 'value' : 'polynomial');
  const isNumber =
    ('value' in task.answer || 'polynomial' in task.answer) && !task.answer.terms && isConstant(expected());
  const whole: Part = {
    key: 'answer',
    fits: (value) => isNumber && isConstant(value),
    isReachedFrom: (_, { isToThePoint }) => !isNumber || isToThePoint === true,
    fault: (value) => mismatch(task, 'answer', expected(), value),
    ...part,
  };
  return new PartsMarker(task, [whole], { format, names, sole: isNumber ? 'number' : 'expression', ...options });
}

/** For a value that vanishes just when there is a root of some kind: words that say whether there is one. */
export function hearingZero(marker: Marker, task: Task, kind: RegExp): Marker {
  const value = task.value('value');
  const hear = (line: string): Outcome | undefined => {
    const clause = line.split(/[,;⇒]|=>/).find((part) => kind.test(part));
    if (clause === undefined || !isConstant(value) || !isAssertion(clause) || /когда|when|iff/.test(line))
      return undefined;
    const isDenied = /(?<!\p{L})(нет?|no|not|without)(?!\p{L})|n['’]t|отсутств/u.test(clause);
    return isDenied === task.arithmetic.isZero(value) ? outcomeOf(fault('wrong-conclusion')) : undefined;
  };
  return { ...adapted(marker, (claim) => marker.claim(claim)), hear };
}

/** For a task that asks for the same expression in another form, a counterexample gives nothing away. */
export function differsFromGiven(task: Task, given: E.Expr, value: E.Expr): Fault | undefined {
  const { arithmetic } = task;
  if (arithmetic.equal(given, value)) return undefined;
  const example = counterexample(value, given, arithmetic);
  const sentence = example?.point
    ? note('differs-from-given-at', { point: example.point, left: toTex(example.left), right: toTex(example.right) })
    : note('differs-from-given');
  return { notes: [sentence, ...differingTerm(given, value, arithmetic)], slip: likelySlip(given, value, arithmetic) };
}
