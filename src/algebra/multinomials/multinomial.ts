import { verify } from '../../refusal.js';
import * as E from '../expressions/expression.js';
import { type Field, repeatedSquaring } from '../fields/field.js';

/** coefficient · Π letter^exponent, with an exponent for each letter of the polynomial. */
export interface Term<T> {
  readonly exponents: readonly number[];
  readonly coefficient: T;
}

/** Lexicographic order: positive when a is the higher monomial. */
export function compareMonomials(a: readonly number[], b: readonly number[]): number {
  for (let k = 0; k < a.length; k++) if (a[k] !== b[k]) return a[k] - b[k];
  return 0;
}

const productOfTerms = <T>(field: Field<T>, a: Term<T>, b: Term<T>): Term<T> => ({
  exponents: a.exponents.map((exponent, k) => exponent + b.exponents[k]),
  coefficient: field.mul(a.coefficient, b.coefficient),
});

/** Changes a rising list of terms in place. */
function subtractFrom<T>(rising: Term<T>[], { exponents, coefficient }: Term<T>, field: Field<T>): void {
  let [low, high] = [0, rising.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (compareMonomials(rising[middle].exponents, exponents) < 0) low = middle + 1;
    else high = middle;
  }
  const isLike = low < rising.length && compareMonomials(rising[low].exponents, exponents) === 0;
  const left = field.sub(isLike ? rising[low].coefficient : field.zero, coefficient);
  rising.splice(low, Number(isLike), ...(field.isZero(left) ? [] : [{ exponents, coefficient: left }]));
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
    return this.with(this.terms.flatMap((a) => other.terms.map((b) => productOfTerms(this.field, a, b))));
  }

  pow(exponent: number): Multinomial<T> {
    return repeatedSquaring<Multinomial<T>>(this, exponent, this.constant(this.field.one), (a, b) => a.mul(b));
  }

  /** The quotient, if the divisor (not zero) divides. `onTerm` is told of each term found, so that work can be counted. */
  tryDivide(divisor: Multinomial<T>, onTerm?: (term: Term<T>) => void): Multinomial<T> | undefined {
    const { field } = this;
    if (divisor.isConstant) return this.scale(field.div(field.one, divisor.leading));
    const [top, ...lower] = divisor.terms;
    const room = this.letters.map((name) => this.degreeIn(name) - divisor.degreeIn(name));
    const [quotient, rest]: Term<T>[][] = [[], this.terms.toReversed()];
    for (let highest = rest.pop(); highest; highest = rest.pop()) {
      const exponents = highest.exponents.map((exponent, k) => exponent - top.exponents[k]);
      if (exponents.some((exponent, k) => exponent < 0 || exponent > room[k])) return undefined;
      const term = { exponents, coefficient: field.div(highest.coefficient, top.coefficient) };
      quotient.push(term);
      onTerm?.(term);
      for (const other of lower) subtractFrom(rest, productOfTerms(field, term, other), field);
    }
    return this.with(quotient);
  }

  /** Divides by a divisor that is not constant for as long as it goes, at most `most` times. */
  divideOut(
    divisor: Multinomial<T>,
    most = Infinity,
    divide = (f: Multinomial<T>) => f.tryDivide(divisor),
  ): { rest: Multinomial<T>; multiplicity: number } {
    for (let [rest, multiplicity]: [Multinomial<T>, number] = [this, 0]; ; multiplicity++) {
      const quotient = multiplicity < most ? divide(rest) : undefined;
      if (quotient === undefined) return { rest, multiplicity };
      rest = quotient;
    }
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
