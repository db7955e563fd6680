import Fraction from 'fraction.js';
import { Refusal } from '../../refusal.js';
import { exactRoot, gcd, lcm, mod } from '../integers/integers.js';
import type { Field } from './field.js';

/** Most numbers of a course are these, and a `Fraction` never changes. */
const SMALL = Array.from({ length: 128 }, (_, n) => new Fraction(BigInt(n), 1n));

/** The only way to make a `Fraction`: fraction.js approximates floats silently, and `BigInt` refuses them. */
export function rational(numerator: bigint | number, denominator: bigint | number = 1n): Fraction {
  const small = denominator === 1n ? SMALL[Number(numerator)] : undefined;
  if (small) return small;
  if (Number(denominator) === 0) throw new Refusal('domain', 'division-by-zero');
  return new Fraction(BigInt(numerator), BigInt(denominator));
}

/** With its sign; `n` alone is the absolute value. */
export const numeratorOf = (value: Fraction): bigint => value.s * value.n;

export const signOf = (value: Fraction): number => (value.n === 0n ? 0 : Number(value.s));

export function floorOf(value: Fraction): bigint {
  const numerator = numeratorOf(value);
  return (numerator - mod(numerator, value.d)) / value.d;
}

/** The real root, where it is rational. */
export function rationalRoot(value: Fraction, index = 2): Fraction | undefined {
  if (value.s < 0n && index % 2 === 0) return undefined;
  const [top, bottom] = [exactRoot(value.n, index), exactRoot(value.d, index)];
  return top === undefined || bottom === undefined ? undefined : rational(value.s * top, bottom);
}

/** The positive c for which the values over c are coprime integers; 1 when all are zero. */
export function contentOf(values: readonly Fraction[]): Fraction {
  const numerator = values.reduce((common, value) => gcd(common, value.n), 0n);
  return rational(
    numerator || 1n,
    values.reduce((common, value) => lcm(common, value.d), 1n),
  );
}

export const Q: Field<Fraction> = {
  characteristic: 0n,
  zero: rational(0),
  one: rational(1),
  add: (a, b) => a.add(b),
  sub: (a, b) => a.sub(b),
  mul: (a, b) => a.mul(b),
  div(a, b) {
    if (b.n === 0n) throw new Refusal('domain', 'division-by-zero');
    return a.div(b);
  },
  neg: (a) => a.neg(),
  isZero: (a) => a.n === 0n,
  equals: (a, b) => a.n === b.n && a.d === b.d && (a.s === b.s || a.n === 0n),
  fromRational: (value) => value,
  toRational: (a) => a,
  express: (a) =>
    a.s < 0n ? { kind: 'negation', operand: { kind: 'number', value: a.neg() } } : { kind: 'number', value: a },
};
