import type Fraction from 'fraction.js';
import { LIMITS } from '../../limits.js';
import { Refusal } from '../../refusal.js';
import { repeatedSquaring } from '../fields/field.js';
import { numeratorOf, rational } from '../fields/rationals.js';
import { abs, bitLength, floorRoot } from '../integers/integers.js';

/** A ball is too wide for what is asked of it, such as to divide by it. `refine` answers with more bits. */
export class Imprecise extends Error {}

/** Runs `attempt` with ever more bits until it gives a result and throws no `Imprecise`. */
export function refine<T>(attempt: (bits: number) => T | undefined, firstBits = 96): T {
  for (let bits = firstBits; bits <= LIMITS.precisionBits; bits *= 2) {
    try {
      const result = attempt(bits);
      if (result !== undefined) return result;
    } catch (error) {
      if (!(error instanceof Imprecise)) throw error;
    }
  }
  throw new Refusal('limit', 'precision');
}

/**
 * A real number known to lie within (mid ± radius) / 2^bits. The result of an operation holds the true result.
 * The balls of one calculation share their `bits`. An exact zero stays exact.
 */
export class Ball {
  constructor(
    readonly mid: bigint,
    readonly radius: bigint,
    readonly bits: number,
  ) {}

  static of(value: Fraction | bigint, bits: number): Ball {
    if (typeof value === 'bigint') return new Ball(value << BigInt(bits), 0n, bits);
    return Ball.of(numeratorOf(value), bits).over(value.d);
  }

  get isZero(): boolean {
    return this.mid === 0n && this.radius === 0n;
  }

  get holdsZero(): boolean {
    return abs(this.mid) <= this.radius;
  }

  /** A bound on the absolute value, in units of 2^−bits. */
  get reach(): bigint {
    return abs(this.mid) + this.radius;
  }

  get lower(): Fraction {
    return rational(this.mid - this.radius, 1n << BigInt(this.bits));
  }

  get upper(): Fraction {
    return rational(this.mid + this.radius, 1n << BigInt(this.bits));
  }

  sign(): number {
    if (this.isZero) return 0;
    if (this.holdsZero) throw new Imprecise();
    return this.mid < 0n ? -1 : 1;
  }

  overlaps(other: Ball): boolean {
    return abs(this.mid - other.mid) <= this.radius + other.radius;
  }

  /** The same number with another count of binary places. */
  withBits(bits: number): Ball {
    const factor = 1n << BigInt(Math.abs(bits - this.bits));
    const { mid, radius } = bits < this.bits ? this.over(factor) : this.times(factor);
    return new Ball(mid, radius, bits);
  }

  widen(error: bigint): Ball {
    return new Ball(this.mid, this.radius + error, this.bits);
  }

  add(other: Ball): Ball {
    return new Ball(this.mid + other.mid, this.radius + other.radius, this.bits);
  }

  sub(other: Ball): Ball {
    return new Ball(this.mid - other.mid, this.radius + other.radius, this.bits);
  }

  neg(): Ball {
    return new Ball(-this.mid, this.radius, this.bits);
  }

  abs(): Ball {
    return this.mid < 0n ? this.neg() : this;
  }

  times(n: bigint): Ball {
    return new Ball(this.mid * n, this.radius * abs(n), this.bits);
  }

  /** For a whole n > 0. */
  over(n: bigint): Ball {
    return new Ball(this.mid / n, (this.radius + n - 1n) / n + (this.mid % n === 0n ? 0n : 1n), this.bits);
  }

  mul(other: Ball): Ball {
    if (this.isZero) return this;
    if (other.isZero) return other;
    const shift = BigInt(this.bits);
    const error = abs(this.mid) * other.radius + other.reach * this.radius;
    return new Ball((this.mid * other.mid) >> shift, (error >> shift) + 2n, this.bits);
  }

  div(other: Ball): Ball {
    if (other.sign() === 0) throw new Refusal('domain', 'division-by-zero');
    if (this.isZero) return this;
    const shift = BigInt(this.bits);
    const mid = (this.mid << shift) / other.mid;
    const error = ((this.radius << shift) + (abs(mid) + 1n) * other.radius) / (abs(other.mid) - other.radius);
    return new Ball(mid, error + 2n, this.bits);
  }

  pow(exponent: number | bigint): Ball {
    return repeatedSquaring<Ball>(this, exponent, Ball.of(1n, this.bits), (a, b) => a.mul(b));
  }

  /** The real root. Under an even index, the number must be known not to be negative. */
  root(index = 2): Ball {
    if (this.isZero) return this;
    if (this.mid < 0n && index % 2 === 1) return this.neg().root(index).neg();
    const rootOf = (units: bigint): bigint => floorRoot(units << BigInt(this.bits * (index - 1)), index);
    if (this.holdsZero) return new Ball(0n, rootOf(this.reach) + 1n, this.bits);
    const mid = rootOf(this.mid);
    // A root changes by no greater a share than its radicand does.
    return new Ball(mid, ((mid + 1n) * this.radius) / (this.mid - this.radius) + 2n, this.bits);
  }

  /** Roughly, for plots and first guesses. */
  toNumber(): number {
    const dropped = Math.max(0, bitLength(this.mid) - 64);
    return Number(this.mid >> BigInt(dropped)) * 2 ** (dropped - this.bits);
  }
}
