import type { Effort } from '../cost/effort.js';
import { bitLength, gcd } from '../integers/integers.js';
import { SMALL_PRIMES } from './primes.js';

/** A point known only by its abscissa x/z, which is enough to multiply it. */
type Point = readonly [x: bigint, z: bigint];

/** The order of a point may have one prime factor this many times the bound on the others. */
const REACH = 50;
/** Every prime above 7 is a multiple of `STRIDE` plus or minus one of `OFFSETS`. */
const STRIDE = 210;
const OFFSETS = [...Array(STRIDE / 2).keys()].filter((k) => gcd(BigInt(k), BigInt(STRIDE)) === 1n);
/** What one curve costs, in steps for each unit of its bound. */
const STEPS_PER_BOUND = 20;

/** Suyama's curve By² = x³ + Ax² + x modulo n. */
class Curve {
  readonly start: Point;
  /** (A + 2)/4 as a fraction. */
  private readonly shape: readonly [bigint, bigint];

  constructor(
    readonly n: bigint,
    seed: bigint,
  ) {
    const [u, v] = [seed * seed - 5n, 4n * seed];
    this.start = [u ** 3n, v ** 3n];
    this.shape = [(v - u) ** 3n * (3n * u + v), 16n * u ** 3n * v];
  }

  double([x, z]: Point): Point {
    const { n, shape } = this;
    const [plus, minus] = [((x + z) * (x + z)) % n, ((x - z) * (x - z)) % n];
    const [gap, scaled] = [plus - minus, minus * shape[1]];
    return [(plus * scaled) % n, (gap * (scaled + shape[0] * gap)) % n];
  }

  /** P + Q, given P − Q. */
  add(p: Point, q: Point, difference: Point): Point {
    const { n } = this;
    const [a, b] = [((p[0] - p[1]) * (q[0] + q[1])) % n, ((p[0] + p[1]) * (q[0] - q[1])) % n];
    return [(difference[1] * (a + b) * (a + b)) % n, (difference[0] * (a - b) * (a - b)) % n];
  }

  /** kP for k ≥ 1, by Montgomery's ladder. */
  times(point: Point, k: number): Point {
    let [low, high] = [point, this.double(point)];
    for (const bit of k.toString(2).slice(1)) {
      const sum = this.add(low, high, point);
      [low, high] = bit === '1' ? [sum, this.double(high)] : [this.double(low), sum];
    }
    return low;
  }
}

/** The product of the primes of n modulo which the order of the starting point is smooth. */
function divisorOn(curve: Curve, bound: number): bigint {
  const { n } = curve;
  let point = curve.start;
  for (const prime of SMALL_PRIMES.map(Number)) {
    for (let power = prime; power <= bound; power *= prime) point = curve.times(point, prime);
  }
  const early = gcd(point[1], n);
  if (early > 1n) return early;

  // (m ± k)P vanishes exactly when mP and kP have the same abscissa.
  const near = OFFSETS.map((k) => curve.times(point, k));
  const stride = curve.times(point, STRIDE);
  let [far, next, product] = [stride, curve.double(stride), 1n];
  for (let m = STRIDE; m < REACH * bound; m += STRIDE) {
    for (const [x, z] of near) product = (product * (far[0] * z - x * far[1])) % n;
    [far, next] = [next, curve.add(next, stride, far)];
  }
  return gcd(product, n);
}

/**
 * A proper divisor of a composite n with no small one, by Lenstra's method; undefined if the effort runs out.
 * Crandall and Pomerance, Prime Numbers, §7.4.
 */
export function ellipticCurveDivisor(n: bigint, effort: Effort): bigint | undefined {
  for (let seed = 6; ; seed++) {
    const bound = 100 * seed;
    if (!effort.spend(STEPS_PER_BOUND * bound, bitLength(n))) return undefined;
    const divisor = divisorOn(new Curve(n, BigInt(seed)), bound);
    if (divisor > 1n && divisor < n) return divisor;
  }
}
