import type Fraction from 'fraction.js';
import { LIMITS } from '../../limits.js';
import { primitiveForm } from '../polynomials/coefficients.js';
import type { Polynomial } from '../polynomials/polynomial.js';
import { binomialOrders, cyclotomic, cyclotomicOrders } from './cyclotomic.js';
import { eisensteinPrime } from './eisenstein.js';
import { tidy } from './factorization.js';
import { zassenhaus } from './zassenhaus.js';

/** Cyclotomic factors split far modulo every prime; from this degree on that would slow recombination. */
export const CYCLOTOMIC_FROM_DEGREE = 20;

/** The monic irreducible factors over Q of a squarefree f. */
export function splitOverRationals(f: Polynomial<Fraction>): Polynomial<Fraction>[] {
  if (f.degree === 1 || eisensteinPrime(primitiveForm(f).primitive)) return [f.monic()];
  if (f.coefficient(0).n === 0n)
    return [f.linear(f.field.zero), ...splitOverRationals(f.with(f.coefficients.slice(1)))];
  const binomial = binomialOrders(f);
  if (binomial) return binomial.map((order) => cyclotomic(order, f.variable));

  const isWorthSearching = f.degree >= CYCLOTOMIC_FROM_DEGREE && f.degree <= LIMITS.factoringDegree;
  const known = isWorthSearching ? cyclotomicOrders(tidy(f)).map((order) => cyclotomic(order, f.variable)) : [];
  const rest = known.reduce((quotient, factor) => quotient.divideExactly(factor), f);
  return rest.degree === 0 ? known : [...known, ...zassenhaus(rest).factors];
}
