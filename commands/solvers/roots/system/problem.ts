import { checkSize, digitsIn } from '../../../../src/algebra/cost/expression-size.js';
import { fractionsIn } from '../../../../src/algebra/expressions/domain.js';
import * as E from '../../../../src/algebra/expressions/expression.js';
import { divisorsIn, rationalValue } from '../../../../src/algebra/expressions/rational-value.js';
import { tidyMultinomial } from '../../../../src/algebra/factoring/multinomials.js';
import { radicalsOf, type Surd } from '../../../../src/algebra/fields/surd.js';
import { multinomialGcd } from '../../../../src/algebra/multinomials/multinomial-gcd.js';
import { totalDegree } from '../../../../src/algebra/multinomials/multinomial-values.js';
import { areLinear } from '../../../../src/algebra/systems/linear-forms.js';
import { isRealForm, partsOfForm } from '../../../../src/algebra/systems/real.js';
import { distinct, type Form, type System, type Value } from '../../../../src/algebra/systems/system.js';
import { LIMITS } from '../../../../src/limits.js';
import type { Input } from '../../../../src/notation/input.js';
import { readSystem, type TypedSystem } from '../../../../src/notation/systems.js';
import { Refusal } from '../../../../src/refusal.js';

export interface SystemProblem {
  readonly typed: TypedSystem;
  /** In the order of a tuple, and without the parameters. */
  readonly unknowns: readonly string[];
  readonly parameters: readonly string[];
  /** The values of the two sides of each equation. */
  readonly sides: readonly (readonly Value[])[];
  /** The terms of each equation, with all of them moved to the left. */
  readonly terms: readonly (readonly Value[])[];
  /** The equations without denominators, before any is split into its real and imaginary parts. */
  readonly cleared: readonly Form[];
  /** What must not vanish. */
  readonly nonZero: readonly Form[];
  readonly system: System;
  readonly over?: 'R' | 'Q' | 'Z';
  readonly modulus?: bigint;
}

const USUAL_UNKNOWN = /^[xyz]/;
const USUAL_PARAMETER = /^(?:[a-dkmnpq]|alpha|beta|gamma|lambda|mu)\d*$/;

/** x, y, z come before t, and x2 before x10. */
const inOrder = (letters: readonly string[]): string[] =>
  letters.toSorted(
    (a, b) =>
      Number(USUAL_UNKNOWN.test(b)) - Number(USUAL_UNKNOWN.test(a)) ||
      a.replace(/\d+$/, '').localeCompare(b.replace(/\d+$/, ''), 'en') ||
      a.length - b.length,
  );

/** The a of `ax + y = 1; x + ay = 1`. With an equation for every letter, all are unknowns. */
const parametersAmong = (letters: readonly string[], equations: number): string[] =>
  letters.length > equations && letters.some((letter) => USUAL_UNKNOWN.test(letter))
    ? letters.filter((letter) => USUAL_PARAMETER.test(letter))
    : [];

/** Left less right, times the common denominator of the two. */
function withoutDenominators(left: Value, right: Value): Form {
  const common = multinomialGcd(left.denominator, right.denominator);
  const times = ({ numerator }: Value, { denominator }: Value): Form =>
    numerator.mul(denominator.divideExactly(common));
  const form = times(left, right).sub(times(right, left));
  return left.denominator.isConstant && right.denominator.isConstant ? form : tidyMultinomial(form);
}

/** A letter under a radical, in a function or in an exponent. */
const isBeyondFractions = (node: E.Expr): boolean =>
  node.kind === 'power'
    ? E.lettersOf(node.exponent).length > 0
    : (node.kind === 'root' || node.kind === 'call') && E.lettersOf(node).length > 0;

