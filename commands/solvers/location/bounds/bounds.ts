import { horner } from '../../../../src/algebra/division/horner.js';
import type * as E from '../../../../src/algebra/expressions/expression.js';
import { Q, rational, rationalRoot } from '../../../../src/algebra/fields/rationals.js';
import * as S from '../../../../src/algebra/fields/surd.js';
import { cauchyBound, type LagrangeBound, lagrangeBound } from '../../../../src/algebra/location/bounds.js';
import { type RealPolynomial, reflected } from '../../../../src/algebra/location/real-numbers.js';
import { Polynomial } from '../../../../src/algebra/polynomials/polynomial.js';
import type { TaskSolver } from '../../../../src/checker/task-solver.js';
import { LIMITS } from '../../../../src/limits.js';
import { plain } from '../../../../src/notation/plain.js';
import { toExpr } from '../../../../src/notation/printable.js';
import { brief, type Tex, tex, toTex } from '../../../../src/notation/tex.js';
import { Refusal, verify } from '../../../../src/refusal.js';
import { formula, step, text } from '../../../../src/solution/blocks.js';
import { REAL_GROUNDS } from '../../../../src/solution/ground.js';
import type { Block, Step } from '../../../../src/solution/solution.js';
import type { Translator } from '../../../../src/solution/solver.js';
import { definition, variableTex } from '../../steps/equations.js';
import { hornerTable } from '../../steps/horner.js';
import { methodsFrom } from '../../steps/methods.js';
import { realPolynomial } from '../real-polynomial.js';
import { boundsMarker } from './marker.js';
import { wording } from './wording.js';

const METHODS = {
  both: ['оба', 'обоими', 'двумя'],
  cauchy: ['коши', 'first', 'перв'],
  lagrange: ['лагранж', 'маклорен', 'maclaurin', 'second', 'втор'],
};

/** Degree times digits of the bound, up to which the check is shown as a table. */
const MAX_TABLE_SIZE = 20;

/** The end of a line that computes a bound: its exact value where that is simpler, then the rounding. */
function rounding(exact: S.Surd | undefined, bound: bigint): Tex {
  if (exact && S.equals(exact, rational(bound))) return `= ${bound}`;
  return exact ? tex`= ${exact} < ${bound}` : `< ${bound}`;
}

function cauchyStep(f: RealPolynomial, t: Translator): Step {
  const { largest, leading, ratio, bound } = cauchyBound(f);
  const x = variableTex(f);
  return step(
    t('bounds-cauchy'),
    tex`|${x}| < 1 + \frac{A}{|a_0|} = 1 + \frac{${largest}}{${leading}} ${rounding(S.add(Q.one, ratio), bound)}`,
    text(t('bounds-cauchy-result', { range: tex`${-bound} < ${x} < ${bound}` })),
  );
}

function lagrangeBlocks({ polynomial, negative, bound }: LagrangeBound, t: Translator): Block[] {
  if (negative === undefined) return [text(t('bounds-no-negative'))];
  const { index, largest, ratio } = negative;
  const root = index === 1 ? ratio : S.isRational(ratio) ? rationalRoot(ratio, index) : undefined;
  const written = index === 1 ? toExpr(ratio) : ({ kind: 'root', radicand: toExpr(ratio), index } satisfies E.Expr);
  const exact = root && S.isRational(root) ? root.add(Q.one) : undefined;
  return [
    formula(
      tex`a_0 = ${polynomial.leading}, \quad k = ${index}, \quad B = ${largest}, \qquad 1 + ${written} ${rounding(exact, bound)}`,
    ),
  ];
}

function lagrangeSteps(f: RealPolynomial, above: LagrangeBound, below: LagrangeBound, t: Translator): Step[] {
  const x = variableTex(f);
  const signOf = (given: RealPolynomial): string => (S.sign(given.leading) < 0 ? '-' : '');
  const opposite = signOf(f)
    ? [text(t('bounds-change-sign')), formula(tex`-f(${x}) = ${brief(above.polynomial)}`)]
    : [];
  return [
    step(
      t('bounds-lagrange', { bound: tex`1 + \sqrt[k]{B/a_0}` }),
      ...opposite,
      ...lagrangeBlocks(above, t),
      text(t('bounds-upper', { value: toTex(above.bound) })),
    ),
    step(
      t('bounds-reflect', { x }),
      tex`${signOf(reflected(f))}f(-${x}) = ${brief(below.polynomial)}`,
      ...lagrangeBlocks(below, t),
      text(t('bounds-lower', { value: toTex(-below.bound) })),
    ),
  ];
}

