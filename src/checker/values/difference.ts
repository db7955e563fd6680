import * as E from '../../algebra/expressions/expression.js';
import type { Polynomial } from '../../algebra/polynomials/polynomial.js';
import { toTex } from '../../notation/tex.js';
import { attempt, Refusal } from '../../refusal.js';
import { type Fault, type Note, note } from '../outcome.js';
import { type Arithmetic, isConstant } from './arithmetic.js';
import { likelySlip } from './slips.js';

const SMALL_VALUES = [1, 0, 2, -1, 3, -2, 4, 5, -3, 7];
/** A longer value is no help to the reader. */
const MAX_VALUE_LENGTH = 90;

export interface Counterexample {
  /** `x = 1`; empty for constants. */
  readonly point: string;
  readonly left: E.Expr;
  readonly right: E.Expr;
}

/** Small values of the letters at which two unequal expressions differ. It only illustrates: they are known to. */
export function counterexample(left: E.Expr, right: E.Expr, arithmetic: Arithmetic): Counterexample | undefined {
  const letters = E.lettersOf(left, right);
  if (arithmetic.setting.relation && letters.length > 0) return undefined;
  for (let start = 0; start < (letters.length > 0 ? SMALL_VALUES.length : 1); start++) {
    const values = letters.map(
      (name, k) => [name, E.integer(SMALL_VALUES[(start + 2 * k) % SMALL_VALUES.length])] as const,
    );
    const found = attempt(() => {
      const sides = [left, right].map((side) => arithmetic.simplified(E.substitute(side, new Map(values))));
      return arithmetic.equal(sides[0], sides[1]) ? undefined : sides;
    });
    if (found instanceof Refusal || !found?.every((side) => toTex(side).length <= MAX_VALUE_LENGTH)) continue;
    const point = values.map(([name, value]) => `${toTex(E.letter(name))} = ${toTex(value)}`).join(',\\ ');
    return { point, left: found[0], right: found[1] };
  }
  return undefined;
}

function termNote(difference: Polynomial<unknown>): Note {
  const [[power], second] = difference.terms();
  const term = toTex(E.power(E.letter(difference.variable), power));
  return power === 0 ? note('constant-term') : note(second ? 'first-term' : 'only-term', { term });
}

/** Names the highest term in which two polynomials differ, but not what it should be. */
export function differingTerm(a: E.Expr, b: E.Expr, arithmetic: Arithmetic): Note[] {
  const [f, g] = arithmetic.polynomials(a, b) ?? [];
  return f && Math.max(f.degree, g.degree) > 0 && !f.equals(g) && !arithmetic.setting.relation
    ? [termNote(f.sub(g))]
    : [];
}

/** Why `left = right` is untrue. Values that `isSecret` picks are not shown. */
export function explainDifference(
  left: E.Expr,
  right: E.Expr,
  arithmetic: Arithmetic,
  isSecret: (value: E.Expr) => boolean,
): Fault {
  const example = counterexample(left, right, arithmetic);
  const isNumeric = isConstant(left) && isConstant(right);
  const isShown = example && !(isNumeric && [example.left, example.right].some(isSecret));
  const { modulus } = arithmetic.setting;
  const key = `${isNumeric ? 'values' : 'counterexample'}${modulus === undefined ? '' : '-mod'}`;
  const sides = isShown
    ? note(key, { point: example.point, left: toTex(example.left), right: toTex(example.right), modulus: `${modulus}` })
    : note('differ');
  return { notes: [sides, ...differingTerm(left, right, arithmetic)], slip: likelySlip(left, right, arithmetic) };
}
