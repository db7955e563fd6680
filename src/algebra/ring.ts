import { type Field, repeatedSquaring } from './fields/field.js';
import type { Multinomial } from './multinomial.js';

/** An integral domain: what the algorithms that make no fractions need. */
export interface Ring<T> {
  readonly zero: T;
  readonly one: T;
  sub(a: T, b: T): T;
  mul(a: T, b: T): T;
  /** For a divisor that is known to divide. */
  divideExactly(a: T, b: T): T;
  isZero(a: T): boolean;
}

export const INTEGERS: Ring<bigint> = {
  zero: 0n,
  one: 1n,
  sub: (a, b) => a - b,
  mul: (a, b) => a * b,
  divideExactly: (a, b) => a / b,
  isZero: (a) => a === 0n,
};

export const ringOf = <T>(field: Field<T>): Ring<T> => ({
  zero: field.zero,
  one: field.one,
  sub: (a, b) => field.sub(a, b),
  mul: (a, b) => field.mul(a, b),
  divideExactly: (a, b) => field.div(a, b),
  isZero: (a) => field.isZero(a),
});

/** The polynomials in the letters of `sample`, over its field. */
export const multinomialRing = <T>(sample: Multinomial<T>): Ring<Multinomial<T>> => ({
  zero: sample.with([]),
  one: sample.constant(sample.field.one),
  sub: (a, b) => a.sub(b),
  mul: (a, b) => a.mul(b),
  divideExactly: (a, b) => a.divideExactly(b),
  isZero: (a) => a.isZero,
});

export const ringPower = <T>(ring: Ring<T>, base: T, exponent: number): T =>
  repeatedSquaring(base, exponent, ring.one, ring.mul);
