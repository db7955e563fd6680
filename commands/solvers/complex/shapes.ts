import type Fraction from 'fraction.js';
import * as E from '../../../src/algebra/expressions/expression.js';
import { rationalValue } from '../../../src/algebra/expressions/rational-value.js';

// What the written form of a complex number leaves to be done.

const isRootOfNegative = (node: E.Expr): boolean => node.kind === 'root' && node.radicand.kind === 'negation';

export const isRealOnItsFace = (expr: E.Expr): boolean =>
  !E.nodesOf(expr).some((node) => E.isI(node) || isRootOfNegative(node));

/** b·i with i written once: 2i, i√3/2, −i. */
function isImaginaryTerm(expr: E.Expr): boolean {
  if (expr.kind === 'negation') return isImaginaryTerm(expr.operand);
  if (expr.kind === 'quotient') return isImaginaryTerm(expr.numerator) && isRealOnItsFace(expr.denominator);
  if (expr.kind !== 'product') return E.isI(expr);
  const [imaginary, another] = expr.factors.filter((factor) => !isRealOnItsFace(factor));
  return imaginary !== undefined && another === undefined && isImaginaryTerm(imaginary);
}

/** The factors of a product, with each b·i kept whole: 2i · 3i has two. */
export function groupedFactors(factors: readonly E.Expr[]): E.Expr[] {
  const groups: E.Expr[] = [];
  for (const factor of factors) {
    const last = groups.at(-1);
    if (last && E.isI(factor) && isRealOnItsFace(last)) groups.splice(-1, 1, E.product(last, factor));
    else groups.push(factor);
  }
  return groups;
}

/** Already a + bi, in whatever order. */
export function isAlgebraicForm(expr: E.Expr): boolean {
  const [imaginary, another] = E.termsOf(expr).filter((term) => !isRealOnItsFace(term));
  return another === undefined && (imaginary === undefined || isImaginaryTerm(imaginary));
}

export const hasTrigonometry = (expr: E.Expr): boolean =>
  E.nodesOf(expr).some((node) => node.kind === 'call' && ['cos', 'sin', 'tan', 'exp'].includes(node.name));

/** The exponent of a power, if it is whole. */
export function wholeExponent(expr: E.Expr): Fraction | undefined {
  const exponent = expr.kind === 'power' ? rationalValue(expr.exponent) : undefined;
  return exponent?.d === 1n ? exponent : undefined;
}

/** A real multiple of one number in algebraic form, such as −3(cos φ − i sin φ) or (1 + i)/√2. */
export function isScaledNumber(expr: E.Expr): boolean {
  if (expr.kind === 'negation') return isScaledNumber(expr.operand);
  if (expr.kind === 'quotient') return isRealOnItsFace(expr.denominator) && isScaledNumber(expr.numerator);
  if (expr.kind !== 'product') return isAlgebraicForm(expr) || (expr.kind === 'call' && expr.name === 'exp');
  const [complex, another] = expr.factors.filter((factor) => !isRealOnItsFace(factor));
  return another === undefined && (complex === undefined || isScaledNumber(complex));
}

/** What is multiplied, divided or raised to a whole power here; nothing, if this is one number. */
export function operandsOf(expr: E.Expr): readonly E.Expr[] {
  if (isScaledNumber(expr)) return [];
  if (expr.kind === 'power') return wholeExponent(expr) ? [expr.base] : [];
  if (expr.kind === 'negation') return [E.negate(E.ONE), expr.operand];
  if (expr.kind === 'product') return groupedFactors(expr.factors);
  return expr.kind === 'quotient' ? E.children(expr) : [];
}
