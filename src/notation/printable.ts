import type { Expr } from '../algebra/expressions/expression.js';
import * as E from '../algebra/expressions/expression.js';
import type { Surd } from '../algebra/fields/surd.js';
import { expressSurd } from '../algebra/fields/surd-form.js';

/** What the printers take. For a coefficient of any field, pass `field.express(value)`. */
export type Printable = Expr | Surd | bigint | number | { express(): Expr };

export function toExpr(value: Printable): Expr {
  if (typeof value !== 'object') return E.integer(value);
  if ('kind' in value) return value;
  return 'express' in value ? value.express() : expressSurd(value);
}

export const isFraction = (expr: Expr): boolean =>
  expr.kind === 'quotient' || (expr.kind === 'number' && expr.value.d > 1n);

/** Whether it needs brackets to be a factor or to follow a minus sign. */
export const isLoose = (expr: Expr): boolean => expr.kind === 'sum' || expr.kind === 'negation';

/** Whether it can take an exponent without brackets. */
export function isAtom(expr: Expr): boolean {
  if (expr.kind === 'decimal') return !expr.digits.includes('e');
  return expr.kind === 'letter' || expr.kind === 'constant' || (expr.kind === 'number' && expr.value.d === 1n);
}

/** Terms with their signs between them; `wrapIf` writes one, in brackets if they are needed. */
export function writeSum(terms: readonly Expr[], wrapIf: (needed: boolean, expr: Expr) => string): string {
  return terms
    .map((term, k) => {
      if (k > 0 && term.kind === 'negation') return ` - ${wrapIf(isLoose(term.operand), term.operand)}`;
      return (k > 0 ? ' + ' : '') + wrapIf(term.kind === 'sum', term);
    })
    .join('');
}
