import type Fraction from 'fraction.js';
import * as E from '../expressions/expression.js';
import { rationalValue } from '../expressions/rational-value.js';
import { contentOf, floorOf, Q, rational } from '../fields/rationals.js';

/** weight · atan(of), or weight · acos(of). */
export interface Arc {
  readonly weight: Fraction;
  readonly name: 'atan' | 'acos';
  readonly of: E.Expr;
}

/** pi·π plus some arcs: the angles whose cosine and sine are algebraic. */
export interface Angle {
  readonly pi: Fraction;
  readonly arcs: readonly Arc[];
}

export const HALF = rational(1, 2);

export const piTimes = (pi: Fraction): Angle => ({ pi, arcs: [] });

export const addAngles = (a: Angle, b: Angle): Angle => ({ pi: a.pi.add(b.pi), arcs: [...a.arcs, ...b.arcs] });

export const scaleAngle = ({ pi, arcs }: Angle, factor: Fraction): Angle => ({
  pi: pi.mul(factor),
  arcs: arcs.map((arc) => ({ ...arc, weight: arc.weight.mul(factor) })),
});

/** The multiple of π in (−1, 1] that differs from this one by whole turns. */
export const withinHalfTurn = (pi: Fraction): Fraction => pi.add(2n * floorOf(Q.one.sub(pi).div(2n)));

/** As one fraction: 5π/6, π − atan(4/3), (2π + atan 2)/3. */
export function expressAngle({ pi, arcs }: Angle): E.Expr {
  const { d } = contentOf([pi, ...arcs.map(({ weight }) => weight)]);
  const turns = E.product(E.rational(pi.mul(d)), E.PI);
  const rest = arcs.map(({ weight, name, of }) => E.product(E.rational(weight.mul(d)), E.call(name, of)));
  return E.quotient(E.sum(turns, ...rest), E.integer(d));
}

/** The expression as an angle, if it is a sum of rational multiples of π and of inverse trigonometric functions. */
export function readAngle(expr: E.Expr): Angle | undefined {
  switch (expr.kind) {
    case 'number':
      return E.isZero(expr) ? piTimes(Q.zero) : undefined;
    case 'constant':
      return expr.name === 'pi' ? piTimes(Q.one) : undefined;
    case 'sum': {
      const terms = expr.terms.map(readAngle);
      return terms.every((term) => term !== undefined) ? terms.reduce(addAngles) : undefined;
    }
    case 'negation':
      return multiple(expr.operand, Q.one.neg());
    case 'quotient': {
      const divisor = rationalValue(expr.denominator);
      return divisor && multiple(expr.numerator, Q.div(Q.one, divisor));
    }
    case 'product': {
      const values = expr.factors.map(rationalValue);
      const [angle = E.ZERO, another] = expr.factors.filter((_, k) => values[k] === undefined);
      const factor = values.reduce<Fraction>((total, value) => total.mul(value ?? Q.one), Q.one);
      return another || (E.isZero(angle) && factor.n !== 0n) ? undefined : multiple(angle, factor);
    }
    case 'call': {
      const { name, args } = expr;
      if (args.length !== 1) return undefined;
      if (name === 'asin') return { pi: HALF, arcs: [{ weight: Q.one.neg(), name: 'acos', of: args[0] }] };
      return name === 'atan' || name === 'acos'
        ? { pi: Q.zero, arcs: [{ weight: Q.one, name, of: args[0] }] }
        : undefined;
    }
    default:
      return undefined;
  }
}

function multiple(expr: E.Expr, factor: Fraction): Angle | undefined {
  const angle = readAngle(expr);
  return angle && scaleAngle(angle, factor);
}

/** The φ of an exponent that is written as iφ. */
export function readImaginaryAngle(expr: E.Expr): Angle | undefined {
  const withoutI = (node: E.Expr): E.Expr | undefined => {
    if (node.kind === 'constant') return node.name === 'i' ? E.ONE : undefined;
    if (node.kind !== 'product' && node.kind !== 'negation' && node.kind !== 'quotient') return undefined;
    for (const child of node.kind === 'quotient' ? [node.numerator] : E.children(node)) {
      const rest = withoutI(child);
      if (rest) return E.mapChildren(node, (other) => (other === child ? rest : other));
    }
    return undefined;
  };
  const angle = E.isZero(expr) ? expr : withoutI(expr);
  return angle && readAngle(angle);
}
