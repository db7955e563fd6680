import { type Field, raise } from '../fields/field.js';
import { numeratorOf } from '../fields/rationals.js';
import { gcd } from '../integers/integers.js';
import type { Polynomial } from './polynomial.js';

/** What can be said of a polynomial other than zero at sight. */
export interface Outline<T> {
  readonly degree: number;
  readonly leading: T;
  readonly constant: T;
  /** The gcd of the coefficients, where all are whole numbers. */
  readonly content?: bigint;
}

/** Highest power first, without zeros. Undefined unless all are whole numbers. */
export function wholeCoefficients<T>(f: Polynomial<T>): bigint[] | undefined {
  const coefficients = f.field.characteristic === 0n ? f.rationalCoefficients() : undefined;
  if (!coefficients?.every(({ d }) => d === 1n)) return undefined;
  return coefficients.flatMap((c) => (c.n === 0n ? [] : numeratorOf(c))).reverse();
}

export const outlineOf = <T>(f: Polynomial<T>): Outline<T> => ({
  degree: f.degree,
  leading: f.leading,
  constant: f.coefficient(0),
  content: wholeCoefficients(f)?.reduce(gcd, 0n),
});

/**
 * The outline of a product, from those of its factors, where there are no zero divisors. Contents multiply by Gauss's
 * lemma; if a factor has none, nothing is known of the product's.
 */
export function outlineOfProduct<T>(
  field: Field<T>,
  factors: readonly { outline: Outline<T>; exponent: number }[],
): Outline<T> {
  return factors.reduce<Outline<T>>(
    (whole, { outline: { degree, leading, constant, content }, exponent }) => ({
      degree: whole.degree + degree * exponent,
      leading: field.mul(whole.leading, raise(field, leading, exponent)),
      constant: field.mul(whole.constant, raise(field, constant, exponent)),
      content: whole.content && content && whole.content * content ** BigInt(exponent),
    }),
    { degree: 0, leading: field.one, constant: field.one, content: 1n },
  );
}
