import { Refusal } from '../../refusal.js';
import type { Expr } from '../expressions/expression.js';
import { rationalValue } from '../expressions/rational-value.js';
import { numeratorOf, rational } from '../fields/rationals.js';
import * as S from '../fields/surd.js';
import { Ball, Imprecise } from './ball.js';
import { ComplexBall } from './complex-ball.js';
import { angleOf, cosineAndSine, exponential, pi } from './elementary.js';

const knownRadicals = new WeakMap<S.Radical, Ball>();

function encloseReal(x: S.Surd, bits: number): Ball {
  if (S.isRational(x)) return Ball.of(x, bits);
  let radical = knownRadicals.get(x.radical);
  if (radical?.bits !== bits) {
    radical = encloseReal(x.radical.radicand, bits).root();
    knownRadicals.set(x.radical, radical);
  }
  return encloseReal(x.a, bits).add(encloseReal(x.b, bits).mul(radical));
}

/** A ball around a surd. A part that is zero is exactly zero. */
export const encloseSurd = (x: S.Surd, bits: number): ComplexBall =>
  new ComplexBall(encloseReal(S.realPart(x), bits), encloseReal(S.imaginaryPart(x), bits));

/** √(1 − x²), the other leg for arcsine and arccosine. */
function otherLeg(x: Ball): Ball | undefined {
  const square = Ball.of(1n, x.bits).sub(x.mul(x));
  return square.mid < 0n && !square.holdsZero ? undefined : square.root();
}

const REAL_FUNCTIONS: Record<string, (x: Ball) => Ball | undefined> = {
  cos: (x) => cosineAndSine(x)[0],
  sin: (x) => cosineAndSine(x)[1],
  tan: (x) => cosineAndSine(x).reduce((cosine, sine) => sine.div(cosine)),
  atan: (x) => angleOf(Ball.of(1n, x.bits), x),
  asin(x) {
    const leg = otherLeg(x);
    return leg && angleOf(leg, x);
  },
  acos(x) {
    const leg = otherLeg(x);
    return leg && pi(x.bits).over(2n).sub(angleOf(leg, x));
  },
};

/** The real part of e^z past which the power would have thousands of digits. */
const MAX_EXPONENT = 10_000;

function applyFunction(name: string, z: ComplexBall): ComplexBall | undefined {
  if (name === 'conj') return z.conjugate();
  if (name === 're' || name === 'im') return new ComplexBall(z[name]);
  if (name === 'abs') return new ComplexBall(z.modulus());
  if (name === 'exp') {
    if (z.re.radius >> BigInt(z.re.bits) > 0n) throw new Imprecise();
    return z.re.toNumber() > MAX_EXPONENT ? undefined : ComplexBall.polar(exponential(z.re), z.im);
  }
  const value = z.im.isZero && Object.hasOwn(REAL_FUNCTIONS, name) ? REAL_FUNCTIONS[name](z.re) : undefined;
  return value && new ComplexBall(value);
}

function decimalValue(digits: string, bits: number): Ball {
  const [mantissa, exponent = '0'] = digits.split('e');
  const [whole, fraction = ''] = mantissa.split('.');
  const shift = BigInt(Number(exponent) - fraction.length);
  const n = BigInt(whole + fraction);
  return Ball.of(shift < 0n ? rational(n, 10n ** -shift) : n * 10n ** shift, bits);
}

/**
 * Returns a function that gives a ball around the value of an expression without letters.
 * It works out a node that several expressions share only once. It may throw `Imprecise`: call it within `refine`.
 */
export function encloser(bits: number): (expr: Expr) => ComplexBall {
  const known = new Map<Expr, ComplexBall>();
  const value = (expr: Expr): ComplexBall => {
    const ball = known.get(expr) ?? compute(expr);
    known.set(expr, ball);
    return ball;
  };
  const compute = (expr: Expr): ComplexBall => {
    switch (expr.kind) {
      case 'number':
        return new ComplexBall(Ball.of(expr.value, bits));
      case 'decimal':
        return new ComplexBall(decimalValue(expr.digits, bits));
      case 'constant':
        return expr.name === 'i' ? encloseSurd(S.I, bits) : new ComplexBall(pi(bits));
      case 'letter':
        throw new Refusal('domain', 'not-number', { letter: expr.name }, expr.at);
      case 'sum':
        return expr.terms.map(value).reduce((a, b) => a.add(b));
      case 'negation':
        return value(expr.operand).neg();
      case 'product':
        return expr.factors.map(value).reduce((a, b) => a.mul(b));
      case 'quotient':
        return value(expr.numerator).div(value(expr.denominator));
      case 'root':
        return value(expr.radicand).root(expr.index);
      case 'power': {
        const exponent = rationalValue(expr.exponent);
        if (exponent === undefined) throw new Refusal('domain', 'exponent', {}, expr.at);
        const base = value(expr.base);
        return (exponent.d === 1n ? base : base.root(Number(exponent.d))).pow(numeratorOf(exponent));
      }
      case 'call': {
        const whole = expr.name === 'factorial' ? rationalValue(expr) : undefined;
        if (whole) return encloseSurd(whole, bits);
        const result = expr.args.length === 1 ? applyFunction(expr.name, value(expr.args[0])) : undefined;
        if (result === undefined) throw new Refusal('domain', 'function', { name: expr.name }, expr.at);
        return result;
      }
    }
  };
  return value;
}

export const enclose = (expr: Expr, bits: number): ComplexBall => encloser(bits)(expr);
