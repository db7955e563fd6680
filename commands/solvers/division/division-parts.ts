import { horner } from '../../../src/algebra/division/horner.js';
import { Domain } from '../../../src/algebra/expressions/domain.js';
import * as E from '../../../src/algebra/expressions/expression.js';
import type { Polynomial } from '../../../src/algebra/polynomials/polynomial.js';
import { polynomialForm } from '../../../src/checker/answers/final-forms.js';
import { leftInLiteral } from '../../../src/checker/answers/literal.js';
import { mismatch, type Part, type PartsOptions, type Stated } from '../../../src/checker/answers/parts.js';
import { type Fault, fault, type Slip } from '../../../src/checker/outcome.js';
import type { Task } from '../../../src/checker/task.js';
import { type Arithmetic, isConstant } from '../../../src/checker/values/arithmetic.js';
import { divides } from '../../../src/checker/values/comparison.js';
import { factorsOf, holds, isNumeral, openedTermsOf, productOfFactors } from '../../../src/checker/values/forms.js';
import { integersOf } from '../../../src/checker/values/functions.js';
import { attempt, Refusal } from '../../../src/refusal.js';
import { ANY_COEFFICIENTS } from './high-powers/problem.js';

const QUOTIENT = {
  key: 'quotient',
  names: /^[qQ]$/,
  words: /частн|цел(ая|ую) част|quotient|(whole|integer|polynomial) part/,
};
export const REMAINDER = {
  key: 'remainder',
  names: /^[rR]$/,
  words: /(?<!без )остат|^ост\.?$|(?<!no )remainder|^rem\.?$/,
};

export const NO_REMAINDER = /без остатка|нацело|no remainder/;
export const VALUE_WORDS = /остат|^ост\.?$|значени|remainder|value/;

export const isValueAt = (head: E.Expr, point: E.Expr, task: Task): boolean =>
  head.kind === 'call' && /^\p{L}$/u.test(head.name) && task.arithmetic.equal(head.args[0], point);

/** What multiplies `factor` in one term of the sum, and the other terms: for g·q + r, q and r. */
function cofactorIn(sum: E.Expr, factor: E.Expr, arithmetic: Arithmetic): [E.Expr, E.Expr] | undefined {
  const terms = openedTermsOf(sum);
  for (const [k, term] of terms.entries()) {
    const size = E.unsigned(term);
    const factors = size.kind === 'product' ? size.factors : [size];
    const at = factors.findIndex((candidate) => arithmetic.equal(candidate, factor));
    if (at < 0) continue;
    const cofactor = productOfFactors(factors.toSpliced(at, 1).flatMap((other) => factorsOf(other)));
    return [term === size ? cofactor : E.negate(cofactor), E.sum(...terms.toSpliced(k, 1))];
  }
  return undefined;
}

/** The results that each usual slip leads to. */
function slipResults(
  f: Polynomial<unknown>,
  g: Polynomial<unknown>,
): [Slip, Polynomial<unknown>, Polynomial<unknown>][] {
  const squeezed = f.with(f.coefficients.filter((c) => !f.field.isZero(c))).divide(g);
  const results: ReturnType<typeof slipResults> = [['skipped-zero', squeezed.quotient, squeezed.remainder]];
  if (g.degree === 1) {
    const mirrored = horner(f, g.monic().coefficient(0));
    results.push(['horner-sign', mirrored.quotient.divideExactly(g.with([g.leading])), f.with([mirrored.value])]);
  }
  return results;
}

function polynomialSlip(f: E.Expr, g: E.Expr, key: string, value: E.Expr, arithmetic: Arithmetic): Slip | undefined {
  const [dividend, divisor, given] = arithmetic.polynomials(f, g, value) ?? [];
  if (given === undefined) return undefined;
  const { quotient, remainder } = dividend.divide(divisor);
  const isQuotient = key === QUOTIENT.key;
  if (!isQuotient && given.degree >= divisor.degree) return 'remainder-degree';
  const found = slipResults(dividend, divisor).find(([, q, r]) => given.equals(isQuotient ? q : r));
  if (found) return found[0];
  if (given.equals(isQuotient ? remainder : quotient)) return 'swapped';
  const [lowest] = given.terms().at(-1) ?? [0];
  return isQuotient && quotient.sub(given).degree < lowest ? 'remainder-degree' : undefined;
}