/** About as many as it has when multiplied out, before like terms are collected. */
function termCount(expr: E.Expr): number {
  const counts = E.children(expr).map(termCount);
  if (expr.kind === 'sum') return counts.reduce((a, b) => a + b);
  if (expr.kind !== 'power') return counts.reduce((a, b) => a * b, 1);
  const exponent = Number(rationalValue(expr.exponent)?.n ?? 1);
  let count = 1;
  for (let k = 1; k < counts[0] && count <= LIMITS.systemTypedTerms; k++) count *= (exponent + k) / k;
  return count;
}

function checkCount(letters: readonly string[], limit: number): void {
  if (letters.length > limit) throw new Refusal('limit', 'system-unknowns', { limit });
}

export function readSystemProblem(input: Input): SystemProblem {
  const typed = readSystem(input);
  const { modulus, ground, over: named } = input.options;
  const over = ground?.name === 'Z' ? 'Z' : named === 'C' ? undefined : named;
  const exprs = [...typed.equations, ...typed.different].flatMap(({ left, right }) => [left, right]);
  const letters = E.lettersOf(...exprs);
  if (letters.length === 0 || typed.equations.length === 0) throw new Refusal('domain', 'system-no-unknowns');
  checkCount(letters, LIMITS.linearUnknowns);
  const inside = exprs.flatMap((side) => E.nodesOf(side)).find(isBeyondFractions);
  if (inside) throw new Refusal('domain', 'system-not-rational', {}, inside.at);
  for (const expr of exprs) checkSize(expr);
  if (exprs.some((expr) => termCount(expr) > LIMITS.systemTypedTerms)) throw new Refusal('limit', 'system-too-large');

  const { field, fractionOf } = fractionsIn([], exprs, modulus);
  const sides = typed.equations.map(({ left, right }) => [left, right].map(fractionOf));
  const cleared = sides.map(([left, right]) => withoutDenominators(left, right));
  const equations = over ? cleared.flatMap((form) => (isRealForm(form) ? [form] : partsOfForm(form))) : cleared;
  const divisors = [
    ...exprs.flatMap(divisorsIn),
    ...typed.different.map(({ left, right }) => E.difference(left, right)),
  ];
  const nonZero = divisors
    .map((divisor) => fractionOf(divisor).numerator)
    .filter((form) => form.isZero || !form.isConstant);
  if (nonZero.some((form) => form.isZero)) throw new Refusal('domain', 'system-never-different');

  const parameters = parametersAmong(letters, equations.length);
  const unknowns = inOrder(letters.filter((letter) => !parameters.includes(letter)));
  if (typed.equations.length === 1 && unknowns.length === 1) throw new Refusal('domain', 'system-one-equation');
  if (!areLinear(equations) || nonZero.length > 0) {
    if (modulus !== undefined) throw new Refusal('domain', 'system-modular');
    checkCount(letters, LIMITS.nonlinearUnknowns);
  }
  const numbers = [...equations, ...nonZero].flatMap(({ terms }) =>
    terms.map(({ coefficient }) => coefficient as Surd),
  );
  const radicals = modulus === undefined ? radicalsOf(numbers) : [];
  const isLong = (value: Surd): boolean => digitsIn(field.base.express(value)) > LIMITS.systemDigits;
  const degrees = equations.reduce((product, form) => product * Math.max(1, totalDegree(form)), 1);
  const size = radicals.length === 0 ? 0 : Math.max(letters.length, degrees) * 2 ** radicals.length;
  if (size > LIMITS.systemSize || (degrees > 1 && numbers.some(isLong))) throw new Refusal('limit', 'system-too-large');
  return {
    typed,
    unknowns,
    parameters,
    sides,
    terms: typed.equations.map(({ left, right }) => [
      ...E.termsOf(left).map(fractionOf),
      ...E.termsOf(right).map((term) => field.neg(fractionOf(term))),
    ]),
    cleared,
    nonZero: distinct(nonZero),
    system: {
      field,
      equations,
      restrictions: distinct(nonZero).map((form) => (over && !isRealForm(form) ? partsOfForm(form) : [form])),
      covered: [],
      found: [],
      radicals,
      parameters,
      isReal: over !== undefined,
    },
    over,
    modulus,
  };
}
