import type * as E from '../../algebra/expressions/expression.js';
import { type Note, note } from '../outcome.js';
import type { Task } from '../task.js';
import { isConstant } from '../values/arithmetic.js';
import { denominatorsOf, holds, isCollected, isNumeral, withoutSigns } from '../values/forms.js';
import { rationalOf } from '../values/functions.js';

/** What is left to do to a value that is right. Each gives undefined for a final form. */

/** A rational number must be worked out; radicals may stand as they are. */
export function computed(value: E.Expr): Note | undefined {
  if (!isConstant(value) || isNumeral(value) || rationalOf(value) === undefined) return undefined;
  const size = withoutSigns(value);
  return note(size.kind === 'quotient' && [size.numerator, size.denominator].every(isNumeral) ? 'reduce' : 'work-out');
}

/** Any way of writing a polynomial, short of leaving a division to be done. */
export const polynomialForm = (value: E.Expr, { variable }: Task): Note | undefined =>
  denominatorsOf(value).some((denominator) => holds(denominator, variable)) ? note('work-out') : undefined;

export const expanded = (value: E.Expr, variable: string): Note | undefined =>
  computed(value) ?? (isCollected(value, variable) ? undefined : note('expand'));
