import { type Field, productOf, raise, sumOf } from '../fields/field.js';
import type { Parametric } from '../fields/parameters.js';
import { contentOf, rational } from '../fields/rationals.js';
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

/** Each term as a polynomial of its own. */
export const monomialsOf = <T>(f: Multinomial<T>): Multinomial<T>[] => f.terms.map((term) => f.with([term]));

/** The highest product of letters that divides f ≠ 0. */
export function commonMonomial<T>(f: Multinomial<T>): Multinomial<T> {
  const exponents = f.terms
    .map((term) => term.exponents)
    .reduce((least, next) => least.map((exponent, k) => Math.min(exponent, next[k])));
  return f.with([{ exponents, coefficient: f.field.one }]);
}

/** The multiple of f that one writes by hand: with coprime whole coefficients if they can be rational, else monic. */
export function tidyMultinomial<T>(f: Multinomial<T>): Multinomial<T> {
  const monic = f.monic();
  const rationals = monic.terms.map(({ coefficient }) => f.field.toRational(coefficient));
  return rationals.every((value) => value !== undefined)
    ? monic.scale(f.field.fromRational(contentOf(rationals).inverse()))
    : monic;
}

export function derivativeIn<T>(f: Multinomial<T>, letter: string): Multinomial<T> {
  const [{ field }, index] = [f, f.letters.indexOf(letter)];
  return f.with(
    f.terms.map(({ exponents, coefficient }) => ({
      exponents: exponents.with(index, exponents[index] - 1),
      coefficient: field.mul(coefficient, field.fromRational(rational(exponents[index]))),
    })),
  );
}

/** f as a polynomial in one letter, with whole numbers in place of the others. `point` has a number for each letter. */
export function imageAt<T>(f: Multinomial<T>, letter: string, point: readonly number[]): Polynomial<T> {
  const { field } = f;
  const at = (name: string): T => field.fromRational(rational(point[f.letters.indexOf(name)]));
  const coefficients = f.coefficientsIn(letter).map((c) => evaluateAt(c, { field, embed: (value) => value, at }));
  return new Polynomial(field, coefficients, letter);
}
