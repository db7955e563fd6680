import type Fraction from 'fraction.js';
import * as E from '../expressions/expression.js';
import { raise } from '../fields/field.js';
import { contentOf, rational, rationalRoot } from '../fields/rationals.js';
import * as S from '../fields/surd.js';
import { SurdField } from '../fields/surd-field.js';
import { expressSurd } from '../fields/surd-form.js';
import { Ball, refine } from '../numeric/ball.js';
import { ComplexBall } from '../numeric/complex-ball.js';
import { pi } from '../numeric/elementary.js';
import { encloseSurd } from '../numeric/enclose.js';
import { type Angle, addAngles, HALF, piTimes, scaleAngle } from './angle.js';
import { argumentOf, modulusOf } from './argument.js';
import { RadicalField } from './radical-field.js';
import type { Power, RadicalSum } from './radical-sum.js';
import { expressRectangular, partsOfSurd, type Rectangular, rectangularOf } from './rectangular.js';
import { ratioOf, tableValue } from './trigonometry.js';

/** A part that is zero is `E.ZERO`, so `decimalsOf(value)` works. */
export interface NthRoot extends Rectangular {
  /** (φ + 2πk)/n. */
  readonly angle: Angle;
  readonly value: E.Expr;
}

export interface NthRoots {
  /** The modulus of every root. */
  readonly radius: E.Expr;
  /** For k = 0, …, n − 1. */
  readonly roots: readonly NthRoot[];
  /** A root that was found by trial, where the angle would not have shown it; the others come from it. */
  readonly guessed?: S.Surd;
}

/** 1/¹²√2 is easier to read than ¹²√2048/2. */
function expressRadius(radius: RadicalSum, field: RadicalField): E.Expr {
  const [{ coefficient, powers }] = radius.values();
  const isHighRoot = ({ base, exponent }: Power): boolean =>
    base.kind === 'prime' && exponent.n > 2n && exponent.gt(HALF);
  const isReciprocal =
    radius.size === 1 && coefficient.n === 1n && coefficient.d > 1n && powers.length > 0 && powers.every(isHighRoot);
  return isReciprocal ? E.quotient(E.ONE, field.express(field.div(field.one, radius))) : field.express(radius);
}

/** The n-th roots of the number whose modulus is `modulus` > 0 and whose argument is `argument`. */
export function rootsOfPolar(modulus: E.Expr, argument: Angle, n: number): NthRoots {
  const field = new RadicalField();
  const size = E.hasCall(modulus) ? undefined : field.value(E.root(modulus, n));
  const radius = size ? expressRadius(size, field) : E.root(modulus, n);
  return withAngles(radius, argument, n, (angle) => {
    if (size && angle.arcs.length === 0 && tableValue('cos', angle.pi))
      return rectangularOf(field.mul(size, field.unit(angle.pi)), field);
    return { re: E.product(radius, ratioOf('cos', angle)), im: E.product(radius, ratioOf('sin', angle)) };
  });
}

function withAngles(
  radius: E.Expr,
  argument: Angle,
  n: number,
  partsAt: (angle: Angle, k: number) => Rectangular,
): NthRoots {
  const roots = Array.from({ length: n }, (_, k) => {
    const angle = scaleAngle(addAngles(argument, piTimes(rational(2 * k))), rational(1, n));
    const parts = partsAt(angle, k);
    return { angle, ...parts, value: expressRectangular(parts) };
  });
  return { radius, roots };
}

/** Root number k, if it is a + bi with rational a and b: d times it is then whole, for d the denominator of z. */
function gaussianRoot(z: S.Surd, n: number): { k: number; root: S.Surd } | undefined {
  const parts = [S.realPart(z), S.imaginaryPart(z)];
  if (!parts.every(S.isRational)) return undefined;
  const { d } = contentOf(parts);
  if (rationalRoot(S.mul(z, S.conjugate(z)) as Fraction, n) === undefined) return undefined;
  const candidates = refine((bits) => {
    const first = encloseSurd(z, bits).root(n);
    const turn = ComplexBall.polar(Ball.of(1n, bits), pi(bits).times(2n).over(BigInt(n)));
    const found: { k: number; root: S.Surd }[] = [];
    for (let k = 0, w = first; k < n; k++, w = w.mul(turn)) {
      const [re, im] = [w.re.times(d), w.im.times(d)];
      if ((re.radius + im.radius) >> BigInt(bits - 16) > 0n) return undefined;
      const [a, b] = [re, im].map(({ mid }) => ((mid >> BigInt(bits - 1)) + 1n) >> 1n);
      if (re.overlaps(Ball.of(a, bits)) && im.overlaps(Ball.of(b, bits)))
        found.push({ k, root: S.join(rational(a, d), rational(b, d), S.IMAGINARY) });
    }
    return found;
  });
  return candidates.find(({ root }) => S.equals(raise(new SurdField(), root, n), z));
}

/** √((|z| + a)/2) ± i·√((|z| − a)/2), with the sign of b, for z = a + bi. */
function squareRootOf(z: S.Surd, modulus: E.Expr, field: RadicalField): RadicalSum {
  const a = expressSurd(S.realPart(z));
  const [x, y] = [E.sum(modulus, a), E.difference(modulus, a)].map((sum) => E.root(E.quotient(sum, E.integer(2))));
  return field.value(E.sum(x, E.product(E.integer(S.sign(S.imaginaryPart(z))), y, E.I)));
}

/** The n-th roots of z ≠ 0, in radicals where the table of cosines or the formula for a square root gives them. */
export function nthRoots(z: S.Surd, n: number): NthRoots {
  const argument = argumentOf(z);
  const modulus = modulusOf(z);
  const field = new RadicalField();
  const radius = (): E.Expr => expressRadius(field.value(E.root(modulus, n)), field);
  if (n === 1) return withAngles(modulus, argument, n, () => partsOfSurd(z));
  if (n === 2 && !S.isReal(z)) {
    const root = squareRootOf(z, modulus, field);
    return withAngles(radius(), argument, n, (_, k) => rectangularOf(k === 0 ? root : field.neg(root), field));
  }
  const known = argument.arcs.length > 0 ? gaussianRoot(z, n) : undefined;
  if (known === undefined) return rootsOfPolar(modulus, argument, n);
  const root = field.value(expressSurd(known.root));
  const turned = (k: number): RadicalSum => field.mul(root, field.unit(rational(2 * (k - known.k), n)));
  return { ...withAngles(radius(), argument, n, (_, k) => rectangularOf(turned(k), field)), guessed: known.root };
}
