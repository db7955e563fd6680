import * as E from '../../../../src/algebra/expressions/expression.js';
import {
  factorsOf,
  isNumeral,
  openedTermsOf,
  productOfFactors,
  withoutSigns,
} from '../../../../src/checker/values/forms.js';
import { rationalOf } from '../../../../src/checker/values/functions.js';

const holdsI = (expr: E.Expr): boolean => E.nodesOf(expr).some(E.isI);

/** a + bi, also over a common real denominator. */
export function isWorkedOutNumber(value: E.Expr): boolean {
  const size = withoutSigns(value);
  if (size.kind === 'quotient' && !holdsI(size.denominator)) return isWorkedOutNumber(size.numerator);
  const terms = openedTermsOf(value);
  const isPlain = (term: E.Expr): boolean => {
    const [unit, second] = factorsOf(term).filter(({ base }) => holdsI(base));
    return unit === undefined || (second === undefined && unit.base.kind === 'constant' && unit.exponent === 1);
  };
  const withoutI = (term: E.Expr): E.Expr => productOfFactors(factorsOf(term).filter(({ base }) => !holdsI(base)));
  const rationals = terms.filter((term) => rationalOf(withoutI(term)) !== undefined);
  const isWorkedOut = rationals.every((term) => holdsI(term) || isNumeral(term));
  return terms.every(isPlain) && isWorkedOut && new Set(rationals.map(holdsI)).size === rationals.length;
}
