import type Fraction from 'fraction.js';
import * as E from '../expressions/expression.js';
import { raise } from '../fields/field.js';
import { Q, rational } from '../fields/rationals.js';
import * as S from '../fields/surd.js';
import { SurdField } from '../fields/surd-field.js';
import { expressSurd } from '../fields/surd-form.js';
import { refine } from '../numeric/ball.js';
import type { ComplexBall } from '../numeric/complex-ball.js';
import { pi } from '../numeric/elementary.js';
import { encloseSurd } from '../numeric/enclose.js';
import { type Angle, HALF, piTimes } from './angle.js';
import { asSurd, lowTower } from './as-surd.js';
import { simpleFractionIn } from './guess.js';
import { accuracyOf } from './newton-root.js';

const MAX_DENOMINATOR = 5000n;

/** The multiple of π that the argument of a number off both axes seems to be. */
export function guessArgument(enclose: (bits: number) => ComplexBall): Fraction | undefined {
  const share = refine((bits) => {
    const z = enclose(bits);
    return accuracyOf(z) > 64 ? z.argument().div(pi(bits)) : undefined;
  });
  const guess = simpleFractionIn(share, MAX_DENOMINATOR);
  return guess && guess.d > 2n ? guess : undefined;
}

/** The argument of a number on an axis, from the signs of its parts. */
export const argumentOnAxis = (re: number, im: number): Angle =>
  piTimes(im === 0 ? rational(re < 0 ? 1 : 0) : HALF.mul(BigInt(im)));

/** ±atan(slope) or ±(π − atan(slope)), by the signs of the parts, where the slope is |im/re|. */
export function argumentInQuadrant(re: number, im: number, slope: E.Expr): Angle {
  return { pi: re < 0 ? rational(im) : Q.zero, arcs: [{ weight: rational(re * im), name: 'atan', of: slope }] };
}

/** √(a² + b²), denested where it can be. */
export function modulusOf(z: S.Surd): E.Expr {
  if (S.isReal(z)) return expressSurd(S.sign(z) < 0 ? S.neg(z) : z);
  const modulus = E.root(expressSurd(S.mul(z, S.conjugate(z))));
  const surd = asSurd(modulus, lowTower());
  return surd ? expressSurd(surd) : modulus;
}

/** In (−π, π]: a rational multiple of π where it is one, else by an arctangent. Zero gets 0. */
export function argumentOf(z: S.Surd): Angle {
  const [re, im] = [S.sign(S.realPart(z)), S.sign(S.imaginaryPart(z))];
  if (re === 0 || im === 0) return argumentOnAxis(re, im);
  const slope = S.mul(S.div(S.imaginaryPart(z), S.realPart(z)), rational(re * im));
  const direction = S.join(rational(re), S.mul(slope, rational(im)), S.IMAGINARY);
  const guess = guessArgument((bits) => encloseSurd(direction, bits));
  const isProved = guess && S.isReal(raise(new SurdField(), direction, guess.d));
  return isProved ? piTimes(guess) : argumentInQuadrant(re, im, expressSurd(slope));
}
