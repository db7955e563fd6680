import { taylorRows } from '../../../../src/algebra/division/horner.js';
import * as E from '../../../../src/algebra/expressions/expression.js';
import { rational } from '../../../../src/algebra/fields/rationals.js';
import { factorial } from '../../../../src/algebra/integers/integers.js';
import { withoutFractions } from '../../../../src/algebra/polynomials/denominators.js';
import type { Polynomial } from '../../../../src/algebra/polynomials/polynomial.js';
import type { TaskSolver } from '../../../../src/checker/task-solver.js';
import { LIMITS } from '../../../../src/limits.js';
import { plain } from '../../../../src/notation/plain.js';
import { brief, factor, type Tex, tex, toTex } from '../../../../src/notation/tex.js';
import { Refusal, verify } from '../../../../src/refusal.js';
import { formula, step, text } from '../../../../src/solution/blocks.js';
import { ANY_FIELD } from '../../../../src/solution/ground.js';
import type { Block, Step, Working } from '../../../../src/solution/solution.js';
import type { Translator } from '../../../../src/solution/solver.js';
import { chain } from '../../steps/equations.js';
import { smallPolynomial } from '../../steps/practice.js';
import { givenPolynomials } from '../operands.js';
import { derivativeName, differenceWith, substitution } from '../point.js';
import { diffMarker } from './marker.js';
import { wording } from './wording.js';

interface Problem<T> {
  readonly f: Polynomial<T>;
  readonly order: bigint;
}

const MAX_ORDERS_SHOWN = 8;
const OPENING_ORDERS = 3;

/** Each term with its exponent brought down, not yet multiplied. */
function byPowerRule<T>(f: Polynomial<T>): E.Expr {
  const x = E.letter(f.variable);
  return E.sum(
    ...f.terms().map(([k, c]) => (k === 0 ? E.ZERO : E.product(f.field.express(c), E.integer(k), E.power(x, k - 1)))),
  );
}

/** The k-th derivative at 1 is k! times the coefficient of (x − 1)^k, which Horner's scheme gives without differentiating. */
function taylorCheck<T>(f: Polynomial<T>, order: number, derivative: Polynomial<T>, t: Translator): Block[] {
  const { field } = f;
  const { whole, denominator } = withoutFractions(f);
  const rows = taylorRows(whole, field.one);
  for (let k = 0; k < order; k++) rows.next();
  const coefficient = field.div(rows.next().value.value, denominator);
  const value = derivative.evaluate(field.one);
  verify(
    field.equals(value, field.mul(coefficient, field.fromRational(rational(factorial(order))))),
    'Taylor’s formula at 1',
  );
  const written = field.express(coefficient);
  return [
    text(t('diff-check', { power: factor(E.power(differenceWith(f, field.one), order)), coefficient: brief(written) })),
    formula(
      substitution(derivativeName(order), derivative, field.one, value) +
        (order > 1 ? ` = ${order}! \\cdot ${factor(written)}` : ''),
    ),
  ];
}

function differentiate<T>(
  f: Polynomial<T>,
  order: number,
  t: Translator,
): { derivative: Polynomial<T>; steps: Step[] } {
  const lines: Tex[] = [];
  let { whole, denominator } = withoutFractions(f);
  const current = (): Polynomial<T> => whole.divideExactly(f.with([denominator]));
  for (let k = 1; k <= order; k++) {
    const rule = (order <= MAX_ORDERS_SHOWN || k <= OPENING_ORDERS || k === order) && brief(byPowerRule(current()), 10);
    whole = whole.derivative();
    if (rule) lines.push(chain(derivativeName(k), rule, brief(current(), 10)));
    else if (k === OPENING_ORDERS + 1) lines.push('\\ldots');
  }
  const x = E.letter(f.variable);
  const [first, ...further] = lines;
  const steps = [step(t('diff-rule', { rule: tex`(${x}^n)' = n${x}^{n-1}` }), first)];
  return { derivative: current(), steps: further.length > 0 ? [...steps, step(t('diff-again'), ...further)] : steps };
}

function solveDerivative<T>({ f, order }: Problem<T>, t: Translator): Working {
  const asked = tex`${derivativeName(order)}(${E.letter(f.variable)})`;
  const working = (value: Polynomial<T>, steps: Step[], verification: Block[] = []): Working => ({
    problem: [...givenPolynomials([f], t, ['f']), text(t('gcd-find', { asked }))],
    steps,
    answer: [formula(`${asked} = ${toTex(value)}`)],
    verification,
    data: { value: plain(value) },
  });
  if (order === 0n) return working(f, [step(t('diff-order-zero'))]);
  if (f.degree <= 0) return working(f.with([]), [step(t('diff-constant'))]);
  if (order > f.degree)
    return working(f.with([]), [step(t('diff-above-degree', { order: String(order), degree: f.degree }))]);
  const { derivative, steps } = differentiate(f, Number(order), t);
  return working(derivative, steps, taylorCheck(f, Number(order), derivative, t));
}

export const diff: TaskSolver<Problem<unknown>> = {
  name: 'diff',
  aliases: ['derivative', 'производная', 'дифф'],
  subject: 'division',
  modular: true,
  fields: ANY_FIELD,
  wording,
  examples: ['/diff x^5-3x^3+2x-7', '/diff (x^2+1)^3; 2', '/diff x^7+3x^5+4x^2 mod 5'],
  suits: { fraction: 4, polynomial: 4 },

  read(input) {
    const [expr, second = E.ONE] = input.expressions({ min: 1, max: 2, secondNames: ['n', 'k', 'm'] });
    // A letter in place of the order names the variable.
    const named =
      second.kind === 'letter' && (second.name === 'x' || E.lettersOf(expr).includes(second.name))
        ? { variable: second.name }
        : undefined;
    const [order] = named ? [1n] : (input.integers([second]) ?? []);
    if (order === undefined || order < 0n) throw new Refusal('domain', 'diff-order', {}, second.at);
    const f = input.domain([expr], { parameters: true, oddRoots: true, anyModulus: true, ...named }).polynomial(expr);
    if (order > LIMITS.derivativeOrder && order <= f.degree) {
      throw new Refusal('limit', 'diff-order-limit', { limit: LIMITS.derivativeOrder }, second.at);
    }
    return { f, order };
  },

  solve: (problem, { t }) => solveDerivative(problem, t),

  practice(random, level) {
    const f = plain(smallPolynomial(random, level + 2, 7, random.integer(1, 4)));
    return level === 1 ? f : `${f}; ${level}`;
  },

  marker: diffMarker,
};
