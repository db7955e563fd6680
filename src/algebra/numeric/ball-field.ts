import type Fraction from 'fraction.js';
import * as E from '../expressions/expression.js';
import type { Field } from '../fields/field.js';
import { Ball } from './ball.js';
import { ComplexBall } from './complex-ball.js';
import { expressDecimals, toDecimals } from './decimals.js';

/**
 * Lets `Polynomial` calculate with balls of one precision. Only an exact zero counts as zero,
 * so it suits algorithms that never ask whether a result has vanished.
 */
export class BallField implements Field<ComplexBall> {
  readonly characteristic = 0n;
  readonly zero: ComplexBall;
  readonly one: ComplexBall;

  constructor(readonly bits: number) {
    this.zero = new ComplexBall(Ball.of(0n, bits));
    this.one = new ComplexBall(Ball.of(1n, bits));
  }

  readonly add = (a: ComplexBall, b: ComplexBall): ComplexBall => a.add(b);
  readonly sub = (a: ComplexBall, b: ComplexBall): ComplexBall => a.sub(b);
  readonly mul = (a: ComplexBall, b: ComplexBall): ComplexBall => a.mul(b);
  readonly div = (a: ComplexBall, b: ComplexBall): ComplexBall => a.div(b);
  readonly neg = (a: ComplexBall): ComplexBall => a.neg();
  readonly isZero = (a: ComplexBall): boolean => a.re.isZero && a.im.isZero;
  readonly equals = (a: ComplexBall, b: ComplexBall): boolean => this.isZero(a.sub(b));
  readonly fromRational = (value: Fraction): ComplexBall => new ComplexBall(Ball.of(value, this.bits));
  readonly toRational = (): undefined => undefined;

  /** Throws `Imprecise` for a ball too wide to print. */
  express(a: ComplexBall): E.Expr {
    return this.equals(a, this.one) ? E.ONE : expressDecimals(toDecimals(a));
  }

  /** A ball of any precision at this one. */
  adopt({ re, im }: ComplexBall): ComplexBall {
    return new ComplexBall(re.withBits(this.bits), im.withBits(this.bits));
  }
}
