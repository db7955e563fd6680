import type Fraction from 'fraction.js';
import { Refusal } from '../../refusal.js';
import { bezout } from '../division/gcd.js';
import * as E from '../expressions/expression.js';
import type { Polynomial } from '../polynomials/polynomial.js';
import type { Field } from './field.js';

/** K(α) for a root α of an irreducible polynomial. Its values are polynomials in α of lower degree. */
export class ExtensionField<T> implements Field<Polynomial<T>> {
  readonly characteristic: bigint;
  readonly zero: Polynomial<T>;
  readonly one: Polynomial<T>;
  readonly generator: Polynomial<T>;

  /** `expressPower` writes α^k; by default α is the variable of `minimal`. */
  constructor(
    readonly minimal: Polynomial<T>,
    private readonly expressPower = (k: number): E.Expr => E.power(E.letter(minimal.variable), k),
  ) {
    this.characteristic = minimal.field.characteristic;
    this.zero = minimal.with([]);
    this.one = minimal.with([minimal.field.one]);
    this.generator = minimal.monomial(minimal.field.one, 1).mod(minimal);
  }

  constant(value: T): Polynomial<T> {
    return this.minimal.with([value]);
  }

  add(a: Polynomial<T>, b: Polynomial<T>): Polynomial<T> {
    return a.add(b);
  }

  sub(a: Polynomial<T>, b: Polynomial<T>): Polynomial<T> {
    return a.sub(b);
  }

  mul(a: Polynomial<T>, b: Polynomial<T>): Polynomial<T> {
    return a.mul(b).mod(this.minimal);
  }

  div(a: Polynomial<T>, b: Polynomial<T>): Polynomial<T> {
    const { gcd, u } = bezout(b, this.minimal);
    if (gcd.degree > 0) throw new Refusal('domain', 'division-by-zero');
    return this.mul(a, u);
  }

  neg(a: Polynomial<T>): Polynomial<T> {
    return a.neg();
  }

  isZero(a: Polynomial<T>): boolean {
    return a.isZero;
  }

  equals(a: Polynomial<T>, b: Polynomial<T>): boolean {
    return a.equals(b);
  }

  fromRational(value: Fraction): Polynomial<T> {
    return this.constant(this.minimal.field.fromRational(value));
  }

  toRational(a: Polynomial<T>): Fraction | undefined {
    return a.degree > 0 ? undefined : a.field.toRational(a.coefficient(0));
  }

  express(a: Polynomial<T>): E.Expr {
    return E.sum(...a.terms().map(([k, c]) => E.product(a.field.express(c), this.expressPower(k))));
  }
}
