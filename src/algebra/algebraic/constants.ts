import type Fraction from 'fraction.js';
import { LIMITS } from '../../limits.js';
import { Refusal } from '../../refusal.js';
import { numeratorOf, Q } from '../fields/rationals.js';
import { bitLength } from '../integers/integers.js';
import { Ball, refine } from '../numeric/ball.js';
import { ComplexBall } from '../numeric/complex-ball.js';
import { pi as piBall } from '../numeric/elementary.js';
import { HALF, withinHalfTurn } from './angle.js';
import { type Adjoined, degreeBound } from './degree-bound.js';
import type { ComplexArithmetic } from './interpret.js';
import { accuracyOf, sharpenRoot } from './newton-root.js';
import * as H from './separation.js';

/** An algebraic number, kept as the calculation that makes it. */
export interface Constant {
  readonly id: number;
  readonly height: H.Height;
  readonly adjoined: ReadonlySet<Adjoined>;
  /** Known to be real from how it was made. */
  readonly isReal: boolean;
  readonly rational?: Fraction;
  readonly summands?: readonly [Constant, Constant];
  enclose(bits: number): ComplexBall;
  conjugate(): Constant;
}

const FIRST_BITS = 96;

/** Past this, a number that is merely tiny is found out sooner by doubling than by going straight to the bound. */
const LONGEST_JUMP = 4096;

/** A number with more roots in it than this gets fewer digits, so that the time stays bounded. */
const ROOTS_AT_FULL_PRECISION = 8;

/** Encloses a root that `roughly` encloses too, but slowly. */
function rootEncloser(
  radicand: (bits: number) => ComplexBall,
  index: bigint,
  roughly: (bits: number) => ComplexBall,
): (bits: number) => ComplexBall {
  let rough: ComplexBall | undefined;
  return (bits) => {
    rough ??= refine((roughBits) => {
      const ball = roughly(roughBits);
      return accuracyOf(ball) > 48 + 2 * bitLength(index) ? ball : undefined;
    }, FIRST_BITS);
    return sharpenRoot(radicand(bits), index, rough);
  };
}

/** Arithmetic that simplifies nothing, and tells zero by enclosing a number more tightly than any other can lie. */
export class Constants implements ComplexArithmetic<Constant> {
  private readonly made = new Map<string, Constant>();
  readonly zero = this.fromRational(Q.zero);
  readonly one = this.fromRational(Q.one);

  fromRational(value: Fraction): Constant {
    return this.once(`${numeratorOf(value)}/${value.d}`, [], () => ({
      height: H.heightOfRational(value),
      rational: value,
      enclose: (bits) => new ComplexBall(Ball.of(value, bits)),
      conjugate: () => this.fromRational(value),
    }));
  }

  add(a: Constant, b: Constant): Constant {
    if (a.rational && b.rational) return this.fromRational(a.rational.add(b.rational));
    if (a === this.zero || b === this.zero) return a === this.zero ? b : a;
    return this.once('sum', [a, b], () => ({
      height: H.heightOfSum(a.height, b.height),
      summands: [a, b],
      enclose: (bits) => a.enclose(bits).add(b.enclose(bits)),
      conjugate: () => this.add(this.conjugate(a), this.conjugate(b)),
    }));
  }

  mul(a: Constant, b: Constant): Constant {
    if (a.rational && b.rational) return this.fromRational(a.rational.mul(b.rational));
    if (a === this.zero || b === this.one) return a;
    if (b === this.zero || a === this.one) return b;
    return this.once('product', [a, b], () => ({
      height: H.heightOfProduct(a.height, b.height),
      enclose: (bits) => a.enclose(bits).mul(b.enclose(bits)),
      conjugate: () => this.mul(this.conjugate(a), this.conjugate(b)),
    }));
  }

  neg(a: Constant): Constant {
    return this.mul(this.fromRational(Q.one.neg()), a);
  }

  sub(a: Constant, b: Constant): Constant {
    return a === b ? this.zero : this.add(a, this.neg(b));
  }

  div(a: Constant, b: Constant): Constant {
    if (this.isZero(b)) throw new Refusal('domain', 'division-by-zero');
    if (b.rational) return this.mul(a, this.fromRational(b.rational.inverse()));
    const inverse = this.once('inverse', [b], () => ({
      height: H.heightOfInverse(b.height),
      enclose: (bits) => this.one.enclose(bits).div(b.enclose(bits)),
      conjugate: () => this.div(this.one, this.conjugate(b)),
    }));
    return this.mul(a, inverse);
  }

