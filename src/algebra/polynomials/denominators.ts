import type Fraction from 'fraction.js';
import type { Field } from '../fields/field.js';
import { contentOf, Q, rational } from '../fields/rationals.js';
import { Irrational, termsOf } from '../fields/surd.js';
import { Ratio } from '../fractions/ratio.js';
import { bitLength, lcm } from '../integers/integers.js';
import type { Polynomial } from './polynomial.js';

/** The rationals that a value is written with: 1/2 and 3 for 1/2 + 3√2, none for a residue. */
function rationalsOf<T>(field: Field<T>, value: T): Fraction[] {
  if (value instanceof Irrational) return termsOf(value).map((term) => term.coefficient);
  const part = field.toRational(value);
  return part ? [part] : [];
}

/** The least natural number that clears the values of fractions. */
export function commonDenominator<T>(field: Field<T>, values: readonly T[]): bigint {
  return values.flatMap((value) => rationalsOf(field, value)).reduce((common, { d }) => lcm(common, d), 1n);
}

/** About how many digits the longest number in these values has. */
export function digitsOf<T>(field: Field<T>, values: readonly T[]): number {
  const parts = values.flatMap((value) => rationalsOf(field, value));
  return parts.reduce((most, { n, d }) => Math.max(most, bitLength(n), bitLength(d)), 1) * Math.log10(2);
}

/** Writes f = whole / denominator. Arithmetic on `whole` reduces no fractions, which is far quicker for long ones. */
export function withoutFractions<T>(f: Polynomial<T>): { whole: Polynomial<T>; denominator: T } {
  const denominator = f.field.fromRational(rational(commonDenominator(f.field, f.coefficients)));
  return { whole: f.scale(denominator), denominator };
}

/** The same fraction with whole coefficients that have no common divisor. */
export function inWholeNumbers<T>({ numerator, denominator }: Ratio<T>): Ratio<T> {
  const { field } = numerator;
  const parts = [...numerator.coefficients, ...denominator.coefficients].flatMap((c) => rationalsOf(field, c));
  const scale = field.fromRational(Q.div(Q.one, contentOf(parts)));
  return new Ratio(numerator.scale(scale), denominator.scale(scale));
}
