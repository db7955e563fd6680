import { repeatedSquaring } from '../fields/field.js';
import { Ball } from './ball.js';
import { angleOf, cosineAndSine } from './elementary.js';

/** A complex number with a ball for each part, so that a real number stays exactly real. */
export class ComplexBall {
  constructor(
    readonly re: Ball,
    readonly im: Ball = new Ball(0n, 0n, re.bits),
  ) {}

  static polar(modulus: Ball, angle: Ball): ComplexBall {
    const [cosine, sine] = cosineAndSine(angle);
    return new ComplexBall(modulus.mul(cosine), modulus.mul(sine));
  }

  get holdsZero(): boolean {
    return this.re.holdsZero && this.im.holdsZero;
  }

  /** False proves the numbers different. */
  overlaps(other: ComplexBall): boolean {
    return this.re.overlaps(other.re) && this.im.overlaps(other.im);
  }

  add(other: ComplexBall): ComplexBall {
    return new ComplexBall(this.re.add(other.re), this.im.add(other.im));
  }

  sub(other: ComplexBall): ComplexBall {
    return new ComplexBall(this.re.sub(other.re), this.im.sub(other.im));
  }

  neg(): ComplexBall {
    return new ComplexBall(this.re.neg(), this.im.neg());
  }

  conjugate(): ComplexBall {
    return new ComplexBall(this.re, this.im.neg());
  }

  mul({ re, im }: ComplexBall): ComplexBall {
    return new ComplexBall(this.re.mul(re).sub(this.im.mul(im)), this.re.mul(im).add(this.im.mul(re)));
  }

  div(other: ComplexBall): ComplexBall {
    const [{ re, im }, divisor] = other.im.isZero ? [this, other.re] : [this.mul(other.conjugate()), other.norm()];
    return new ComplexBall(re.div(divisor), im.div(divisor));
  }

  pow(exponent: number | bigint): ComplexBall {
    const one = new ComplexBall(Ball.of(1n, this.re.bits));
    return exponent < 0
      ? one.div(this.pow(-exponent))
      : repeatedSquaring<ComplexBall>(this, exponent, one, (a, b) => a.mul(b));
  }

  /** The square of the modulus. */
  norm(): Ball {
    return this.re.mul(this.re).add(this.im.mul(this.im));
  }

  modulus(): Ball {
    return this.im.isZero ? this.re.abs() : this.norm().root();
  }

  /** In (−π, π]. */
  argument(): Ball {
    return angleOf(this.re, this.im);
  }

  /** The principal root, except that an odd root of a negative number is real. */
  root(index = 2): ComplexBall {
    const { re, im } = this;
    if (im.isZero && (index % 2 === 1 || (re.mid >= 0n && (re.isZero || !re.holdsZero))))
      return new ComplexBall(re.root(index));
    if (this.holdsZero) {
      const { reach } = new Ball(0n, re.reach + im.reach, re.bits).root(index);
      return new ComplexBall(new Ball(0n, reach, re.bits), new Ball(0n, reach, re.bits));
    }
    if (im.isZero && index === 2) return new ComplexBall(im, re.neg().root());
    return ComplexBall.polar(this.modulus().root(index), this.argument().over(BigInt(index)));
  }
}

/** The value at z of the polynomial with these coefficients, lowest power first. */
export const valueAt = (coefficients: readonly ComplexBall[], z: ComplexBall): ComplexBall =>
  coefficients.reduceRight((value, c) => value.mul(z).add(c));