  unit(turn: Fraction): Constant {
    const pi = withinHalfTurn(turn);
    const sign = this.fromRational(pi.n % 2n === 0n ? Q.one : Q.one.neg());
    if (pi.d === 1n) return sign;
    const roughly = (bits: number): ComplexBall =>
      ComplexBall.polar(Ball.of(1n, bits), piBall(bits).times(numeratorOf(pi)).over(pi.d));
    return this.once(`unit ${numeratorOf(pi)}/${pi.d}`, [], () => ({
      height: H.UNIT_HEIGHT,
      adjoined: new Set([{ order: 2n * pi.d }]),
      isReal: false,
      enclose: pi.abs().equals(HALF)
        ? (bits) => new ComplexBall(Ball.of(0n, bits), Ball.of(pi.s, bits))
        : rootEncloser(sign.enclose, pi.d, roughly),
      conjugate: () => this.unit(pi.neg()),
    }));
  }

  root(radicand: Constant, index: number): Constant {
    const roughly = (bits: number): ComplexBall => radicand.enclose(bits).root(index);
    return this.once(`root ${index}`, [radicand], () => ({
      height: H.heightOfRoot(radicand.height, index),
      adjoined: new Set([...radicand.adjoined, { radicand, index }]),
      enclose: rootEncloser(radicand.enclose, BigInt(index), roughly),
      conjugate: () => this.root(this.conjugate(radicand), index),
    }));
  }

  conjugate(a: Constant): Constant {
    return a.isReal ? a : a.conjugate();
  }

  /** Quick, and right whenever it says no. */
  mayBeZero(a: Constant): boolean {
    return refine((bits) => a.enclose(bits), FIRST_BITS).holdsZero;
  }

  isZero(a: Constant): boolean {
    if (a.rational) return a.rational.n === 0n;
    if (!this.mayBeZero(a)) return false;
    const gap = H.separationBits(a.height, degreeBound(a.adjoined));
    const isTooDeep = gap * Math.max(1, a.adjoined.size / ROOTS_AT_FULL_PRECISION) > LIMITS.precisionBits;
    return refine(
      (bits) => {
        const { re, im, holdsZero } = a.enclose(bits);
        if (!holdsZero) return false;
        if (isTooDeep) throw new Refusal('limit', 'precision');
        return re.reach + im.reach === 0n || bitLength(re.reach + im.reach) + gap < bits ? true : undefined;
      },
      Math.min(LONGEST_JUMP, gap + Math.ceil(a.height.above) + FIRST_BITS),
    );
  }

  equals(a: Constant, b: Constant): boolean {
    return this.isZero(this.sub(a, b));
  }

  /** −1, 0 or 1 for a real number; undefined for any other. */
  sign(a: Constant): number | undefined {
    if (this.isZero(a)) return 0;
    if (!refine((bits) => a.enclose(bits), FIRST_BITS).im.holdsZero) return undefined;
    return this.isZero(this.lessConjugate(a)) ? refine((bits) => a.enclose(bits).re.sign(), FIRST_BITS) : undefined;
  }

  isNegativeReal(a: Constant): boolean {
    const { re } = refine((bits) => a.enclose(bits), FIRST_BITS);
    return re.mid < re.radius && this.sign(a) === -1;
  }

  /** a − conj(a), without the real summands of a, which would only add to the height. */
  private lessConjugate(a: Constant): Constant {
    if (a.isReal || !a.summands) return this.sub(a, this.conjugate(a));
    return this.add(this.lessConjugate(a.summands[0]), this.lessConjugate(a.summands[1]));
  }

  /** The same calculation gives the same object, so a radical that comes twice counts once towards the degree. */
  private once(
    operation: string,
    operands: readonly Constant[],
    make: () => Pick<Constant, 'height' | 'enclose' | 'conjugate'> & Partial<Constant>,
  ): Constant {
    const key = `${operation} ${operands.map(({ id }) => id).sort()}`;
    const known = this.made.get(key);
    if (known) return known;
    const { height, rational, summands, adjoined, isReal, enclose, conjugate } = make();
    let ball: ComplexBall | undefined;
    let mirrored: Constant | undefined;
    const constant: Constant = {
      id: this.made.size,
      height,
      rational,
      summands,
      adjoined: adjoined ?? new Set(operands.flatMap((operand) => [...operand.adjoined])),
      isReal: isReal ?? operands.every((operand) => operand.isReal),
      enclose(bits) {
        if (ball?.re.bits !== bits) ball = enclose(bits);
        return ball;
      },
      conjugate() {
        mirrored ??= conjugate();
        return mirrored;
      },
    };
    this.made.set(key, constant);
    return constant;
  }
}
