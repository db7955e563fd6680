import type * as E from '../../algebra/expressions/expression.js';
import { brief } from '../../notation/tex.js';
import { Refusal } from '../../refusal.js';
import { type Fault, fault } from '../outcome.js';
import type { Relation } from '../reading/clauses.js';
import { type Arithmetic, compare, isConstant, isNear } from './arithmetic.js';
import { integersOf } from './functions.js';
import { dividesInLetters, isInLetters, isSameInLetters } from './letters.js';

export function divides(divisor: E.Expr, dividend: E.Expr, arithmetic: Arithmetic): boolean {
  const [b, a] = (arithmetic.setting.modulus === undefined && integersOf([divisor, dividend])) || [];
  if (b !== undefined) return b === 0n ? a === 0n : a % b === 0n;
  const [g, f] = arithmetic.polynomials(divisor, dividend) ?? [];
  return g !== undefined && (g.isZero ? f.isZero : f.mod(g).isZero);
}

/** Whether a relation other than equality holds. `places` is how many decimals an approximation has. */
export function relationHolds(
  left: E.Expr,
  relation: Relation,
  right: E.Expr,
  arithmetic: Arithmetic,
  places = 0,
): boolean {
  if (relation === '|' || relation === '∤') return divides(left, right, arithmetic) === (relation === '|');
  if (relation === '≠') return !arithmetic.equal(left, right);
  if (relation === '∈' || !isConstant(left) || !isConstant(right)) throw new Refusal('syntax', 'check-role');
  if (relation === '≈') return isNear(left, right, places);
  const sign = compare(left, right);
  return sign === 0 ? '≤≥'.includes(relation) : '<≤'.includes(relation) === sign < 0;
}

/** Why `claimed` is not a greatest common divisor or least common multiple of the arguments. */
export function commonFault(name: string, args: readonly E.Expr[], claimed: E.Expr, arithmetic: Arithmetic): Fault {
  const isGcd = name === 'gcd';
  const goesInto = isInLetters(args) ? dividesInLetters : divides;
  const odd = args.find((arg) => !(isGcd ? goesInto(claimed, arg, arithmetic) : goesInto(arg, claimed, arithmetic)));
  if (odd) return fault(isGcd ? 'not-divisor' : 'not-multiple', { value: brief(claimed), of: brief(odd) });
  const [value] = integersOf([claimed, ...args]) ?? [];
  if (value !== undefined && value < 0n) return fault('not-positive', {}, 'sign');
  return isGcd ? fault('not-greatest', {}, 'not-greatest') : fault('not-least', {}, 'not-least');
}

/** Whether `claimed` is that gcd or lcm: polynomials only matter up to a constant factor. */
export function isSameCommon(value: E.Expr, claimed: E.Expr, args: readonly E.Expr[], arithmetic: Arithmetic): boolean {
  if (isInLetters(args)) return isSameInLetters(value, claimed, args, arithmetic);
  const areIntegers = arithmetic.setting.modulus === undefined && args.every(isConstant) && integersOf(args);
  return areIntegers ? arithmetic.equal(value, claimed) : arithmetic.areAssociates(value, claimed);
}
