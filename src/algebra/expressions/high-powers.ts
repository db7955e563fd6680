import { checkSize } from '../cost/expression-size.js';
import { productOf } from '../fields/field.js';
import { numeratorOf, Q } from '../fields/rationals.js';
import * as E from './expression.js';
import { rationalValue } from './rational-value.js';

/** Lower powers are simply multiplied out. */
const LEAST_HIGH_EXPONENT = 9n;

/** The exponent of a power, if it is a natural number or zero. */
export function naturalExponent(node: E.Expr): bigint | undefined {
  if (node.kind !== 'power') return undefined;
  checkSize(node.exponent);
  const value = rationalValue(node.exponent);
  return value?.d === 1n && value.s > 0n ? numeratorOf(value) : undefined;
}

const isHighPower = (node: E.Expr): boolean => (naturalExponent(node) ?? 0n) >= LEAST_HIGH_EXPONENT;

/** What a node adds, multiplies, raises or divides by a number: the operands that their remainders may replace. */
export function operandsOf(node: E.Expr): readonly E.Expr[] {
  if (node.kind === 'power') return naturalExponent(node) === undefined ? [] : [node.base];
  if (node.kind === 'quotient') return E.lettersOf(node.denominator).length === 0 ? [node.numerator] : [];
  return node.kind === 'root' || node.kind === 'call' ? [] : E.children(node);
}

export const hasHighPower = (node: E.Expr): boolean => isHighPower(node) || operandsOf(node).some(hasHighPower);

/** The same node with each of its operands replaced. */
export function mapOperands(node: E.Expr, change: (operand: E.Expr) => E.Expr): E.Expr {
  if (operandsOf(node).length === 0) return node;
  if (node.kind === 'power') return { ...node, base: change(node.base) };
  return node.kind === 'quotient' ? { ...node, numerator: change(node.numerator) } : E.mapChildren(node, change);
}

/** With a base in place of each high power: small, but with the same letters and the same field of coefficients. */
export function withoutHighPowers(node: E.Expr): E.Expr {
  return node.kind === 'power' && isHighPower(node)
    ? withoutHighPowers(node.base)
    : mapOperands(node, withoutHighPowers);
}

/** The derivative of a polynomial by the rules for sums, products and powers. `ofPart` gives those of the other parts. */
export function derivativeAsWritten(node: E.Expr, ofPart: (part: E.Expr) => E.Expr): E.Expr {
  const derive = (operand: E.Expr): E.Expr => derivativeAsWritten(operand, ofPart);
  if (!hasHighPower(node)) return ofPart(node);
  switch (node.kind) {
    case 'sum':
      return E.sum(...node.terms.map(derive));
    case 'negation':
      return E.negate(derive(node.operand));
    case 'product':
      return E.sum(...node.factors.map((factor, k) => tidyProduct(node.factors.with(k, derive(factor)))));
    case 'quotient':
      return E.quotient(derive(node.numerator), node.denominator);
    default: {
      const [[base], n] = [operandsOf(node), naturalExponent(node) as bigint];
      if (n === 0n) return E.ZERO;
      return tidyProduct([E.integer(n), derive(base), E.power(base, n <= 2n ? Number(n - 1n) : E.integer(n - 1n))]);
    }
  }
}

/** With its plain numbers multiplied together. */
function tidyProduct(factors: readonly E.Expr[]): E.Expr {
  const whole = E.product(...factors);
  const size = E.unsigned(whole);
  if (size.kind !== 'product') return whole;
  const numbers = size.factors.flatMap((factor) => (factor.kind === 'number' ? [factor.value] : []));
  const others = size.factors.filter(({ kind }) => kind !== 'number');
  const tidy = E.product(E.rational(productOf(Q, numbers)), ...others);
  return size === whole ? tidy : E.negate(tidy);
}
