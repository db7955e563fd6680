import type Fraction from 'fraction.js';
import type { Expr } from '../expressions/expression.js';

/** The arithmetic of a field. Values are immutable and canonical, so equal values are written alike. */
export interface Field<T> {
  /** 0, or the prime p of Z_p. */
  readonly characteristic: bigint;
  readonly zero: T;
  readonly one: T;
  add(a: T, b: T): T;
  sub(a: T, b: T): T;
  mul(a: T, b: T): T;
  /** Refuses division by zero as a `domain` error. */
  div(a: T, b: T): T;
  neg(a: T): T;
  isZero(a: T): boolean;
  equals(a: T, b: T): boolean;
  fromRational(value: Fraction): T;
  /** The value as a rational number, where it is one. A residue never is. */
  toRational(a: T): Fraction | undefined;
  express(a: T): Expr;
}

/** base^exponent for exponent ≥ 0 by repeated squaring, under any associative multiplication. */
export function repeatedSquaring<T>(base: T, exponent: number | bigint, one: T, multiply: (a: T, b: T) => T): T {
  if (Number(exponent) === 0) return one;
  let result = base;
  for (const bit of exponent.toString(2).slice(1)) {
    result = multiply(result, result);
    if (bit === '1') result = multiply(result, base);
  }
  return result;
}

export function raise<T>(field: Pick<Field<T>, 'one' | 'mul' | 'div'>, base: T, exponent: number | bigint): T {
  if (exponent < 0) return raise(field, field.div(field.one, base), -exponent);
  return repeatedSquaring(base, exponent, field.one, (a, b) => field.mul(a, b));
}

export const sumOf = <T>(field: Field<T>, terms: readonly T[]): T =>
  terms.reduce((a, b) => field.add(a, b), field.zero);

export const productOf = <T>(field: Field<T>, factors: readonly T[]): T =>
  factors.reduce((a, b) => field.mul(a, b), field.one);
