import type Fraction from 'fraction.js';
import { rational as fraction, Q } from '../fields/rationals.js';

/**
 * A formula as it is written: what the parser reads, the printers write, and closed forms are made of.
 * A root is the principal one, except that an odd root of a negative number is real.
 * `at` is the place in the message, on nodes that were typed.
 */
export type Expr = { readonly at?: number } & (
  | { readonly kind: 'number' /** Never negative. */; readonly value: Fraction }
  | { readonly kind: 'decimal' /** An approximation, never negative: `1.41421`, `2.5e-30`. */; readonly digits: string }
  | { readonly kind: 'letter' /** `x`, `alpha`, `x1`. */; readonly name: string }
  | { readonly kind: 'constant'; readonly name: 'i' | 'pi' }
  | { readonly kind: 'sum'; readonly terms: readonly Expr[] /** Typed with dots. */; readonly isDotted?: true }
  | { readonly kind: 'negation'; readonly operand: Expr }
  | { readonly kind: 'product'; readonly factors: readonly Expr[] }
  | { readonly kind: 'quotient'; readonly numerator: Expr; readonly denominator: Expr }
  | { readonly kind: 'power'; readonly base: Expr; readonly exponent: Expr }
  | { readonly kind: 'root'; readonly radicand: Expr; readonly index: number }
  | { readonly kind: 'call'; readonly name: string; readonly args: readonly Expr[] }
);

// The builders below tidy as one does in writing: no "+ 0", no "1·", signs in front. They never calculate.

export const rational = (value: Fraction): Expr => Q.express(value);
export const integer = (value: bigint | number): Expr => rational(fraction(value));
export const letter = (name: string): Expr => ({ kind: 'letter', name });
export const call = (name: string, ...args: Expr[]): Expr => ({ kind: 'call', name, args });

export const ZERO = integer(0);
export const ONE = integer(1);
export const I: Expr = { kind: 'constant', name: 'i' };
export const PI: Expr = { kind: 'constant', name: 'pi' };

export const isZero = (expr: Expr): boolean => expr.kind === 'number' && expr.value.n === 0n;
export const isI = (expr: Expr): boolean => expr.kind === 'constant' && expr.name === 'i';
export const isOne = (expr: Expr): boolean => expr.kind === 'number' && expr.value.n === expr.value.d;

export function decimal(digits: string): Expr {
  return digits.startsWith('-') ? negate(decimal(digits.slice(1))) : { kind: 'decimal', digits };
}

export function negate(operand: Expr): Expr {
  if (operand.kind === 'negation') return operand.operand;
  return isZero(operand) ? operand : { kind: 'negation', operand };
}

/** Without the minus sign in front, if it has one. */
export const unsigned = (expr: Expr): Expr => (expr.kind === 'negation' ? expr.operand : expr);

export function sum(...summands: Expr[]): Expr {
  const terms: Expr[] = [];
  for (const term of summands) {
    if (term.kind === 'sum') terms.push(...term.terms);
    else if (!isZero(term)) terms.push(term);
  }
  return terms.length > 1 ? { kind: 'sum', terms } : (terms[0] ?? ZERO);
}

export const difference = (minuend: Expr, subtrahend: Expr): Expr => sum(minuend, negate(subtrahend));

export function product(...multipliers: Expr[]): Expr {
  const factors: Expr[] = [];
  let negative = false;
  for (const multiplier of multipliers) {
    if (multiplier.kind === 'negation') negative = !negative;
    const factor = unsigned(multiplier);
    if (isZero(factor)) return ZERO;
    if (factor.kind === 'product') factors.push(...factor.factors);
    else if (!isOne(factor)) factors.push(factor);
  }
  const size: Expr = factors.length > 1 ? { kind: 'product', factors } : (factors[0] ?? ONE);
  return negative ? negate(size) : size;
}

export function quotient(numerator: Expr, denominator: Expr): Expr {
  if (numerator.kind === 'negation') return negate(quotient(numerator.operand, denominator));
  if (denominator.kind === 'negation') return negate(quotient(numerator, denominator.operand));
  return isOne(denominator) || isZero(numerator) ? numerator : { kind: 'quotient', numerator, denominator };
}

export function power(base: Expr, exponent: Expr | number): Expr {
  if (exponent === 0) return ONE;
  if (exponent === 1) return base;
  return { kind: 'power', base, exponent: typeof exponent === 'number' ? integer(exponent) : exponent };
}

export function root(radicand: Expr, index = 2): Expr {
  return index === 1 || isZero(radicand) || isOne(radicand) ? radicand : { kind: 'root', radicand, index };
}

export function children(expr: Expr): readonly Expr[] {
  switch (expr.kind) {
    case 'sum':
      return expr.terms;
    case 'negation':
      return [expr.operand];
    case 'product':
      return expr.factors;
    case 'quotient':
      return [expr.numerator, expr.denominator];
    case 'power':
      return [expr.base, expr.exponent];
    case 'root':
      return [expr.radicand];
    case 'call':
      return expr.args;
    default:
      return [];
  }
}

/** The same node with each direct child replaced, and nothing tidied. */
export function mapChildren(expr: Expr, change: (child: Expr) => Expr): Expr {
  switch (expr.kind) {
    case 'sum':
      return { ...expr, terms: expr.terms.map((term) => change(term)) };
    case 'negation':
      return { ...expr, operand: change(expr.operand) };
    case 'product':
      return { ...expr, factors: expr.factors.map((factor) => change(factor)) };
    case 'quotient':
      return { ...expr, numerator: change(expr.numerator), denominator: change(expr.denominator) };
    case 'power':
      return { ...expr, base: change(expr.base), exponent: change(expr.exponent) };
    case 'root':
      return { ...expr, radicand: change(expr.radicand) };
    case 'call':
      return { ...expr, args: expr.args.map((argument) => change(argument)) };
    default:
      return expr;
  }
}

/** Every node, parents first. */
export function nodesOf(expr: Expr, found: Expr[] = []): Expr[] {
  found.push(expr);
  for (const child of children(expr)) nodesOf(child, found);
  return found;
}

/** The distinct letters, in alphabetical order. */
export function lettersOf(...exprs: Expr[]): string[] {
  const names = new Set<string>();
  for (const expr of exprs) for (const node of nodesOf(expr)) if (node.kind === 'letter') names.add(node.name);
  return [...names].sort();
}

export function substitute(expr: Expr, values: ReadonlyMap<string, Expr>): Expr {
  if (expr.kind === 'letter') return values.get(expr.name) ?? expr;
  return mapChildren(expr, (child) => substitute(child, values));
}

/** The summands of a sum; anything else is its own only one. */
export const termsOf = (expr: Expr): readonly Expr[] => (expr.kind === 'sum' ? expr.terms : [expr]);

/** Whether a function such as cos stands anywhere in it. */
export const hasCall = (expr: Expr): boolean => nodesOf(expr).some(({ kind }) => kind === 'call');
