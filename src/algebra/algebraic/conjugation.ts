import type { Field } from '../fields/field.js';
import { Q } from '../fields/rationals.js';
import { Polynomial } from '../polynomials/polynomial.js';
import { nextTarget, symmetricFunctions, type Target } from './elimination.js';
import type { RadicalSum } from './radical-sum.js';
import * as R from './radical-sum.js';

/** One multiplication that takes a radical out of a denominator. */
export interface Conjugation {
  readonly target: Target;
  readonly denominator: RadicalSum;
  readonly multiplier: RadicalSum;
  readonly product: RadicalSum;
}

type Cofactor = Pick<Conjugation, 'multiplier' | 'product'>;

/** What makes whole powers of the radicals of one term: ∛4 for ∛2. */
function complementOf(term: R.Term, field: Field<RadicalSum>): Cofactor {
  const rest = term.powers.map(({ base, exponent }) => ({ base, exponent: Q.one.sub(exponent) }));
  const multiplier = R.collect([{ coefficient: Q.one, powers: rest }]);
  return { multiplier, product: field.mul(R.collect([term]), multiplier) };
}

/** The product of the other conjugates of d. Where radicals depend on each other some are zero, and are left out. */
function otherConjugates(target: Target, number: Polynomial<RadicalSum>, isZero: (x: RadicalSum) => boolean): Cofactor {
  const { field } = number;
  const functions = symmetricFunctions(target, number).map((e) => e.coefficient(0));
  const last = functions.findLastIndex((e) => !isZero(e));
  // e_m = d·(e_(m−1) − e_(m−2)·d + …), as d is a root of the polynomial that has these coefficients.
  const multiplier = number.with(functions.slice(0, last).reverse()).evaluate(field.neg(number.coefficient(0)));
  return { multiplier, product: functions[last] };
}

/** Multiplies a number that is not zero by its conjugates, a radical at a time, until it is rational. */
export function conjugations(
  denominator: RadicalSum,
  field: Field<RadicalSum>,
  isZero: (x: RadicalSum) => boolean,
): Conjugation[] {
  const number = new Polynomial(field, [denominator]);
  const target = nextTarget(number);
  if (target === undefined) return [];
  const [term, another] = R.termsOf(denominator);
  const { multiplier, product } = another ? otherConjugates(target, number, isZero) : complementOf(term, field);
  const signs = R.termsOf(multiplier).map(({ coefficient }) => coefficient.s);
  const isTurned = !signs.includes(1n) || (signs.includes(-1n) && R.toRational(product)?.s === -1n);
  const scale = R.contentIn([multiplier])
    .inverse()
    .mul(isTurned ? -1n : 1n);
  const link = { target, denominator, multiplier: R.scale(multiplier, scale), product: R.scale(product, scale) };
  return [link, ...conjugations(link.product, field, isZero)];
}
