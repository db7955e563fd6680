import type Fraction from 'fraction.js';
import * as E from '../expressions/expression.js';
import { type Angle, expressAngle, HALF, piTimes, readAngle, withinHalfTurn } from './angle.js';

export type CosOrSin = 'cos' | 'sin';

const sqrt = (n: number): E.Expr => E.root(E.integer(n));
const over = (denominator: number, ...terms: E.Expr[]): E.Expr => E.quotient(E.sum(...terms), E.integer(denominator));
const twoRootFive = E.product(E.integer(2), sqrt(5));

/** The cosines of acute multiples of π that a student is expected to write in radicals. */
const COSINES: Readonly<Record<string, E.Expr>> = {
  '0/1': E.ONE,
  '1/2': E.ZERO,
  '1/3': E.rational(HALF),
  '1/4': over(2, sqrt(2)),
  '1/6': over(2, sqrt(3)),
  '1/12': over(4, sqrt(6), sqrt(2)),
  '5/12': over(4, sqrt(6), E.negate(sqrt(2))),
  '1/8': over(2, E.root(E.sum(E.integer(2), sqrt(2)))),
  '3/8': over(2, E.root(E.difference(E.integer(2), sqrt(2)))),
  '1/5': over(4, sqrt(5), E.ONE),
  '2/5': over(4, sqrt(5), E.negate(E.ONE)),
  '1/10': over(4, E.root(E.sum(E.integer(10), twoRootFive))),
  '3/10': over(4, E.root(E.difference(E.integer(10), twoRootFive))),
};

/** The reduction formulas: cos or sin of pi·π as ± the same function of an angle from 0 to π/2. */
export function toAcute(name: CosOrSin, pi: Fraction): { isNegated: boolean; acute: Fraction } {
  const angle = withinHalfTurn(pi);
  const isObtuse = angle.abs().gt(HALF);
  return {
    isNegated: name === 'cos' ? isObtuse : angle.s < 0n,
    acute: isObtuse ? angle.abs().neg().add(1n) : angle.abs(),
  };
}

/** cos or sin of pi·π in square roots, for denominators 1 to 6, 8, 10 and 12. */
export function tableValue(name: CosOrSin, pi: Fraction): E.Expr | undefined {
  const { isNegated, acute } = toAcute(name, pi);
  const { n, d } = name === 'cos' ? acute : HALF.sub(acute);
  const value = COSINES[`${n}/${d}`];
  return value && isNegated ? E.negate(value) : value;
}

/** From the table if it is there; else the function itself, of an acute angle where the angle is a multiple of π. */
export function ratioOf(name: CosOrSin, angle: Angle): E.Expr {
  if (angle.arcs.length > 0) return E.call(name, expressAngle(angle));
  const { isNegated, acute } = toAcute(name, angle.pi);
  const value = tableValue(name, acute) ?? E.call(name, expressAngle(piTimes(acute)));
  return isNegated ? E.negate(value) : value;
}

/** cos(pi·π): √3/2 for 1/6, −cos(π/9) for 8/9. */
export const cosPi = (pi: Fraction): E.Expr => ratioOf('cos', piTimes(pi));

/** The expression with each cosine, sine and tangent that the table has put in radicals. */
export function withTableValues(expr: E.Expr): E.Expr {
  const angle = expr.kind === 'call' && expr.args.length === 1 ? readAngle(expr.args[0]) : undefined;
  if (expr.kind !== 'call' || angle?.arcs.length !== 0) return E.mapChildren(expr, withTableValues);
  const [cos, sin] = [tableValue('cos', angle.pi), tableValue('sin', angle.pi)];
  if (cos === undefined || sin === undefined) return expr;
  const values: Record<string, E.Expr> = { cos, sin, tan: { kind: 'quotient', numerator: sin, denominator: cos } };
  return values[expr.name] ?? expr;
}

/** r(cos φ + i sin φ), with nothing worked out. */
export function trigonometricForm(modulus: E.Expr, angle: E.Expr): E.Expr {
  return E.product(modulus, E.sum(E.call('cos', angle), E.product(E.I, E.call('sin', angle))));
}
