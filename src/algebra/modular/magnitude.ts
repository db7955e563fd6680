import { Refusal } from '../../refusal.js';
import type { Expr } from '../expressions/expression.js';
import { numeratorOf } from '../fields/rationals.js';
import { abs, bitLength, factorial } from '../integers/integers.js';

/** An integer too long to write down: only its sign and |value| ≥ 2^bits are known. */
export interface Huge {
  readonly sign: 1n | -1n;
  readonly bits: number;
}

export type Magnitude = bigint | Huge;

/** Whatever is kept as `Huge` has at least half as many bits: more than any modulus has. */
const EXACT_BITS = 16_000;
const LARGEST_EXACT_FACTORIAL = 1500n;

const signOf = (value: Magnitude): bigint => (typeof value === 'object' ? value.sign : value < 0n ? -1n : 1n);
const bitsOf = (value: Magnitude): number => (typeof value === 'object' ? value.bits : bitLength(value) - 1);

function huge(sign: bigint, bits: number, at?: number): Huge {
  if (bits < EXACT_BITS / 2) throw new Refusal('limit', 'exponent-unclear', {}, at);
  return { sign: sign < 0n ? -1n : 1n, bits: Math.min(bits, Number.MAX_SAFE_INTEGER) };
}

function add(a: Magnitude, b: Magnitude, at?: number): Magnitude {
  if (typeof a === 'bigint' && typeof b === 'bigint') return a + b;
  if (signOf(a) === signOf(b)) return huge(signOf(a), Math.max(bitsOf(a), bitsOf(b)));
  const [large, small] = typeof a === 'object' ? [a, b] : [b, a];
  // Of two huge numbers only lower bounds are known, so neither is known to be the larger.
  const isClear = typeof small === 'bigint' && bitsOf(small) + 2 <= bitsOf(large);
  return huge(signOf(large), isClear ? bitsOf(large) - 1 : 0, at);
}

function multiply(a: Magnitude, b: Magnitude): Magnitude {
  if (a === 0n || b === 0n) return 0n;
  const bits = bitsOf(a) + bitsOf(b);
  const isExact = typeof a === 'bigint' && typeof b === 'bigint' && bits <= EXACT_BITS;
  return isExact ? a * b : huge(signOf(a) * signOf(b), bits);
}

function divide(a: Magnitude, b: Magnitude, at?: number): bigint | undefined {
  if (b === 0n) throw new Refusal('domain', 'division-by-zero', {}, at);
  return typeof a === 'bigint' && typeof b === 'bigint' && a % b === 0n ? a / b : undefined;
}

function raise(base: Magnitude, exponent: Magnitude, isOdd: () => boolean, at?: number): Magnitude | undefined {
  if (base === 0n && exponent === 0n) throw new Refusal('domain', 'zero-to-zero', {}, at);
  if (base === 0n) return signOf(exponent) < 0n ? divide(1n, 0n, at) : 0n;
  const sign = signOf(base) < 0n && isOdd() ? -1n : 1n;
  if (exponent === 0n || base === 1n || base === -1n) return sign;
  if (signOf(exponent) < 0n) return undefined;
  const bits = bitsOf(base) * (typeof exponent === 'object' ? Infinity : Number(exponent));
  const isExact = typeof base === 'bigint' && typeof exponent === 'bigint' && bits <= EXACT_BITS;
  return isExact ? sign * abs(base) ** exponent : huge(sign, bits);
}

/**
 * The value of an expression, or its sign and size where it is huge; undefined unless it is plainly an integer.
 * `sizeOf` measures its parts, and `isOdd` tells the parity of an exponent.
 */
export function magnitudeOf(
  expr: Expr,
  sizeOf: (part: Expr) => Magnitude | undefined,
  isOdd: (exponent: Expr) => boolean,
): Magnitude | undefined {
  const fold = (parts: readonly Expr[], join: (a: Magnitude, b: Magnitude) => Magnitude | undefined) =>
    parts.map(sizeOf).reduce((a, b) => (a === undefined || b === undefined ? undefined : join(a, b)));
  switch (expr.kind) {
    case 'number':
      return expr.value.d === 1n ? numeratorOf(expr.value) : undefined;
    case 'negation': {
      const operand = sizeOf(expr.operand);
      return operand === undefined ? undefined : multiply(-1n, operand);
    }
    case 'sum':
      return fold(expr.terms, (a, b) => add(a, b, expr.at));
    case 'product':
      return fold(expr.factors, multiply);
    case 'quotient':
      return fold([expr.numerator, expr.denominator], (a, b) => divide(a, b, expr.denominator.at));
    case 'power':
      return fold([expr.base, expr.exponent], (a, b) => raise(a, b, () => isOdd(expr.exponent), expr.at));
    case 'call': {
      const n = expr.name === 'factorial' ? sizeOf(expr.args[0]) : undefined;
      if (n === undefined || signOf(n) < 0n) return undefined;
      return typeof n === 'bigint' && n <= LARGEST_EXACT_FACTORIAL ? factorial(Number(n)) : huge(1n, EXACT_BITS * 0.8);
    }
    default:
      return undefined;
  }
}
