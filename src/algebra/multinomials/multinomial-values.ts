import { type Field, productOf, raise, sumOf } from '../fields/field.js';
import type { Parametric } from '../fields/parameters.js';
import { Polynomial } from '../polynomials/polynomial.js';
import type { Multinomial } from './multinomial.js';

/** Values for letters, in a field that holds the coefficients. */
export interface Assignment<T, U> {
  readonly field: Field<U>;
  readonly embed: (coefficient: T) => U;
  readonly at: (letter: string) => U;
}

export function evaluateAt<T, U>(f: Multinomial<T>, { field, embed, at }: Assignment<T, U>): U {
  return sumOf(
    field,
    f.terms.map(({ exponents, coefficient }) =>
      productOf(field, [
        embed(coefficient),
        ...exponents.flatMap((exponent, k) => (exponent === 0 ? [] : [raise(field, at(f.letters[k]), exponent)])),
      ]),
    ),
  );
}

/** f at letter = numerator / denominator, times the power of the denominator that clears it. */
export function substituteIn<T>(
  f: Multinomial<T>,
  letter: string,
  { numerator, denominator }: Parametric<T>,
): Multinomial<T> {
  if (f.degreeIn(letter) < 1) return f;
  let cleared = f.constant(f.field.one);
  return f.coefficientsIn(letter).reduceRight((value, c) => {
    cleared = cleared.mul(denominator);
    return value.mul(numerator).add(c.mul(cleared));
  });
}

export const lettersIn = <T>(...polynomials: readonly Multinomial<T>[]): string[] =>
  (polynomials[0]?.letters ?? []).filter((name) => polynomials.some((f) => f.degreeIn(name) > 0));

export const totalDegree = <T>(f: Multinomial<T>): number =>
  Math.max(0, ...f.terms.map(({ exponents }) => exponents.reduce((a, b) => a + b, 0)));

/** The coefficient of the highest power of one letter. */
export const leadingIn = <T>(f: Multinomial<T>, letter: string): Multinomial<T> => f.coefficientsIn(letter).at(-1) ?? f;

/** f without the highest power of one letter. */
export function withoutLeading<T>(f: Multinomial<T>, letter: string): Multinomial<T> {
  const [index, degree] = [f.letters.indexOf(letter), f.degreeIn(letter)];
  return f.with(f.terms.filter(({ exponents }) => exponents[index] < degree));
}

/** For an f that holds no other letter. */
export const toPolynomial = <T>(f: Multinomial<T>, letter: string): Polynomial<T> =>
  new Polynomial(
    f.field,
    f.coefficientsIn(letter).map((c) => c.leading),
    letter,
  );

/** The inverse of `toPolynomial`, in the letters of `sample`. */
export const fromPolynomial = <T>(f: Polynomial<T>, sample: Multinomial<T>): Multinomial<T> =>
  sample.with(
    f.terms().map(([power, coefficient]) => ({
      exponents: sample.letters.map((name) => (name === f.variable ? power : 0)),
      coefficient,
    })),
  );
