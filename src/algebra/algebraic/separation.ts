import type Fraction from 'fraction.js';
import { bitLength, gcd } from '../integers/integers.js';

/**
 * Says that a number is U / (L·whole) for algebraic integers U and L whose conjugates are at most 2^above and 2^below.
 * Burnikel, Funke, Mehlhorn, Schirra and Schmitt, "A separation bound for real algebraic expressions".
 */
export interface Height {
  readonly above: number;
  readonly below: number;
  readonly whole: bigint;
}

/** Never less than the true logarithm. */
const log2 = (n: bigint): number => (n <= 1n ? 0 : n < 1n << 50n ? Math.log2(Number(n)) + 1e-12 : bitLength(n));

export const UNIT_HEIGHT: Height = { above: 0, below: 0, whole: 1n };

export const heightOfRational = ({ n, d }: Fraction): Height => ({ above: log2(n), below: 0, whole: d });

export function heightOfSum(a: Height, b: Height): Height {
  const common = gcd(a.whole, b.whole);
  const [left, right] = [a.above + b.below + log2(b.whole / common), b.above + a.below + log2(a.whole / common)];
  return {
    above: Math.max(left, right) + Math.log2(1 + 2 ** -Math.abs(left - right)),
    below: a.below + b.below,
    whole: (a.whole / common) * b.whole,
  };
}

export const heightOfProduct = (a: Height, b: Height): Height => ({
  above: a.above + b.above,
  below: a.below + b.below,
  whole: a.whole * b.whole,
});

export const heightOfInverse = ({ above, below, whole }: Height): Height => ({
  above: below + log2(whole),
  below: above,
  whole: 1n,
});

/** ⁿ√(U/V) = ⁿ√(U·Vⁿ⁻¹)/V. */
export const heightOfRoot = ({ above, below, whole }: Height, index: number): Height => ({
  above: (above + (index - 1) * (below + log2(whole))) / index,
  below,
  whole,
});

/**
 * Unless it is zero, a number of this height in a field of this degree is at least 2^−result in absolute value,
 * since the norm of U is a whole number. The margin covers the rounding of the logarithms.
 */
export const separationBits = ({ above, below, whole }: Height, degree: number): number =>
  Math.ceil(((above && above * (degree - 1)) + below + log2(whole)) * 1.001) + 2;