function integerFault(a: bigint, b: bigint, key: string, value: E.Expr): Fault | undefined {
  const [n] = integersOf([value]) ?? [];
  const remainder = key === QUOTIENT.key && n !== undefined ? a - b * n : n;
  if (remainder === undefined || (a - remainder) % b !== 0n) return undefined;
  return fault(remainder < 0n ? 'remainder-negative' : 'remainder-large', {}, 'remainder-range');
}

/** The quotient and the remainder of f by g, under the keys that the answer has for them. */
export function divisionParts(task: Task, f: E.Expr, g: E.Expr, remainderKey: string): [Part, Part] {
  const { arithmetic } = task;
  const [a, b] = (arithmetic.setting.modulus === undefined && integersOf([f, g])) || [];
  const part = (naming: typeof QUOTIENT, expected: E.Expr): Part => ({
    ...naming,
    fault(value) {
      if (arithmetic.equal(expected, value)) return undefined;
      if (a !== undefined) return integerFault(a, b, naming.key, value) ?? mismatch(task, naming.key, expected, value);
      return mismatch(task, naming.key, expected, value, polynomialSlip(f, g, naming.key, value, arithmetic));
    },
    isOnTheWay(value) {
      if (naming === REMAINDER) return divides(g, E.difference(value, expected), arithmetic);
      const [given, rest] = arithmetic.polynomials(value, E.difference(expected, value)) ?? [];
      return a === undefined
        ? given !== undefined && rest.degree < (given.terms().at(-1)?.[0] ?? 0)
        : arithmetic.equal(value, E.integer(a / b));
    },
    follows(value: E.Expr, stated: Stated) {
      const { quotient, remainder } = Object.fromEntries([...stated, [naming.key, value]]);
      return Boolean(quotient && remainder) && arithmetic.equal(f, E.sum(E.product(g, quotient), remainder));
    },
    form: (value) => polynomialForm(value, task),
  });
  return [part(QUOTIENT, task.value('quotient')), part(REMAINDER, task.value(remainderKey))];
}

function splitDivision(sides: readonly E.Expr[], f: E.Expr, g: E.Expr, task: Task): Record<string, E.Expr> | undefined {
  const { arithmetic } = task;
  const last = sides[sides.length - 1];
  if (arithmetic.equal(last, f)) {
    const [quotient, remainder] = sides.map((side) => cofactorIn(side, g, arithmetic)).findLast(Boolean) ?? [];
    return quotient && remainder && { quotient, remainder };
  }
  if (!arithmetic.equal(E.product(last, g), f)) return undefined;
  const terms = openedTermsOf(last);
  const isOverDivisor = (term: E.Expr): boolean =>
    factorsOf(term).some(({ base, exponent }) => exponent < 0 && (isConstant(g) || holds(base, task.variable)));
  const above = terms.filter(isOverDivisor).flatMap((term) => factorsOf(term).filter(({ exponent }) => exponent > 0));
  if (above.some(({ base }) => leftInLiteral(base))) return undefined;
  const remainder = arithmetic.simplified(E.product(E.sum(...terms.filter(isOverDivisor)), g));
  return { quotient: E.sum(...terms.filter((term) => !isOverDivisor(term))), remainder };
}

/** How the quotient and the remainder are read off f = gq + r or f/g = q + r/g, or off the right side alone. */
export function divisionReading(task: Task, f: E.Expr, g: E.Expr, parts: readonly Part[]): Partial<PartsOptions> {
  const { arithmetic } = task;
  return {
    divides: [f, g],
    point: isConstant(g) ? undefined : linearRoot(g, task),
    split: (sides) => splitDivision(sides, f, g, task),
    isRestatement: (value) =>
      !isNumeral(value) &&
      [value, E.product(value, g)].some((whole) => arithmetic.equal(whole, f)) &&
      parts.every((part) => part.fault(value, new Map())),
  };
}

/** Undefined unless it is linear. */
export function linearRoot(divisor: E.Expr, task: Task): E.Expr | undefined {
  const { variable, arithmetic } = task;
  const options = { ...ANY_COEFFICIENTS, variable, modulus: arithmetic.setting.modulus };
  const g = attempt(() => new Domain([divisor], options).polynomial(divisor));
  return !(g instanceof Refusal) && g.degree === 1 ? g.field.express(g.field.neg(g.monic().coefficient(0))) : undefined;
}

/** The c of a second argument, which may also be typed as x − c or x = c. */
export function pointOf(task: Task): { point: E.Expr; divisor: E.Expr } {
  const [, typed] = task.args;
  const point = linearRoot(typed, task);
  return point ? { point, divisor: typed } : { point: typed, divisor: E.difference(E.letter(task.variable), typed) };
}
