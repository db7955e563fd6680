import * as E from '../../algebra/expressions/expression.js';
import { type Note, note } from '../outcome.js';
import type { Task } from '../task.js';
import { isConstant } from '../values/arithmetic.js';
import {
  denominatorsOf,
  factorsOf,
  holds,
  isCollected,
  isNumeral,
  productOfFactors,
  termsOf,
  unsigned,
} from '../values/forms.js';
import { rationalOf } from '../values/functions.js';

/** What is left to do to a value that is right. Each gives undefined for a final form. */

/** A rational number must be worked out; radicals may stand as they are. */
export function computed(value: E.Expr): Note | undefined {
  if (!isConstant(value) || isNumeral(value) || rationalOf(value) === undefined) return undefined;
  const size = unsigned(value);
  return note(size.kind === 'quotient' && [size.numerator, size.denominator].every(isNumeral) ? 'reduce' : 'work-out');
}

/** Any way of writing a polynomial, short of leaving a division to be done. */
export const polynomialForm = (value: E.Expr, { variable }: Task): Note | undefined =>
  denominatorsOf(value).some((denominator) => holds(denominator, variable)) ? note('work-out') : undefined;

export const expanded = (value: E.Expr, variable: string): Note | undefined =>
  computed(value) ?? (isCollected(value, variable) ? undefined : note('expand'));

/** An expanded polynomial, or one fraction that cannot be reduced, whose parts may stay in factors. */
export function simplest(value: E.Expr, task: Task): Note | undefined {
  const { variable, arithmetic } = task;
  const below = factorsOf(value).filter(({ base, exponent }) => exponent < 0 && !isConstant(base));
  if (below.length === 0) {
    const isFraction = !denominatorsOf(value).every(isConstant);
    return isFraction ? note('one-fraction') : expanded(value, variable);
  }
  const factors = factorsOf(value);
  if (!factors.every(({ base }) => denominatorsOf(base).every(isConstant))) return note('one-fraction');
  if (!factors.every(({ base }) => isCollected(base, variable))) return note('expand');
  const written = productOfFactors(below.map(({ base, exponent }) => ({ base, exponent: -exponent })));
  const least = productOfFactors(
    factorsOf(task.value('value')).flatMap(({ base, exponent }) =>
      exponent < 0 ? [{ base, exponent: -exponent }] : [],
    ),
  );
  return isConstant(arithmetic.simplified(E.quotient(written, least))) ? undefined : note('reduce');
}

const holdsI = (expr: E.Expr): boolean => E.nodesOf(expr).some((node) => node.kind === 'constant' && node.name === 'i');

/** a + bi, also over a common real denominator. */
export function isAlgebraicForm(value: E.Expr): boolean {
  const size = unsigned(value);
  if (size.kind === 'quotient' && !holdsI(size.denominator)) return isAlgebraicForm(size.numerator);
  const terms = termsOf(value);
  const isPlain = (term: E.Expr): boolean => {
    const [unit, second] = factorsOf(term).filter(({ base }) => holdsI(base));
    return unit === undefined || (second === undefined && unit.base.kind === 'constant' && unit.exponent === 1);
  };
  const withoutI = (term: E.Expr): E.Expr => productOfFactors(factorsOf(term).filter(({ base }) => !holdsI(base)));
  const rationals = terms.filter((term) => rationalOf(withoutI(term)) !== undefined);
  const isWorkedOut = rationals.every((term) => holdsI(term) || isNumeral(term));
  return terms.every(isPlain) && isWorkedOut && new Set(rationals.map(holdsI)).size === rationals.length;
}
