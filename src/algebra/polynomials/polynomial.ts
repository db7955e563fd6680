import type Fraction from 'fraction.js';
import { Refusal, verify } from '../../refusal.js';
import * as E from '../expressions/expression.js';
import { type Field, repeatedSquaring } from '../fields/field.js';
import { rational } from '../fields/rationals.js';
import { divideRationals, multiplyRationals } from './whole-arithmetic.js';

export interface Division<T> {
  readonly quotient: Polynomial<T>;
  readonly remainder: Polynomial<T>;
}

/** From this degree of both operands on, rational coefficients are worked on as whole numbers. */
const WHOLE_FROM_DEGREE = 8;

/** An immutable polynomial in one variable over a field. */
export class Polynomial<T> {
  /** Lowest power first; the last one is not zero. */
  readonly coefficients: readonly T[];

  constructor(
    readonly field: Field<T>,
    coefficients: readonly T[],
    readonly variable = 'x',
  ) {
    let length = coefficients.length;
    while (length > 0 && field.isZero(coefficients[length - 1])) length--;
    this.coefficients = length === coefficients.length ? coefficients : coefficients.slice(0, length);
  }

  /** From whole coefficients, lowest power first. */
  static fromIntegers<T>(field: Field<T>, coefficients: readonly (bigint | number)[], variable = 'x'): Polynomial<T> {
    return new Polynomial(
      field,
      coefficients.map((n) => field.fromRational(rational(n))),
      variable,
    );
  }

  /** −1 for the zero polynomial. */
  get degree(): number {
    return this.coefficients.length - 1;
  }

  get leading(): T {
    return this.coefficient(this.degree);
  }

  get isZero(): boolean {
    return this.degree < 0;
  }

  coefficient(power: number): T {
    return this.coefficients[power] ?? this.field.zero;
  }

  /** Another polynomial over the same field, in the same variable. */
  with(coefficients: readonly T[]): Polynomial<T> {
    return new Polynomial(this.field, coefficients, this.variable);
  }

  /** coefficient · x^power over the same field. */
  monomial(coefficient: T, power = 0): Polynomial<T> {
    return this.with([...new Array<T>(power).fill(this.field.zero), coefficient]);
  }

  /** x − root over the same field. */
  linear(root: T): Polynomial<T> {
    return this.with([this.field.neg(root), this.field.one]);
  }

  map<U>(field: Field<U>, convert: (coefficient: T) => U): Polynomial<U> {
    return new Polynomial(
      field,
      this.coefficients.map((c) => convert(c)),
      this.variable,
    );
  }

  inVariable(variable: string): Polynomial<T> {
    return new Polynomial(this.field, this.coefficients, variable);
  }

  equals(other: Polynomial<T>): boolean {
    return (
      this.degree === other.degree && this.coefficients.every((c, k) => this.field.equals(c, other.coefficients[k]))
    );
  }

  add(other: Polynomial<T>): Polynomial<T> {
    const [long, short] = this.degree < other.degree ? [other, this] : [this, other];
    const sum = [...long.coefficients];
    short.coefficients.forEach((c, k) => {
      if (!this.field.isZero(c)) sum[k] = this.field.add(sum[k], c);
    });
    return this.with(sum);
  }

  sub(other: Polynomial<T>): Polynomial<T> {
    return this.add(other.neg());
  }

  neg(): Polynomial<T> {
    return this.with(this.coefficients.map((c) => (this.field.isZero(c) ? c : this.field.neg(c))));
  }

  scale(factor: T): Polynomial<T> {
    return this.with(this.coefficients.map((c) => (this.field.isZero(c) ? c : this.field.mul(c, factor))));
  }

  mul(other: Polynomial<T>): Polynomial<T> {
    if (this.isZero || other.isZero) return this.with([]);
    const { field } = this;
    const long = this.longRationals(other);
    if (long) return this.with(multiplyRationals(...long).map((c) => field.fromRational(c)));
    const product = new Array<T>(this.degree + other.degree + 1).fill(field.zero);
    const otherTerms = other.terms();
    for (const [k, a] of this.terms()) {
      for (const [j, b] of otherTerms) product[k + j] = field.add(product[k + j], field.mul(a, b));
    }
    return this.with(product);
  }

  pow(exponent: number): Polynomial<T> {
    return repeatedSquaring<Polynomial<T>>(this, exponent, this.with([this.field.one]), (a, b) => a.mul(b));
  }

