import type Fraction from 'fraction.js';
import { Refusal } from '../../refusal.js';
import { raise } from '../fields/field.js';
import { numeratorOf, Q, rational } from '../fields/rationals.js';
import { factorial } from '../integers/integers.js';
import { children, type Expr, nodesOf } from './expression.js';

/** The value of plain arithmetic on rationals; undefined for anything else. Call `checkSize` first. */
export function rationalValue(expr: Expr): Fraction | undefined {
  if (expr.kind === 'number') return expr.value;
  const parts: Fraction[] = [];
  for (const child of children(expr)) {
    const value = rationalValue(child);
    if (value === undefined) return undefined;
    parts.push(value);
  }
  const [first, second] = parts;
  switch (expr.kind) {
    case 'sum':
      return parts.reduce(Q.add);
    case 'product':
      return parts.reduce(Q.mul);
    case 'negation':
      return first.neg();
    case 'quotient':
      return Q.div(first, second);
    case 'power':
      if (first.n === 0n && second.n === 0n) throw new Refusal('domain', 'zero-to-zero', {}, expr.at);
      return second.d === 1n ? raise(Q, first, numeratorOf(second)) : undefined;
    case 'call':
      return expr.name === 'factorial' && first.d === 1n && first.s > 0n
        ? rational(factorial(Number(first.n)))
        : undefined;
    default:
      return undefined;
  }
}

/** All that an expression divides by: its denominators, and the bases of its negative powers. */
export function divisorsIn(expr: Expr): Expr[] {
  return nodesOf(expr).flatMap((node) => {
    if (node.kind === 'quotient') return [node.denominator];
    return node.kind === 'power' && rationalValue(node.exponent)?.s === -1n ? [node.base] : [];
  });
}
