import { polynomialGcd } from '../division/gcd.js';
import type { Field } from '../fields/field.js';
import { ParameterField, type Parametric } from '../fields/parameters.js';
import { contentOf, rational } from '../fields/rationals.js';
import { Multinomial } from '../multinomials/multinomial.js';
import { multinomialGcd } from '../multinomials/multinomial-gcd.js';
import { Polynomial } from '../polynomials/polynomial.js';
import type { Domain } from './domain.js';
import type { Expr } from './expression.js';

/** What polynomials in one letter and in several have in common. */
export interface Expanded<P> {
  readonly field: Field<unknown>;
  readonly isZero: boolean;
  readonly leading: unknown;
  add(other: P): P;
  mul(other: P): P;
  neg(): P;
  pow(exponent: number): P;
  scale(factor: unknown): P;
  divideExactly(divisor: P): P;
  equals(other: P): boolean;
  express(): Expr;
}

/** The polynomials that the parts of one expression multiply out to. */
export interface Expansion<P extends Expanded<P>> {
  readonly one: P;
  letter(name: string): P;
  /** The value of a part that must be a number. */
  constant(expr: Expr): P;
  isConstant(p: P): boolean;
  coefficients(p: P): readonly unknown[];
  gcd(a: P, b: P): P;
}

export function inOneLetter(domain: Domain): Expansion<Polynomial<unknown>> {
  const one = new Polynomial(domain.field, [domain.field.one], domain.variable);
  return {
    one,
    letter: () => one.monomial(one.leading, 1),
    constant: (expr) => one.with([domain.constant(expr)]),
    isConstant: (p) => p.degree <= 0,
    coefficients: (p) => p.coefficients,
    gcd: polynomialGcd,
  };
}

/** Undefined for a domain without parameters. Terms are ordered by the main variable first. */
export function inSeveralLetters(domain: Domain): Expansion<Multinomial<unknown>> | undefined {
  if (!(domain.field instanceof ParameterField)) return undefined;
  const { base } = domain.field;
  const one = Multinomial.zero<unknown>(base, [domain.variable, ...domain.parameters]).constant(base.one);
  return {
    one,
    letter: (name) => one.letter(name),
    constant: (expr) => one.constant((domain.constant(expr) as Parametric<unknown>).numerator.leading),
    isConstant: (p) => p.isConstant,
    coefficients: (p) => p.terms.map((term) => term.coefficient),
    gcd: multinomialGcd,
  };
}

/** The factor that gives polynomials coprime whole coefficients and the first of them a positive leading one. */
export function wholeScale<P extends Expanded<P>>(expansion: Expansion<P>, first: P, ...others: P[]): unknown {
  const { field } = first;
  const monic = field.div(field.one, first.leading);
  const values = [first, ...others].flatMap((p) => expansion.coefficients(p));
  const rationals = values.flatMap((c) => (field.isZero(c) ? [] : (field.toRational(field.mul(c, monic)) ?? [])));
  return field.mul(monic, field.fromRational(rational(contentOf(rationals).d)));
}