  /** Returns q, r with f = qg + r and deg r < deg g. For x³ − 1 and x − 1: q = x² + x + 1, r = 0. */
  divide(divisor: Polynomial<T>): Division<T> {
    if (divisor.isZero) throw new Refusal('domain', 'division-by-zero');
    const { field } = this;
    const inverse = field.div(field.one, divisor.leading);
    const lowerTerms = divisor.terms().slice(1);
    const rest = [...this.coefficients];
    const quotient = new Array<T>(Math.max(0, this.degree - divisor.degree + 1)).fill(field.zero);
    for (let shift = quotient.length - 1; shift >= 0; shift--) {
      if (field.isZero(rest[shift + divisor.degree])) continue;
      quotient[shift] = field.mul(rest[shift + divisor.degree], inverse);
      for (const [k, c] of lowerTerms) rest[shift + k] = field.sub(rest[shift + k], field.mul(c, quotient[shift]));
    }
    return { quotient: this.with(quotient), remainder: this.with(rest.slice(0, divisor.degree)) };
  }

  mod(divisor: Polynomial<T>): Polynomial<T> {
    return this.divide(divisor).remainder;
  }

  /** The quotient, if the divisor divides. */
  tryDivide(divisor: Polynomial<T>): Polynomial<T> | undefined {
    const long = this.longRationals(divisor);
    if (long) {
      const quotient = divideRationals(...long);
      return quotient && this.with(quotient.map((c) => this.field.fromRational(c)));
    }
    const { quotient, remainder } = this.divide(divisor);
    return remainder.isZero ? quotient : undefined;
  }

  /** For a divisor that is known to divide. */
  divideExactly(divisor: Polynomial<T>): Polynomial<T> {
    const quotient = this.tryDivide(divisor);
    verify(quotient !== undefined, 'the division is exact');
    return quotient;
  }

  private longRationals(other: Polynomial<T>): [Fraction[], Fraction[]] | undefined {
    if (Math.min(this.degree, other.degree) < WHOLE_FROM_DEGREE) return undefined;
    const [mine, theirs] = [this.rationalCoefficients(), other.rationalCoefficients()];
    return mine && theirs && [mine, theirs];
  }

  /** Zero stays zero. */
  monic(): Polynomial<T> {
    return this.isZero ? this : this.scale(this.field.div(this.field.one, this.leading));
  }

  derivative(): Polynomial<T> {
    const { field } = this;
    return this.with(this.coefficients.slice(1).map((c, k) => field.mul(c, field.fromRational(rational(k + 1)))));
  }

  evaluate(point: T): T {
    return this.coefficients.reduceRight(
      (value, c) => this.field.add(this.field.mul(value, point), c),
      this.field.zero,
    );
  }

  /** f(inner), in the variable of `inner`. */
  compose(inner: Polynomial<T>): Polynomial<T> {
    return this.coefficients.reduceRight((value, c) => value.mul(inner).add(inner.with([c])), inner.with([]));
  }

  /** The terms that are not zero, highest power first. */
  terms(): [power: number, coefficient: T][] {
    const terms: [number, T][] = [];
    for (let k = this.degree; k >= 0; k--)
      if (!this.field.isZero(this.coefficients[k])) terms.push([k, this.coefficients[k]]);
    return terms;
  }

  /** The coefficients, if all are rational. */
  rationalCoefficients(): Fraction[] | undefined {
    const values = this.coefficients.map((c) => this.field.toRational(c));
    return values.every((value) => value !== undefined) ? values : undefined;
  }

  /** Expanded, highest power first. `argument` stands in for the variable: f(−2), or powers of (x − 1). */
  express(argument: E.Expr = E.letter(this.variable)): E.Expr {
    const isSigned = argument.kind === 'negation' || argument.kind === 'number';
    return E.sum(
      ...this.terms().map(([k, c]) => {
        const coefficient = this.field.express(c);
        // The first power of a number keeps its place and brackets: 3·(−2), 5·0.
        if (k !== 1 || !isSigned) return E.product(coefficient, E.power(argument, k));
        const negative = coefficient.kind === 'negation';
        const size = negative ? coefficient.operand : coefficient;
        const term: E.Expr = { kind: 'product', factors: E.isOne(size) ? [argument] : [size, argument] };
        return negative ? E.negate(term) : term;
      }),
    );
  }
}

/** The root of a polynomial of degree 1. */
export const linearRoot = <T>(f: Polynomial<T>): T => f.field.neg(f.field.div(f.coefficient(0), f.leading));

export const derivativeOfOrder = <T>(f: Polynomial<T>, order: number): Polynomial<T> =>
  order === 0 || f.isZero ? f : derivativeOfOrder(f.derivative(), order - 1);
