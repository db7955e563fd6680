import type * as E from '../../algebra/expressions/expression.js';
import { type Note, note } from '../outcome.js';
import type { Task } from '../task.js';
import { denominatorsOf, holds, isCollected } from '../values/forms.js';

/** What some tasks ask of a right literal. Each gives undefined for a final form. */

/** Any way of writing a polynomial, short of leaving a division to be done. */
export const polynomialForm = (value: E.Expr, { variable }: Task): Note | undefined =>
  denominatorsOf(value).some((denominator) => holds(denominator, variable)) ? note('work-out') : undefined;

export const expanded = (value: E.Expr, variable: string): Note | undefined =>
  isCollected(value, variable) ? undefined : note('expand');
