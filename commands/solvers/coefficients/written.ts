import type { Expr } from '../../../src/algebra/expressions/expression.js';
import * as E from '../../../src/algebra/expressions/expression.js';
import type { Polynomial } from '../../../src/algebra/polynomials/polynomial.js';
import { type Printable, toExpr } from '../../../src/notation/printable.js';
import { factor, type Tex, toTex } from '../../../src/notation/tex.js';

/** A product with every factor in sight, ones and zeros too. */
export const spelledProduct = (...factors: Printable[]): Tex =>
  factors.length === 1 ? toTex(factors[0]) : factors.map(factor).join(' \\cdot ');

/** The expression with values put in and nothing worked out: 2·3² − (−1). */
export function withValues(expr: Expr, values: ReadonlyMap<string, Printable>): Expr {
  return E.substitute(expr, new Map([...values].map(([name, value]) => [name, toExpr(value)])));
}

/** What a resultant or a discriminant says about roots. It says less where every leading coefficient may vanish. */
export function meaningOf(value: Expr, polynomials: readonly Polynomial<unknown>[]): string {
  const hasLetters = (expr: Expr): boolean => E.lettersOf(expr).length > 0;
  if (E.isZero(value)) return 'zero';
  if (polynomials.every(({ field, leading }) => hasLetters(field.express(leading)))) return 'leading';
  return hasLetters(value) ? 'letters' : 'not-zero';
}
