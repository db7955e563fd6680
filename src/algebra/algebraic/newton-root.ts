import { abs, bitLength } from '../integers/integers.js';
import { Ball, Imprecise } from '../numeric/ball.js';
import { ComplexBall } from '../numeric/complex-ball.js';

function withBits({ re, im }: ComplexBall, bits: number): ComplexBall {
  const shift = BigInt(bits - re.bits);
  const part = (x: Ball): Ball => new Ball(x.mid << shift, x.isZero ? 0n : (x.radius << shift) + 2n, bits);
  return new ComplexBall(part(re), part(im));
}

const centreOf = ({ re, im }: ComplexBall): ComplexBall =>
  new ComplexBall(new Ball(re.mid, 0n, re.bits), new Ball(im.mid, 0n, im.bits));

const reachOf = ({ re, im }: ComplexBall): bigint => re.reach + im.reach;

/** How many leading bits of a number its ball fixes. */
export const accuracyOf = ({ re, im }: ComplexBall): number =>
  bitLength(abs(re.mid) + abs(im.mid)) - bitLength(re.radius + im.radius + 1n);

/**
 * Encloses, as closely as z is known, the root of wⁿ = z that `rough` holds. At thousands of bits Newton's method
 * is far quicker than series. Some root lies within n Newton steps of any point, and the roots are 4|w|/n apart.
 */
export function sharpenRoot(z: ComplexBall, index: bigint, rough: ComplexBall): ComplexBall {
  const { bits } = z.re;
  const start = withBits(rough, bits);
  if (bits <= rough.re.bits) return start;
  const stepAt = (w: ComplexBall): ComplexBall => {
    const lower = w.pow(index - 1n);
    const { re, im } = lower.mul(w).sub(withBits(z, w.re.bits)).div(lower);
    return new ComplexBall(re.over(index), im.over(index));
  };
  const slack = rough.re.bits - accuracyOf(rough);
  let w = centreOf(rough);
  for (let known = accuracyOf(rough); known < bits; ) {
    known = 2 * known - bitLength(index);
    w = centreOf(withBits(w, Math.min(bits, known + slack * Number(index) + 32)));
    w = centreOf(w.sub(stepAt(w)));
  }
  w = centreOf(withBits(w, bits));
  const radius = index * reachOf(stepAt(w));
  const root = new ComplexBall(w.re.widen(radius), rough.im.isZero ? w.im : w.im.widen(radius));
  if (reachOf(root.sub(start)) * 4n * index >= reachOf(w)) throw new Imprecise();
  return root;
}
