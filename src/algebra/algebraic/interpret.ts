import type Fraction from 'fraction.js';
import { LIMITS } from '../../limits.js';
import { Refusal } from '../../refusal.js';
import type { Expr } from '../expressions/expression.js';
import { rationalValue } from '../expressions/rational-value.js';
import { type Field, raise } from '../fields/field.js';
import { floorOf, numeratorOf, Q } from '../fields/rationals.js';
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
export function interpret<T>(expr: Expr, field: ComplexArithmetic<T>): T {
  const value = (part: Expr): T => interpret(part, field);
  switch (expr.kind) {
    case 'number':
      return field.fromRational(expr.value);
    case 'sum':
      return expr.terms.map(value).reduce((a, b) => field.add(a, b));
    case 'negation':
      return field.neg(value(expr.operand));
    case 'product':
      return expr.factors.map(value).reduce((a, b) => field.mul(a, b));
    case 'quotient':
      return field.div(value(expr.numerator), value(expr.denominator));
    case 'root':
      return rationalPower(value(expr.radicand), Q.one.div(BigInt(expr.index)), field);
    case 'power': {
      const exponent = rationalValue(expr.exponent);
      if (exponent === undefined) throw new Refusal('domain', 'exponent', {}, expr.at);
      const base = value(expr.base);
      if (exponent.n === 0n && field.isZero(base)) throw new Refusal('domain', 'zero-to-zero', {}, expr.at);
      return rationalPower(base, exponent, field);
    }
    case 'constant':
      if (expr.name === 'i') return field.unit(HALF);
      throw new Refusal('domain', 'not-algebraic', { name: 'π' }, expr.at);
    case 'letter':
      throw new Refusal('domain', 'not-number', { letter: expr.name }, expr.at);
    case 'call':
      return interpretCall(expr, field);
    case 'decimal':
      throw new Error('An approximation has no exact value');
  }
}

function interpretCall<T>(expr: Extract<Expr, { kind: 'call' }>, field: ComplexArithmetic<T>): T {
  const { name, args, at } = expr;
  const factorial = name === 'factorial' ? rationalValue(expr) : undefined;
  if (factorial) return field.fromRational(factorial);
  if (args.length !== 1 || !['conj', 'abs', 're', 'im', 'exp', 'cos', 'sin', 'tan'].includes(name)) {
    throw new Refusal('domain', 'not-algebraic', { name: name === 'factorial' ? '!' : name }, at);
  }
  if (name === 'conj' || name === 'abs') {
    const z = interpret(args[0], field);
    return name === 'conj' ? field.conjugate(z) : principalPower(field.mul(z, field.conjugate(z)), HALF, field);
  }
  if (name === 're' || name === 'im') {
    // Im z = Re(−iz).
    const z = field.mul(interpret(args[0], field), name === 're' ? field.one : field.unit(HALF.neg()));
    return field.mul(field.add(z, field.conjugate(z)), field.fromRational(HALF));
  }
  const angle = name === 'exp' ? readImaginaryAngle(args[0]) : readAngle(args[0]);
  if (angle === undefined) throw new Refusal('domain', 'angle', {}, at);
  const turn = unitAt(angle, field);
  if (name === 'exp') return turn;
  const back = unitAt(scaleAngle(angle, Q.one.neg()), field);
  const cos = field.mul(field.add(turn, back), field.fromRational(HALF));
  const sin = field.mul(field.mul(field.sub(back, turn), field.unit(HALF)), field.fromRational(HALF));
  return name === 'cos' ? cos : name === 'sin' ? sin : field.div(sin, cos);
}

/** cos φ + i sin φ. */
export function unitAt<T>({ pi, arcs }: Angle, field: ComplexArithmetic<T>): T {
  const i = field.unit(HALF);
  return arcs.reduce((product, { weight, name, of }) => {
    if (weight.n > LIMITS.degree) throw new Refusal('limit', 'degree', { limit: LIMITS.degree }, of.at);
    const x = interpret(of, field);
    const square = field.mul(x, x);
    const radicand = name === 'atan' ? field.add(field.one, square) : field.sub(field.one, square);
    const isInRange = field.equals(x, field.conjugate(x)) && !field.isNegativeReal(radicand);
    if (!isInRange) throw new Refusal('domain', 'not-algebraic', { name }, of.at);
    const root = principalPower(name === 'atan' ? field.div(field.one, radicand) : radicand, HALF, field);
    const point =
      name === 'atan' ? field.mul(field.add(field.one, field.mul(i, x)), root) : field.add(x, field.mul(i, root));
    // On the unit circle the conjugate is the inverse, and takes no division.
    const whole = floorOf(weight);
    const turned = whole < 0n ? raise(field, field.conjugate(point), -whole) : raise(field, point, whole);
    return field.mul(field.mul(product, turned), principalPower(point, weight.sub(whole), field));
  }, field.unit(pi));
}

/** The principal value, except that an odd root of a negative number is real. */
function rationalPower<T>(base: T, exponent: Fraction, field: ComplexArithmetic<T>): T {
  if (exponent.d === 1n || exponent.d % 2n === 0n || !field.isNegativeReal(base))
    return principalPower(base, exponent, field);
  const size = principalPower(field.neg(base), exponent, field);
  return exponent.n % 2n === 0n ? size : field.neg(size);
}

function principalPower<T>(base: T, exponent: Fraction, field: ComplexArithmetic<T>): T {
  if (exponent.d > LIMITS.degree) throw new Refusal('limit', 'degree', { limit: LIMITS.degree });
  if (exponent.d === 1n || field.isZero(base)) return raise(field, base, numeratorOf(exponent));
  if (field.isNegativeReal(base))
    return field.mul(field.unit(exponent), principalPower(field.neg(base), exponent, field));
  return raise(field, field.root(base, Number(exponent.d)), numeratorOf(exponent));
}