/** Where Horner's row at c ≥ 0 has no negative entry, the polynomial is positive beyond c. */
function hornerCheck(sides: readonly LagrangeBound[], t: Translator): Block[] {
  const size = Math.max(...sides.map(({ polynomial, bound }) => polynomial.degree * `${bound}`.length));
  if (size > 2 * LIMITS.digits) throw new Refusal('limit', 'effort');
  const rows = sides.map(({ polynomial, bound }) => horner(polynomial, rational(bound)));
  const entries = rows.flatMap(({ quotient, value }) => [...quotient.coefficients, value]);
  verify(
    entries.every((entry) => S.sign(entry) >= 0),
    'Horner’s row at each bound has no negative entry',
  );
  const tables = size > MAX_TABLE_SIZE ? [] : rows.map((row) => hornerTable(row.dividend, [row]));
  return [text(t('bounds-check', { x: variableTex(sides[0].polynomial) })), ...tables];
}

export const bounds: TaskSolver<RealPolynomial> = {
  name: 'bounds',
  aliases: ['bound', 'границы', 'граница'],
  subject: 'location',
  methods: METHODS,
  modular: false,
  fields: REAL_GROUNDS,
  takesAnyRing: true,
  wording,
  examples: ['/bounds x^4-3x^3+2x^2-9x+4', '/bounds 2x^5+x^4-16x^2+7x-5', '/bounds x^3-6x+2 method cauchy'],
  suits: { polynomial: 10 },

  read(input) {
    const [equation] = input.equations({ min: 1 });
    const f = realPolynomial(equation, input.domain([equation.left, equation.right]));
    if (f.degree === 0) throw new Refusal('domain', 'constant-polynomial');
    return f;
  },

  solve(f, { t, method = 'both' }) {
    const sides = [lagrangeBound(f), lagrangeBound(reflected(f))];
    const steps = [
      ...(method === 'lagrange' ? [] : [cauchyStep(f, t)]),
      ...(method === 'cauchy' ? [] : lagrangeSteps(f, sides[0], sides[1], t)),
    ];
    const wide = cauchyBound(f).bound;
    const chosen = method === 'cauchy' ? sides.map((side) => ({ ...side, bound: wide })) : sides;
    const [lower, upper] = [-chosen[1].bound, chosen[0].bound];
    if (method === 'both') steps.push(step(t(upper === wide && lower === -wide ? 'bounds-same' : 'bounds-narrower')));
    if (lower === upper) steps.push(step(t(S.isZero(f.coefficient(0)) ? 'bounds-only-zero' : 'bounds-no-roots')));
    const x = variableTex(f);
    return {
      problem: [formula(definition('f', f))],
      steps,
      answer: [formula(tex`${lower} \le ${x} \le ${upper}`)],
      verification: hornerCheck(chosen, t),
      data: { lower: `${lower}`, upper: `${upper}` },
      methods: methodsFrom(method, Object.keys(METHODS)),
    };
  },

  practice(random, level) {
    // The lowest coefficient is −a₀·rᵏ, so that the root in the upper bound comes out whole.
    const [degree, index, leading] = [
      level + 2,
      random.integer(1, level === 1 ? 2 : 3),
      level === 3 ? random.integer(2, 3) : 1,
    ];
    const largest = leading * random.integer(2, [9, 4, 3][index - 1]) ** index;
    const later = Array.from({ length: degree - index }, () => random.nonZero(Math.min(largest, 9)));
    const negatives = [-random.integer(1, Math.min(largest, 9)), ...later];
    negatives[random.integer(0, later.length)] = -largest;
    const earlier = Array.from({ length: index - 1 }, () => random.integer(0, 6));
    return plain(Polynomial.fromIntegers(Q, [leading, ...earlier, ...negatives].reverse()));
  },

  marker: boundsMarker,
};
