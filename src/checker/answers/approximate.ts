import * as E from '../../algebra/expressions/expression.js';
import type { Task } from '../task.js';
import { Arithmetic, isNear } from '../values/arithmetic.js';
import { factorsOf, holds, openedTermsOf, productOfFactors } from '../values/forms.js';
import type { Claim } from './claim.js';

/** The monic factors of a term, each as often as it occurs, and the constant that is left. */
function normalForm(term: E.Expr, variable: string): { coefficients: E.Expr[]; exponent: number }[] {
  const arithmetic = new Arithmetic({ variable });
  const constants: E.Expr[] = [];
  const factors = factorsOf(term).flatMap(({ base, exponent }) => {
    const [f] = (holds(base, variable) && arithmetic.polynomials(base)) || [];
    constants.push(productOfFactors([{ base: f ? f.field.express(f.leading) : base, exponent }]));
    const coefficients = f?.monic().coefficients.map((c) => f.field.express(c));
    return coefficients ? [{ coefficients, exponent }] : [];
  });
  return [{ coefficients: [E.product(...constants)], exponent: 0 }, ...factors];
}

/** Whether the items of two lists can be paired off. */
function pairOff<T>(expected: readonly T[], given: readonly T[], agree: (a: T, b: T) => boolean): boolean {
  const left = [...given];
  const takes = (item: T): boolean => {
    const at = left.findIndex((other) => agree(item, other));
    return at >= 0 && left.splice(at, 1).length > 0;
  };
  return expected.length === given.length && expected.every(takes);
}

/** Whether two sums of products have the same shape, and numbers that agree to all but the last of so many places. */
export function areClose(expected: E.Expr, given: E.Expr, places: number, variable: string): boolean {
  if (E.lettersOf(given).some((letter) => letter !== variable)) return false;
  const [ours, theirs] = [expected, given].map((expr) => openedTermsOf(expr).map((term) => normalForm(term, variable)));
  const checked = Math.min(places - 1, 10);
  return pairOff(ours, theirs, (first, second) =>
    pairOff(
      first,
      second,
      (a, b) =>
        a.exponent === b.exponent &&
        a.coefficients.length === b.coefficients.length &&
        a.coefficients.every((c, k) => !holds(b.coefficients[k], variable) && isNear(c, b.coefficients[k], checked)),
    ),
  );
}

/** Where only decimals can give the answer, decimals that agree to their last place are right. */
export const isRounded = (task: Task, claim: Claim | undefined): claim is Claim =>
  task.answer.approximate === true && (claim?.statement.places ?? 0) >= 2;
