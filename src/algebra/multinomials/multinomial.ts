import { verify } from '../../refusal.js';
import * as E from '../expressions/expression.js';
import { type Field, repeatedSquaring } from '../fields/field.js';

/** coefficient · Π letter^exponent, with an exponent for each letter of the polynomial. */
export interface Term<T> {
  readonly exponents: readonly number[];
  readonly coefficient: T;
}

/** Lexicographic order: positive when a is the higher monomial. */
function compareMonomials(a: readonly number[], b: readonly number[]): number {
  for (let k = 0; k < a.length; k++) if (a[k] !== b[k]) return a[k] - b[k];
  return 0;
}

/** An immutable polynomial in several letters. Its terms are distinct, not zero, and lexicographically falling. */
export class Multinomial<T> {
  private constructor(
    readonly field: Field<T>,
    readonly letters: readonly string[],
    readonly terms: readonly Term<T>[],
  ) {}

  static zero<T>(field: Field<T>, letters: readonly string[]): Multinomial<T> {
    return new Multinomial(field, letters, []);
  }

  /** The sum of any terms, in the same letters. */
  with(terms: readonly Term<T>[]): Multinomial<T> {
    const collected: Term<T>[] = [];
    for (const term of terms.toSorted((a, b) => compareMonomials(b.exponents, a.exponents))) {
      const last = collected.at(-1);
      if (last === undefined || compareMonomials(last.exponents, term.exponents) !== 0) collected.push(term);
      else
        collected[collected.length - 1] = { ...term, coefficient: this.field.add(last.coefficient, term.coefficient) };
    }
    return new Multinomial(
      this.field,
      this.letters,
      collected.filter((term) => !this.field.isZero(term.coefficient)),
    );
  }

  constant(coefficient: T): Multinomial<T> {
    return this.with([{ exponents: this.letters.map(() => 0), coefficient }]);
  }

  letter(name: string, exponent = 1): Multinomial<T> {
    return this.with([
      { exponents: this.letters.map((other) => (other === name ? exponent : 0)), coefficient: this.field.one },
    ]);
  }

  get isZero(): boolean {
    return this.terms.length === 0;
  }

  get isConstant(): boolean {
    return this.isZero || this.terms[0].exponents.every((exponent) => exponent === 0);
  }

  /** The coefficient of the highest term; for a constant, its value. */
  get leading(): T {
    return this.terms[0]?.coefficient ?? this.field.zero;
  }

  /** −1 for zero. */
  degreeIn(name: string): number {
    const index = this.letters.indexOf(name);
    return this.terms.reduce((degree, term) => Math.max(degree, term.exponents[index]), -1);
  }

  /** The coefficients as a polynomial in one letter, lowest power first. */
  coefficientsIn(name: string): Multinomial<T>[] {
    const index = this.letters.indexOf(name);
    const groups = Array.from({ length: this.degreeIn(name) + 1 }, (): Term<T>[] => []);
    for (const term of this.terms)
      groups[term.exponents[index]].push({ ...term, exponents: term.exponents.with(index, 0) });
    return groups.map((terms) => this.with(terms));
  }

  equals(other: Multinomial<T>): boolean {
    return this.terms.length === other.terms.length && this.sub(other).isZero;
  }

  add(other: Multinomial<T>): Multinomial<T> {
    return this.with([...this.terms, ...other.terms]);
  }

  sub(other: Multinomial<T>): Multinomial<T> {
    return this.add(other.neg());
  }

  neg(): Multinomial<T> {
    return this.scale(this.field.neg(this.field.one));
  }

  scale(factor: T): Multinomial<T> {
    return this.with(this.terms.map((term) => ({ ...term, coefficient: this.field.mul(term.coefficient, factor) })));
  }

  monic(): Multinomial<T> {
    return this.isZero ? this : this.scale(this.field.div(this.field.one, this.leading));
  }

  mul(other: Multinomial<T>): Multinomial<T> {
    return this.with(
      this.terms.flatMap((a) =>
        other.terms.map((b) => ({
          exponents: a.exponents.map((exponent, k) => exponent + b.exponents[k]),
          coefficient: this.field.mul(a.coefficient, b.coefficient),
        })),
      ),
    );
  }

  pow(exponent: number): Multinomial<T> {
    return repeatedSquaring<Multinomial<T>>(this, exponent, this.constant(this.field.one), (a, b) => a.mul(b));
  }

  /** The quotient, if the divisor (not zero) divides. */
  tryDivide(divisor: Multinomial<T>): Multinomial<T> | undefined {
    if (divisor.isConstant) return this.scale(this.field.div(this.field.one, divisor.leading));
    const quotient: Term<T>[] = [];
    for (let rest: Multinomial<T> = this; !rest.isZero; ) {
      const exponents = rest.terms[0].exponents.map((exponent, k) => exponent - divisor.terms[0].exponents[k]);
      if (exponents.some((exponent) => exponent < 0)) return undefined;
      const term = { exponents, coefficient: this.field.div(rest.leading, divisor.leading) };
      quotient.push(term);
      rest = rest.sub(divisor.mul(this.with([term])));
    }
    return this.with(quotient);
  }

  divideExactly(divisor: Multinomial<T>): Multinomial<T> {
    const quotient = this.tryDivide(divisor);
    verify(quotient !== undefined, 'the division is exact');
    return quotient;
  }

  /** Expanded, in the order of the terms; within a term the letters are alphabetical. */
  express(): E.Expr {
    const alphabet = this.letters
      .toSorted()
      .map((name) => ({ letter: E.letter(name), index: this.letters.indexOf(name) }));
    return E.sum(
      ...this.terms.map(({ exponents, coefficient }) =>
        E.product(
          this.field.express(coefficient),
          ...alphabet.map(({ letter, index }) => E.power(letter, exponents[index])),
        ),
      ),
    );
  }
}
