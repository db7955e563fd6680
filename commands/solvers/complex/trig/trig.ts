import type Fraction from 'fraction.js';
import { ComplexNumbers } from '../../../../src/algebra/algebraic/complex-number.js';
import { isTrigonometric, wholeMultiple } from '../../../../src/algebra/algebraic/multiple-angles.js';
import * as E from '../../../../src/algebra/expressions/expression.js';
import { rationalValue } from '../../../../src/algebra/expressions/rational-value.js';
import { Q, rational } from '../../../../src/algebra/fields/rationals.js';
import { abs } from '../../../../src/algebra/integers/integers.js';
import type { TaskSolver } from '../../../../src/checker/task-solver.js';
import { LIMITS } from '../../../../src/limits.js';
import { plain } from '../../../../src/notation/plain.js';
import { tex } from '../../../../src/notation/tex.js';
import { Refusal, verify } from '../../../../src/refusal.js';
import { formula, text } from '../../../../src/solution/blocks.js';
import type { Block } from '../../../../src/solution/solution.js';
import type { Translator } from '../../../../src/solution/solver.js';
import { spelling } from '../../../../src/wording/tags.js';
import { trigMarker } from './marker.js';
import { type MultipleAngle, TrigPage } from './steps.js';
import { wording } from './wording.js';

/** A longer answer is not written out again with numbers in it. */
const MOST_SUBSTITUTED = 12;

/** The function of nx where cos x = 3/5 and sin x = 4/5, by the formulas of addition. */
function turned(name: string, n: number): Fraction {
  const [c, s] = [rational(3, 5), rational(4 * Math.sign(n), 5)];
  let [cos, sin] = [Q.one, Q.zero];
  for (let k = 0; k < Math.abs(n); k++) [cos, sin] = [cos.mul(c).sub(sin.mul(s)), sin.mul(c).add(cos.mul(s))];
  return name === 'tan' ? sin.div(cos) : name === 'cos' ? cos : sin;
}

/** The identity is tried at two angles. The page shows the one from the school table. */
function check(page: TrigPage, value: E.Expr, t: Translator): Block[] {
  const { name, n, letter } = page.angle;
  const atPoint = (node: E.Expr): E.Expr =>
    node.kind === 'call' ? E.rational(turned(node.name, 1)) : E.mapChildren(node, atPoint);
  verify(rationalValue(atPoint(value))?.equals(turned(name, n)) === true, 'the identity by the formulas of addition');

  const numbers = new ComplexNumbers();
  const parts = name === 'sin' ? 6 : 3;
  const angle = (times: number): E.Expr => E.quotient(E.product(E.integer(times), E.PI), E.integer(parts));
  const withNumbers = (node: E.Expr): E.Expr =>
    node.kind === 'call' ? numbers.of(E.call(node.name, angle(1))).value : E.mapChildren(node, withNumbers);
  const [left, right] = [E.call(name, angle(n)), withNumbers(value)];
  const result = numbers.of(left).value;
  verify(E.isZero(numbers.of(E.difference(left, right)).value), 'the identity at an angle');
  const rightSide = Math.abs(n) > MOST_SUBSTITUTED ? [] : [formula(page.chain(right, result))];
  return [
    text(t('trig-check', { point: tex`${E.letter(letter)} = ${angle(1)}` })),
    formula(page.chain(left, result)),
    ...rightSide,
  ];
}

export const trig: TaskSolver<MultipleAngle> = {
  name: 'trig',
  aliases: ['триг', 'тригонометрия'],
  subject: 'complex',
  modular: false,
  fields: ['R', 'C'],
  wording,
  takesOver: {
    from: 'simplify',
    when: ({ tokens: [first, ...rest] }) => isTrigonometric(first?.text) && /^1a$|^\(1\*?a\)$/.test(spelling(rest)),
  },
  examples: ['/trig cos(3x)', '/trig sin 5φ', '/trig tan(4x)'],
  suits: { polynomial: 1, other: 1 },

  read(input) {
    const [expr] = input.expressions({ min: 1 });
    if (expr.kind !== 'call' || !isTrigonometric(expr.name) || expr.args.length > 1)
      throw new Refusal('domain', 'trig-function', {}, expr.at);
    const multiple = wholeMultiple(expr.args[0]);
    if (multiple === undefined || multiple.n === 0n) throw new Refusal('domain', 'trig-angle', {}, expr.args[0].at);
    if (abs(multiple.n) > LIMITS.angleMultiple)
      throw new Refusal('limit', 'trig-multiple', { limit: LIMITS.angleMultiple }, expr.args[0].at);
    return { name: expr.name, n: Number(multiple.n), letter: multiple.letter };
  },

  solve(angle, { t }) {
    const page = new TrigPage(angle, t);
    const { steps, value } = page.work();
    return {
      problem: [formula(page.chain(page.given))],
      steps,
      answer: [formula(page.equality(page.given, value))],
      verification: check(page, value, t),
      data: { value: plain(value) },
    };
  },

  marker: trigMarker,
  terms: () => ({ isAngle: true }),
};
