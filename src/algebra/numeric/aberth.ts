import { abs, bitLength } from '../integers/integers.js';
import type { ComplexBall } from './complex-ball.js';

// Nothing here is trusted: it only proposes points, which `certified-roots.ts` then proves or rejects.

type Pair<N> = readonly [re: N, im: N];

/** In units of 2^−bits. */
export type Guess = Pair<bigint>;

interface Arithmetic<Z> {
  readonly zero: Z;
  readonly one: Z;
  add(a: Z, b: Z): Z;
  sub(a: Z, b: Z): Z;
  mul(a: Z, b: Z): Z;
  /** Zero for a zero divisor, which leaves a point where it is. */
  div(a: Z, b: Z): Z;
  /** Whether moving on from z would only chase rounding errors. */
  isSettled(z: Z, value: Z, step: Z): boolean;
}

/** The Ehrlich–Aberth iteration: Newton's method in which the points repel each other, so each finds its own root. */
function iterate<Z>(arithmetic: Arithmetic<Z>, coefficients: readonly Z[], start: readonly Z[], sweeps: number): Z[] {
  const { zero, one, add, sub, mul, div } = arithmetic;
  const points = [...start];
  let moving = points.map((_, k) => k);
  for (let sweep = 0; sweep < sweeps && moving.length > 0; sweep++) {
    moving = moving.filter((k) => {
      const z = points[k];
      let [value, slope, repulsion] = [zero, zero, zero];
      for (let power = coefficients.length - 1; power >= 0; power--) {
        slope = add(mul(slope, z), value);
        value = add(mul(value, z), coefficients[power]);
      }
      const newton = div(value, slope);
      for (const other of points) if (other !== z) repulsion = add(repulsion, div(newton, sub(z, other)));
      const step = div(newton, sub(one, repulsion));
      points[k] = sub(z, step);
      return !arithmetic.isSettled(z, value, step);
    });
  }
  return points;
}

function floats(coefficients: readonly Pair<number>[]): Arithmetic<Pair<number>> {
  const size = (z: Pair<number>): number => Math.hypot(z[0], z[1]);
  const sizes = coefficients.map(size);
  return {
    zero: [0, 0],
    one: [1, 0],
    add: (a, b) => [a[0] + b[0], a[1] + b[1]],
    sub: (a, b) => [a[0] - b[0], a[1] - b[1]],
    mul: (a, b) => [a[0] * b[0] - a[1] * b[1], a[0] * b[1] + a[1] * b[0]],
    div(a, b) {
      const length = size(b) || Number.POSITIVE_INFINITY;
      const [c, d] = [b[0] / length, b[1] / length];
      return [(a[0] * c + a[1] * d) / length, (a[1] * c - a[0] * d) / length];
    },
    isSettled(z, value) {
      const modulus = size(z);
      return !(size(value) > 1e-15 * sizes.reduceRight((total, c) => total * modulus + c));
    },
  };
}

const lengthOf = (z: Guess): number => bitLength(abs(z[0]) | abs(z[1]));

function fixedPoint(bits: number, degree: number): Arithmetic<Guess> {
  const shift = BigInt(bits);
  return {
    zero: [0n, 0n],
    one: [1n << shift, 0n],
    add: (a, b) => [a[0] + b[0], a[1] + b[1]],
    sub: (a, b) => [a[0] - b[0], a[1] - b[1]],
    mul: (a, b) => [(a[0] * b[0] - a[1] * b[1]) >> shift, (a[0] * b[1] + a[1] * b[0]) >> shift],
    div(a, b) {
      const norm = b[0] * b[0] + b[1] * b[1];
      if (norm === 0n) return b;
      return [((a[0] * b[0] + a[1] * b[1]) << shift) / norm, ((a[1] * b[0] - a[0] * b[1]) << shift) / norm];
    },
    isSettled(z, value, step) {
      const growth =
        degree * Math.log2(Math.max(1, Math.hypot(...z.map((part) => Number((part << 20n) >> shift))) / 2 ** 20));
      return lengthOf(step) <= bits / 2 || (Number.isFinite(growth) && lengthOf(value) <= growth + 4);
    },
  };
}

/** log₂ of the modulus, and the angle, of points on the circles that the Newton polygon of the coefficients gives. */
function startingCircles(coefficients: readonly Guess[]): [size: number, angle: number][] {
  const heights = coefficients.map(lengthOf);
  const points: [number, number][] = [];
  for (let from = 0; from < heights.length - 1; ) {
    const slope = (to: number): number => (heights[to] - heights[from]) / (to - from);
    let to = from + 1;
    for (let k = to + 1; k < heights.length; k++) if (slope(k) >= slope(to)) to = k;
    for (let k = from; k < to; k++) points.push([-slope(to), (2 * Math.PI * k) / (to - from) + 0.7 + from]);
    from = to;
  }
  return points;
}

const midpoints = (balls: readonly ComplexBall[]): Guess[] => balls.map(({ re, im }) => [re.mid, im.mid]);

/** As near to the roots of a monic polynomial as floats can get; where they overflow, points of the right sizes. */
export function firstGuesses(coefficients: readonly ComplexBall[]): Guess[] {
  const { bits } = coefficients[0].re;
  const fixed = (x: number, exponent: number): bigint =>
    BigInt(Math.round(x * 2 ** 60)) << BigInt(bits - 60 + exponent);
  const circles = startingCircles(midpoints(coefficients));
  const rough = coefficients.map(({ re, im }): Pair<number> => [re.toNumber(), im.toNumber()]);
  const start = circles.map(
    ([size, angle]): Pair<number> => [2 ** size * Math.cos(angle), 2 ** size * Math.sin(angle)],
  );
  const points = iterate(floats(rough), rough, start, 100);
  if (points.every((z) => Math.hypot(...z) < 1e200 && Math.hypot(...z) > 1e-9))
    return points.map(([re, im]) => [fixed(re, 0), fixed(im, 0)]);
  return circles.map(([size, angle]) => [
    fixed(Math.cos(angle), Math.round(size)),
    fixed(Math.sin(angle), Math.round(size)),
  ]);
}

/** Brings guesses, given with `guessBits`, as near to the roots as the precision of the coefficients allows. */
export function improveGuesses(
  coefficients: readonly ComplexBall[],
  guesses: readonly Guess[],
  guessBits: number,
): Guess[] {
  const { bits } = coefficients[0].re;
  const gained = BigInt(bits - guessBits);
  // The nudge parts points that have met, and lifts them off an axis of symmetry that they could never leave.
  const start = guesses.map(
    ([re, im], k): Guess => [(re + BigInt(k + 1)) << gained, (im + BigInt(2 * k + 1)) << gained],
  );
  return iterate(fixedPoint(bits, guesses.length), midpoints(coefficients), start, bits / 2);
}
