import { Refusal } from '../../refusal.js';
import * as E from '../expressions/expression.js';
import { refine } from '../numeric/ball.js';
import { enclose } from '../numeric/enclose.js';
import { readAngle } from './angle.js';
import { Constants } from './constants.js';
import { interpret, unitAt } from './interpret.js';
import { RadicalField } from './radical-field.js';

function isZeroAlgebraic(expr: E.Expr): boolean {
  try {
    const constants = new Constants();
    return constants.isZero(interpret(expr, constants));
  } catch (error) {
    if (!(error instanceof Refusal) || error.reason !== 'precision') throw error;
    // Multiplying out is the slower way as a rule, but what cancels there needs no digits.
    const field = new RadicalField();
    return field.isZero(field.value(expr));
  }
}

/**
 * Whether a constant is exactly zero. It may hold rationals, i, any radicals, conj, abs, and cos, sin, tan and exp(i·)
 * of sums of rational multiples of π, atan, acos and asin; or it may be such an angle itself.
 * Anything else is a `domain` refusal, and a proof that needs too many digits is a `limit` refusal.
 */
export function isZeroConstant(expr: E.Expr): boolean {
  const angle = readAngle(expr);
  if (angle === undefined) return isZeroAlgebraic(expr);
  if (angle.arcs.length === 0) return angle.pi.n === 0n;
  const constants = new Constants();
  if (!constants.equals(unitAt(angle, constants), constants.one)) return false;
  // It is a whole number of turns, so a ball narrower than a turn tells which.
  return refine((bits) => {
    const { re } = enclose(expr, bits);
    return re.radius >> BigInt(bits) === 0n ? re.holdsZero : undefined;
  });
}

export const areEqualConstants = (a: E.Expr, b: E.Expr): boolean => isZeroConstant(E.difference(a, b));

/**
 * Whether two algebraic constants agree to 30 decimal places. It proves nothing, but it is quick at any depth of
 * radicals, and so makes a good check of a result that exact arithmetic has found by another way.
 */
export function agreeClosely(a: E.Expr, b: E.Expr): boolean {
  const difference = interpret(E.difference(a, b), new Constants());
  return refine((bits) => {
    const { re, im, holdsZero } = difference.enclose(bits);
    return holdsZero && (re.reach + im.reach) >> BigInt(bits - 100) > 0n ? undefined : holdsZero;
  }, 144);
}

/** −1, 0 or 1 for a real algebraic constant, exactly; undefined if it is not real. */
export function signOfConstant(expr: E.Expr): number | undefined {
  const constants = new Constants();
  return constants.sign(interpret(expr, constants));
}
