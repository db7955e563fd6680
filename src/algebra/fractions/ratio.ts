import { polynomialGcd } from '../division/gcd.js';
import * as E from '../expressions/expression.js';
import { contentOf, rational } from '../fields/rationals.js';
import type { Polynomial } from '../polynomials/polynomial.js';

/** A fraction of polynomials. Nothing cancels until `reduced`, so the denominator is the one a student would get. */
export class Ratio<T> {
  constructor(
    readonly numerator: Polynomial<T>,
    readonly denominator: Polynomial<T> = numerator.with([numerator.field.one]),
  ) {
    // Dividing by the leading coefficient lets the field refuse a zero denominator in its own words.
    if (denominator.isZero) numerator.field.div(numerator.field.one, denominator.leading);
  }

  /** Over the least common denominator. */
  add(other: Ratio<T>): Ratio<T> {
    if (this.denominator.equals(other.denominator))
      return new Ratio(this.numerator.add(other.numerator), this.denominator);
    const common = polynomialGcd(this.denominator, other.denominator);
    const [mine, theirs] = [this.denominator.divideExactly(common), other.denominator.divideExactly(common)];
    return new Ratio(this.numerator.mul(theirs).add(other.numerator.mul(mine)), this.denominator.mul(theirs));
  }

  sub(other: Ratio<T>): Ratio<T> {
    return this.add(other.neg());
  }

  neg(): Ratio<T> {
    return new Ratio(this.numerator.neg(), this.denominator);
  }

  mul(other: Ratio<T>): Ratio<T> {
    return new Ratio(this.numerator.mul(other.numerator), this.denominator.mul(other.denominator));
  }

  /** A constant divisor goes into the coefficients, so a polynomial keeps the denominator 1. */
  div(other: Ratio<T>): Ratio<T> {
    const { field } = this.numerator;
    if (other.numerator.degree > 0) return this.mul(new Ratio(other.denominator, other.numerator));
    return this.mul(new Ratio(other.denominator.scale(field.div(field.one, other.numerator.leading))));
  }

  pow(exponent: number): Ratio<T> {
    if (exponent < 0) return this.pow(0).div(this.pow(-exponent));
    return new Ratio(this.numerator.pow(exponent), this.denominator.pow(exponent));
  }

  equals(other: Ratio<T>): boolean {
    return this.numerator.mul(other.denominator).equals(other.numerator.mul(this.denominator));
  }

  /** In lowest terms, with a monic denominator. */
  reduced(): Ratio<T> {
    const common = polynomialGcd(this.numerator, this.denominator).scale(this.denominator.leading);
    return new Ratio(this.numerator.divideExactly(common), this.denominator.divideExactly(common));
  }

  /** One fraction, with whole coefficients where they are rational; a polynomial if the denominator is constant. */
  express(): E.Expr {
    const { numerator, denominator } = this;
    const { field } = numerator;
    if (denominator.degree === 0) return numerator.divideExactly(denominator).express();
    const rationals = [...numerator.coefficients, ...denominator.coefficients].flatMap(
      (c) => field.toRational(c) ?? [],
    );
    const scale = field.fromRational(rational(contentOf(rationals).d));
    return E.quotient(numerator.scale(scale).express(), denominator.scale(scale).express());
  }
}
