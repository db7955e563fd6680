import * as E from '../expressions/expression.js';
import type { Surd } from '../fields/surd.js';
import { abs, bitLength } from '../integers/integers.js';
import { type Ball, Imprecise, refine } from './ball.js';
import type { ComplexBall } from './complex-ball.js';
import { enclose, encloseSurd } from './enclose.js';

/** Significant digits, unless more are asked for. */
export const DIGITS = 15;

export interface Decimals {
  readonly re: string;
  readonly im: string;
}

/** Whether the radius is under a thousandth of the last of so many significant digits. */
export const isSharp = (x: Ball, digits: number): boolean => x.radius * 10n ** BigInt(digits + 3) <= abs(x.mid);

/**
 * Rounds to significant digits, off by less than a unit in the last: `-1.41421356237310`, `2.50000000000000e-30`, `0`.
 * Throws `Imprecise` if the ball is too wide for that.
 */
export function toDecimal(x: Ball, digits = DIGITS): string {
  if (x.isZero) return '0';
  if (!isSharp(x, digits)) throw new Imprecise();
  const rounded = (exponent: number): string => {
    const shift = BigInt(digits - 1 - exponent);
    const scaled = shift < 0n ? abs(x.mid) / 10n ** -shift : abs(x.mid) * 10n ** shift;
    return String(((scaled >> BigInt(x.bits - 1)) + 1n) >> 1n);
  };
  let exponent = Math.floor((bitLength(x.mid) - 1 - x.bits) * Math.log10(2) - 1e-9);
  let figures = rounded(exponent);
  while (figures.length > digits) figures = rounded(++exponent);

  const sign = x.mid < 0n ? '-' : '';
  const withPoint = (at: number): string => sign + figures.slice(0, at) + (at < digits ? `.${figures.slice(at)}` : '');
  if (exponent < -5 || exponent >= digits) return `${withPoint(1)}e${exponent}`;
  return exponent < 0 ? `${sign}0.${'0'.repeat(-exponent - 1)}${figures}` : withPoint(exponent + 1);
}

export const toDecimals = (z: ComplexBall, digits = DIGITS): Decimals => ({
  re: toDecimal(z.re, digits),
  im: toDecimal(z.im, digits),
});

/**
 * Both parts of an exact number. No precision proves a zero, so in an expression a part that is zero must be so on its
 * face (no cos(π/2), no √2·√2 − 2); otherwise this ends in a `limit` refusal. Any surd will do.
 */
export const decimalsOf = (value: E.Expr | Surd, digits = DIGITS): Decimals =>
  refine((bits) => toDecimals('kind' in value ? enclose(value, bits) : encloseSurd(value, bits), digits));

/** re + im·i, for printing. */
export function expressDecimals({ re, im }: Decimals): E.Expr {
  const part = (digits: string): E.Expr => (digits === '0' ? E.ZERO : E.decimal(digits));
  return E.sum(part(re), E.product(part(im), E.I));
}
