import { polynomialGcd } from '../../../src/algebra/division/gcd.js';
import type * as E from '../../../src/algebra/expressions/expression.js';
import { areClose } from '../../../src/checker/answers/approximate.js';
import type { Claim } from '../../../src/checker/answers/claim.js';
import { differsFromGiven } from '../../../src/checker/answers/single-value.js';
import type { Fault } from '../../../src/checker/outcome.js';
import { exprOf, type Task } from '../../../src/checker/task.js';
import { denominatorsOf, type Factor, factorsOf, holds, productOfFactors } from '../../../src/checker/values/forms.js';
import { mayBeRounded } from '../steps/factoring/rounding.js';

export const PRODUCT_NAMES = /^[fPn]$/;

export function expectedFactors(task: Task): Factor[] {
  const factors = task.list<{ factor: string; multiplicity: number }>('factors');
  return factors.map(({ factor, multiplicity }) => ({ base: exprOf(factor), exponent: multiplicity }));
}

export function productFault(task: Task, value: E.Expr, claim?: Claim): Fault | undefined {
  const [given] = task.args;
  if (mayBeRounded(task, claim)) {
    const expected = [{ base: task.value('constant'), exponent: 1 }, ...expectedFactors(task)];
    if (areClose(productOfFactors(expected), value, claim.statement.places as number, task.variable)) return undefined;
  }
  const found = differsFromGiven(task, given, value);
  if (task.letters.length > 1) return found;
  const [f, g] = (found && task.arithmetic.polynomials(given, value)) ?? [];
  if (found === undefined || g === undefined || Math.min(f.degree, g.degree) < 1 || f.degree === g.degree) return found;
  const common = polynomialGcd(f, g);
  const hasSameRoots = f.degree <= 30 && [f, g].every((h) => h.degree <= 30 && common.pow(h.degree).mod(h).isZero);
  return hasSameRoots ? { ...found, slip: 'multiplicity' } : found;
}

/** The factors that hold the variable; undefined unless all are polynomials. */
export function polynomialFactors(value: E.Expr, { variable }: Task): Factor[] | undefined {
  if (denominatorsOf(value).some((denominator) => holds(denominator, variable))) return undefined;
  return factorsOf(value).filter(({ base, exponent }) => exponent > 0 && holds(base, variable));
}
