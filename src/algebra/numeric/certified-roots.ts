import { LIMITS } from '../../limits.js';
import { Refusal } from '../../refusal.js';
import { polynomialGcd } from '../division/gcd.js';
import * as S from '../fields/surd.js';
import { abs } from '../integers/integers.js';
import type { Polynomial } from '../polynomials/polynomial.js';
import { firstGuesses, type Guess, improveGuesses } from './aberth.js';
import { Ball, refine } from './ball.js';
import { ComplexBall, valueAt } from './complex-ball.js';
import { DIGITS, isSharp } from './decimals.js';
import { encloseSurd } from './enclose.js';

type SurdCoefficients = Polynomial<S.Surd>;

/**
 * A box around each guess that holds exactly one root, if the guesses are good enough.
 * Some root lies within n·|f(z)/f′(z)| of any z, so n such boxes that do not meet hold one each.
 * They are kept three times as far apart, so the mirror image of a box that crosses an axis meets no other box.
 */
function isolate(coefficients: readonly ComplexBall[], guesses: readonly Guess[]): ComplexBall[] | undefined {
  const { bits } = coefficients[0].re;
  const derivative = coefficients
    .slice(1)
    .map(({ re, im }, k) => new ComplexBall(re.times(BigInt(k + 1)), im.times(BigInt(k + 1))));
  const boxes = guesses.map(([re, im]) => {
    const z = new ComplexBall(new Ball(re, 0n, bits), new Ball(im, 0n, bits));
    const step = valueAt(coefficients, z).div(valueAt(derivative, z));
    const radius = BigInt(guesses.length) * (step.re.reach + step.im.reach) + 1n;
    return new ComplexBall(z.re.widen(radius), z.im.widen(radius));
  });
  const areApart = (a: ComplexBall, b: ComplexBall): boolean => {
    const gap = 3n * (a.re.radius + b.re.radius);
    return abs(a.re.mid - b.re.mid) > gap || abs(a.im.mid - b.im.mid) > gap;
  };
  return boxes.every((a, k) => boxes.every((b, j) => j <= k || areApart(a, b))) ? boxes : undefined;
}

/** Isolates the roots of a monic squarefree f with ever more bits, until `accept` makes a result of the boxes. */
function refineRoots<T>(f: SurdCoefficients, accept: (boxes: ComplexBall[]) => T | undefined): T {
  let last: { guesses: Guess[]; bits: number } | undefined;
  return refine((bits) => {
    const coefficients = f.coefficients.map((c) => encloseSurd(c, bits));
    if (coefficients[0].holdsZero) return undefined;
    last = {
      guesses: improveGuesses(coefficients, last?.guesses ?? firstGuesses(coefficients), last?.bits ?? bits),
      bits,
    };
    const boxes = isolate(coefficients, last.guesses);
    return boxes && accept(boxes);
  }, 128);
}

/**
 * Returns a test of whether as many roots of f are real as there are boxes that cross the real axis.
 * The real roots are those of gcd(Re f, Im f). If that is all of f, each box that crosses holds one, by symmetry.
 */
function realRootTest(f: SurdCoefficients): (crossing: number) => boolean {
  let count: number | undefined;
  return (crossing) => {
    if (crossing === 0 || f.coefficients.every(S.isReal)) return true;
    if (count === undefined) {
      const common = polynomialGcd(f.map(f.field, S.realPart), f.map(f.field, S.imaginaryPart));
      count = common.degree === 0 ? 0 : refineRoots(common, (boxes) => boxes.filter((box) => box.im.holdsZero).length);
    }
    return count === crossing;
  };
}

/** f(ix), made monic: its real roots are the imaginary roots of f. */
function quarterTurn(f: SurdCoefficients): SurdCoefficients {
  const powers = [f.field.one, S.I, S.neg(f.field.one), S.neg(S.I)];
  return f.with(f.coefficients.map((c, k) => S.mul(c, powers[k % 4]))).monic();
}

/** Real numbers first, in increasing order; then the others by real part, and by imaginary part where that is the same. */
function compareBalls(a: ComplexBall, b: ComplexBall): number {
  const order = (x: Ball, y: Ball): number => {
    const bits = Math.max(x.bits, y.bits);
    const [p, q] = [x, y].map((ball) => ball.withBits(bits));
    return p.overlaps(q) ? 0 : p.mid < q.mid ? -1 : 1;
  };
  return Number(b.im.isZero) - Number(a.im.isZero) || order(a.re, b.re) || order(a.im, b.im);
}

/**
 * Every root of a squarefree f, each in a ball of its own and in the order of `compareBalls`.
 * A part that is zero is exactly zero, so `im.isZero` tells the real roots; any other has `digits` correct digits.
 */
export function certifiedRoots(f: SurdCoefficients, digits = DIGITS): ComplexBall[] {
  checkRootCount(f.degree);
  if (f.degree < 1) return [];
  if (S.isZero(f.coefficient(0))) {
    const others = certifiedRoots(f.with(f.coefficients.slice(1)), digits);
    return [...others, encloseSurd(f.field.zero, others[0]?.re.bits ?? 128)].sort(compareBalls);
  }
  const monic = f.monic();
  const [realTest, imaginaryTest] = [monic, quarterTurn(monic)].map(realRootTest);
  const snap = (part: Ball): Ball => (part.holdsZero ? Ball.of(0n, part.bits) : part);
  return refineRoots(monic, (boxes) => {
    const crossing = (part: 're' | 'im'): number => boxes.filter((box) => box[part].holdsZero).length;
    if (!realTest(crossing('im')) || !imaginaryTest(crossing('re'))) return undefined;
    if (boxes.some((box) => box.holdsZero)) return undefined;
    const roots = boxes.map(({ re, im }) => new ComplexBall(snap(re), snap(im)));
    return roots.every(({ re, im }) => isSharp(re, digits) && isSharp(im, digits))
      ? roots.sort(compareBalls)
      : undefined;
  });
}

/** Refuses more roots than can be found as decimals in time. */
export function checkRootCount(count: number): void {
  if (count > LIMITS.numericDegree) throw new Refusal('limit', 'numeric-degree', { limit: LIMITS.numericDegree });
}
