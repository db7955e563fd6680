import type Fraction from 'fraction.js';
import * as E from '../expressions/expression.js';
import { Multinomial } from '../multinomials/multinomial.js';
import { multinomialGcd } from '../multinomials/multinomial-gcd.js';
import type { Field } from './field.js';
import { contentOf, rational } from './rationals.js';

/** In lowest terms, with 1 as the denominator's leading coefficient. */
export interface Parametric<T> {
  readonly numerator: Multinomial<T>;
  readonly denominator: Multinomial<T>;
}

/** Rational functions in some letters: Q(a, b). */
export class ParameterField<T> implements Field<Parametric<T>> {
  readonly characteristic: bigint;
  readonly zero: Parametric<T>;
  readonly one: Parametric<T>;

  constructor(
    readonly base: Field<T>,
    readonly letters: readonly string[],
  ) {
    const zero = Multinomial.zero(base, letters);
    const one = zero.constant(base.one);
    this.characteristic = base.characteristic;
    this.zero = { numerator: zero, denominator: one };
    this.one = { numerator: one, denominator: one };
  }

  fromPolynomial(numerator: Multinomial<T>): Parametric<T> {
    return { numerator, denominator: this.one.denominator };
  }

  constant(value: T): Parametric<T> {
    return this.fromPolynomial(this.zero.numerator.constant(value));
  }

  letter(name: string): Parametric<T> {
    return this.fromPolynomial(this.zero.numerator.letter(name));
  }

  /** The gcd with leading coefficient 1. */
  protected commonFactor(value: Multinomial<T>, denominator: Multinomial<T>): Multinomial<T> {
    return multinomialGcd(value, denominator);
  }

  private reduced(numerator: Multinomial<T>, denominator: Multinomial<T>): Parametric<T> {
    if (denominator.isConstant) return this.fromPolynomial(numerator.divideExactly(denominator));
    const common = this.commonFactor(numerator, denominator).scale(denominator.leading);
    return { numerator: numerator.divideExactly(common), denominator: denominator.divideExactly(common) };
  }

  add(a: Parametric<T>, b: Parametric<T>): Parametric<T> {
    if (a.denominator.isConstant && b.denominator.isConstant) return this.fromPolynomial(a.numerator.add(b.numerator));
    const common = this.commonFactor(a.denominator, b.denominator);
    const [restA, restB] = [a.denominator.divideExactly(common), b.denominator.divideExactly(common)];
    return this.reduced(a.numerator.mul(restB).add(b.numerator.mul(restA)), a.denominator.mul(restB));
  }

  sub(a: Parametric<T>, b: Parametric<T>): Parametric<T> {
    return this.add(a, this.neg(b));
  }

  mul(a: Parametric<T>, b: Parametric<T>): Parametric<T> {
    if (a.denominator.isConstant && b.denominator.isConstant) return this.fromPolynomial(a.numerator.mul(b.numerator));
    // Cancelling crosswise first keeps the gcds small.
    const [left, right] = [this.reduced(a.numerator, b.denominator), this.reduced(b.numerator, a.denominator)];
    const numerator = left.numerator.mul(right.numerator);
    return numerator.isZero ? this.zero : { numerator, denominator: left.denominator.mul(right.denominator) };
  }

  div(a: Parametric<T>, b: Parametric<T>): Parametric<T> {
    const scale = this.base.div(this.base.one, b.numerator.leading);
    return this.mul(a, { numerator: b.denominator.scale(scale), denominator: b.numerator.scale(scale) });
  }

  neg(a: Parametric<T>): Parametric<T> {
    return { numerator: a.numerator.neg(), denominator: a.denominator };
  }

  isZero(a: Parametric<T>): boolean {
    return a.numerator.isZero;
  }

  equals(a: Parametric<T>, b: Parametric<T>): boolean {
    return a.numerator.equals(b.numerator) && a.denominator.equals(b.denominator);
  }

  fromRational(value: Fraction): Parametric<T> {
    return this.constant(this.base.fromRational(value));
  }

  toRational(a: Parametric<T>): Fraction | undefined {
    return a.numerator.isConstant && a.denominator.isConstant ? this.base.toRational(a.numerator.leading) : undefined;
  }

  /** A fraction gets whole coefficients above and below the line. */
  express({ numerator, denominator }: Parametric<T>): E.Expr {
    if (denominator.isConstant) return numerator.express();
    const rationals = [...numerator.terms, ...denominator.terms].flatMap(
      (term) => this.base.toRational(term.coefficient) ?? [],
    );
    const scale = this.base.fromRational(rational(contentOf(rationals).d));
    return E.quotient(numerator.scale(scale).express(), denominator.scale(scale).express());
  }
}
