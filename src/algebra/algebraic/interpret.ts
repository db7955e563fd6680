import type Fraction from 'fraction.js';
import { LIMITS } from '../../limits.js';
import { Refusal } from '../../refusal.js';
import type { Expr } from '../expression.js';
import { type Field, raise } from '../fields/field.js';
import { floorOf, numeratorOf, Q } from '../fields/rationals.js';
import { rationalValue } from '../size.js';
import { type Angle, HALF, readAngle, readImaginaryAngle, scaleAngle } from './angle.js';

/** Arithmetic on algebraic numbers that lie in the complex plane. `isZero` is exact. */
export interface ComplexArithmetic<T> extends Omit<Field<T>, 'characteristic' | 'toRational' | 'express'> {
  /** cos(pi·π) + i sin(pi·π). */
  unit(pi: Fraction): T;
  conjugate(value: T): T;
  /** The root of least argument in absolute value, of a number that is neither zero nor a negative real. */
  root(value: T, index: number): T;
  isNegativeReal(value: T): boolean;
}

/**
 * The value of a constant made of rationals, i, radicals, conj, abs, and trigonometric functions of an `Angle`.
 * Anything else is a `domain` refusal. Call `checkSize` first on what a user typed.
 */
export function interpret<T>(expr: Expr, k: ComplexArithmetic<T>): T {
  const value = (part: Expr): T => interpret(part, k);
  switch (expr.kind) {
    case 'number':
      return k.fromRational(expr.value);
    case 'sum':
      return expr.terms.map(value).reduce((a, b) => k.add(a, b));
    case 'negation':
      return k.neg(value(expr.operand));
    case 'product':
      return expr.factors.map(value).reduce((a, b) => k.mul(a, b));
    case 'quotient':
      return k.div(value(expr.numerator), value(expr.denominator));
    case 'root':
      return rationalPower(value(expr.radicand), Q.one.div(BigInt(expr.index)), k);
    case 'power': {
      const exponent = rationalValue(expr.exponent);
      if (exponent === undefined) throw new Refusal('domain', 'exponent', {}, expr.at);
      const base = value(expr.base);
      if (exponent.n === 0n && k.isZero(base)) throw new Refusal('domain', 'zero-to-zero', {}, expr.at);
      return rationalPower(base, exponent, k);
    }
    case 'constant':
      if (expr.name === 'i') return k.unit(HALF);
      throw new Refusal('domain', 'not-algebraic', { name: 'π' }, expr.at);
    case 'letter':
      throw new Refusal('domain', 'not-number', { letter: expr.name }, expr.at);
    case 'call':
      return interpretCall(expr, k);
    case 'decimal':
      throw new Error('An approximation has no exact value');
  }
}

function interpretCall<T>(expr: Extract<Expr, { kind: 'call' }>, k: ComplexArithmetic<T>): T {
  const { name, args, at } = expr;
  const factorial = name === 'factorial' ? rationalValue(expr) : undefined;
  if (factorial) return k.fromRational(factorial);
  if (args.length !== 1 || !['conj', 'abs', 'exp', 'cos', 'sin', 'tan'].includes(name)) {
    throw new Refusal('domain', 'not-algebraic', { name: name === 'factorial' ? '!' : name }, at);
  }
  if (name === 'conj' || name === 'abs') {
    const z = interpret(args[0], k);
    return name === 'conj' ? k.conjugate(z) : principalPower(k.mul(z, k.conjugate(z)), HALF, k);
  }
  const angle = name === 'exp' ? readImaginaryAngle(args[0]) : readAngle(args[0]);
  if (angle === undefined) throw new Refusal('domain', 'angle', {}, at);
  const turn = unitAt(angle, k);
  if (name === 'exp') return turn;
  const back = unitAt(scaleAngle(angle, Q.one.neg()), k);
  const cos = k.mul(k.add(turn, back), k.fromRational(HALF));
  const sin = k.mul(k.mul(k.sub(back, turn), k.unit(HALF)), k.fromRational(HALF));
  return name === 'cos' ? cos : name === 'sin' ? sin : k.div(sin, cos);
}

/** cos φ + i sin φ. */
export function unitAt<T>({ pi, arcs }: Angle, k: ComplexArithmetic<T>): T {
  const i = k.unit(HALF);
  return arcs.reduce((product, { weight, name, of }) => {
    if (weight.n > LIMITS.degree) throw new Refusal('limit', 'degree', { limit: LIMITS.degree }, of.at);
    const x = interpret(of, k);
    const square = k.mul(x, x);
    const radicand = name === 'atan' ? k.add(k.one, square) : k.sub(k.one, square);
    const isInRange = k.equals(x, k.conjugate(x)) && !k.isNegativeReal(radicand);
    if (!isInRange) throw new Refusal('domain', 'not-algebraic', { name }, of.at);
    const root = principalPower(name === 'atan' ? k.div(k.one, radicand) : radicand, HALF, k);
    const point = name === 'atan' ? k.mul(k.add(k.one, k.mul(i, x)), root) : k.add(x, k.mul(i, root));
    // On the unit circle the conjugate is the inverse, and takes no division.
    const whole = floorOf(weight);
    const turned = whole < 0n ? raise(k, k.conjugate(point), -whole) : raise(k, point, whole);
    return k.mul(k.mul(product, turned), principalPower(point, weight.sub(whole), k));
  }, k.unit(pi));
}

/** The principal value, except that an odd root of a negative number is real. */
function rationalPower<T>(base: T, exponent: Fraction, k: ComplexArithmetic<T>): T {
  if (exponent.d === 1n || exponent.d % 2n === 0n || !k.isNegativeReal(base)) return principalPower(base, exponent, k);
  const size = principalPower(k.neg(base), exponent, k);
  return exponent.n % 2n === 0n ? size : k.neg(size);
}

function principalPower<T>(base: T, exponent: Fraction, k: ComplexArithmetic<T>): T {
  if (exponent.d > LIMITS.degree) throw new Refusal('limit', 'degree', { limit: LIMITS.degree });
  if (exponent.d === 1n || k.isZero(base)) return raise(k, base, numeratorOf(exponent));
  if (k.isNegativeReal(base)) return k.mul(k.unit(exponent), principalPower(k.neg(base), exponent, k));
  return raise(k, k.root(base, Number(exponent.d)), numeratorOf(exponent));
}
