import { horner } from '../../../../src/algebra/division/horner.js';
import type * as E from '../../../../src/algebra/expressions/expression.js';
import { Q, rational, rationalRoot } from '../../../../src/algebra/fields/rationals.js';
import * as S from '../../../../src/algebra/fields/surd.js';
import { type CauchyBound, cauchyBound, type LagrangeBound } from '../../../../src/algebra/location/bounds.js';
import { type RealPolynomial, reflected } from '../../../../src/algebra/location/real-numbers.js';
import { LIMITS } from '../../../../src/limits.js';
import { toExpr } from '../../../../src/notation/printable.js';
import { brief, type Tex, tex, toTex } from '../../../../src/notation/tex.js';
import { Refusal, verify } from '../../../../src/refusal.js';
import { formula, step, text } from '../../../../src/solution/blocks.js';
import type { Block, Prose, Step } from '../../../../src/solution/solution.js';
import type { Translator } from '../../../../src/solution/solver.js';
import { definition, variableTex } from '../../steps/equations.js';
import { hornerTable } from '../../steps/horner.js';

/** Degree times digits of the bound, up to which the check is shown as a table. */
const MAX_TABLE_SIZE = 20;

/** The end of a line that computes a bound: its exact value where that is simpler, then the rounding. */
function rounding(exact: S.Surd | undefined, bound: bigint): Tex {
  if (exact && S.equals(exact, rational(bound))) return `= ${bound}`;
  return exact ? tex`= ${exact} < ${bound}` : `< ${bound}`;
}

export function cauchyStep(f: RealPolynomial, t: Translator): Step {
  const found = cauchyBound(f);
  const { bound } = found;
  const x = variableTex(f);
  return step(
    t('bounds-cauchy'),
    `|${x}| < ${cauchyTex(found)}`,
    text(t('bounds-cauchy-result', { range: tex`${-bound} < ${x} < ${bound}` })),
  );
}

export function lagrangeBlocks({ polynomial, negative, bound }: LagrangeBound, t: Translator): Block[] {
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

export function lagrangeSteps(f: RealPolynomial, above: LagrangeBound, below: LagrangeBound, t: Translator): Step[] {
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
export function hornerCheck(sides: readonly Pick<LagrangeBound, 'polynomial' | 'bound'>[], prose: Prose): Block[] {
  const size = Math.max(...sides.map(({ polynomial, bound }) => polynomial.degree * `${bound}`.length));
  if (size > 2 * LIMITS.digits) throw new Refusal('limit', 'effort');
  const rows = sides.map(({ polynomial, bound }) => horner(polynomial, rational(bound)));
  const entries = rows.flatMap(({ quotient, value }) => [...quotient.coefficients, value]);
  verify(
    entries.every((entry) => S.sign(entry) >= 0),
    'Horner’s row at each bound has no negative entry',
  );
  const tables = size > MAX_TABLE_SIZE ? [] : rows.map((row) => hornerTable(row.dividend, [row]));
  return [text(prose), ...tables];
}

/** Nothing, unless 0 is a root of f. `rest` is f without it. */
export function zeroRootSteps(f: RealPolynomial, rest: RealPolynomial, t: Translator): Step[] {
  if (rest.degree === f.degree) return [];
  if (rest.degree === 0) return [step(t('bounds-no-other-roots'))];
  const power = toTex(f.monomial(f.field.one, f.degree - rest.degree));
  return [step(t('bounds-zero-root', { power }), definition('f', rest))];
}

/** xⁿf(1/x) or xⁿf(−1/x). */
export const reciprocalName = (f: RealPolynomial, sign = ''): Tex =>
  tex`${f.monomial(f.field.one, f.degree)} f\left(${sign}\frac{1}{${variableTex(f)}}\right)`;

/** 1 + A/|a₀| with its numbers put in. */
export const cauchyTex = ({ largest, leading, ratio, bound }: CauchyBound): Tex =>
  tex`1 + \frac{A}{|a_0|} = 1 + \frac{${largest}}{${leading}} ${rounding(S.add(Q.one, ratio), bound)}`;
