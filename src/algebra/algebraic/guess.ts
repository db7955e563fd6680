import type Fraction from 'fraction.js';
import { rational } from '../fields/rationals.js';
import { abs, mod } from '../integers/integers.js';
import type { Ball } from '../numeric/ball.js';

/** The first convergent of the centre that lies in the ball, if its denominator is small. Only a guess: prove it. */
export function simpleFractionIn(ball: Ball, maxDenominator: bigint): Fraction | undefined {
  let [top, bottom] = [ball.mid, 1n << BigInt(ball.bits)];
  let [p, q, previousP, previousQ] = [1n, 0n, 0n, 1n];
  while (bottom !== 0n) {
    const whole = (top - mod(top, bottom)) / bottom;
    [p, q, previousP, previousQ] = [whole * p + previousP, whole * q + previousQ, p, q];
    if (q > maxDenominator) return undefined;
    if (abs(ball.mid * q - (p << BigInt(ball.bits))) <= ball.radius * q) return rational(p, q);
    [top, bottom] = [bottom, top - whole * bottom];
  }
  return undefined;
}
