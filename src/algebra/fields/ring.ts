import { LIMITS } from '../../limits.js';
import { Refusal } from '../../refusal.js';
import type { Multinomial } from '../multinomials/multinomial.js';
import { type Field, repeatedSquaring } from './field.js';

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

/** The polynomials in the letters of `sample`, over its field. Their growth is hard to foresee, so work is counted. */
export function multinomialRing<T>(sample: Multinomial<T>): Ring<Multinomial<T>> {
  let products = 0;
  const spend = (count: number): void => {
    products += count;
    if (products > LIMITS.termProducts) throw new Refusal('limit', 'volume');
  };
  return {
    zero: sample.with([]),
    one: sample.constant(sample.field.one),
    sub: (a, b) => a.sub(b),
    mul(a, b) {
      spend(a.terms.length * b.terms.length);
      return a.mul(b);
    },
    divideExactly(a, b) {
      if (!b.isConstant) spend(a.terms.length ** 2 / 8);
      return a.divideExactly(b);
    },
    isZero: (a) => a.isZero,
  };
}

export const ringPower = <T>(ring: Ring<T>, base: T, exponent: number): T =>
  repeatedSquaring(base, exponent, ring.one, ring.mul);
