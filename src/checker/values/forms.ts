import * as E from '../../algebra/expressions/expression.js';
import { gcd } from '../../algebra/integers/integers.js';
import { plain } from '../../notation/plain.js';
import { isConstant } from './arithmetic.js';
import { integerOf } from './functions.js';

/** How an expression is written, whatever its value. */

/** Without every minus sign in front, however many were typed. */
export const withoutSigns = (expr: E.Expr): E.Expr => (expr.kind === 'negation' ? withoutSigns(expr.operand) : expr);

/** The summands with their signs, through any brackets. */
export function openedTermsOf(expr: E.Expr): E.Expr[] {
  if (expr.kind === 'sum') return expr.terms.flatMap(openedTermsOf);
  return expr.kind === 'negation' ? openedTermsOf(expr.operand).map(E.negate) : [expr];
}

export interface Factor {
  readonly base: E.Expr;
  /** Negative below the line. */
  readonly exponent: number;
}

/** The factors, through any brackets, whole powers and fractions. A minus sign is the factor −1. */
export function factorsOf(expr: E.Expr, exponent = 1): Factor[] {
  switch (expr.kind) {
    case 'negation':
      return [{ base: E.integer(-1), exponent }, ...factorsOf(expr.operand, exponent)];
    case 'product':
      return expr.factors.flatMap((factor) => factorsOf(factor, exponent));
    case 'quotient':
      return [...factorsOf(expr.numerator, exponent), ...factorsOf(expr.denominator, -exponent)];
    case 'power': {
      const power = integerOf(expr.exponent);
      if (power !== undefined) return factorsOf(expr.base, exponent * Number(power));
    }
  }
  return [{ base: expr, exponent }];
}

export const productOfFactors = (factors: readonly Factor[]): E.Expr =>
  E.product(...factors.map(({ base, exponent }) => E.power(base, exponent)));

export const holds = (expr: E.Expr, letter: string): boolean => E.lettersOf(expr).includes(letter);

/** Everything that stands below a line or under a negative power. */
export function denominatorsOf(expr: E.Expr): E.Expr[] {
  return E.nodesOf(expr).flatMap((node) => {
    if (node.kind === 'quotient') return [node.denominator];
    return node.kind === 'power' && node.exponent.kind === 'negation' ? [node.base] : [];
  });
}

/** A number with nothing left to work out: 5, −0.5, 3/4, but not 6/8. */
export function isNumeral(expr: E.Expr): boolean {
  const size = withoutSigns(expr);
  if (size.kind !== 'quotient') return size.kind === 'number';
  const [top, bottom] = [size.numerator, size.denominator].map(withoutSigns);
  if (top.kind !== 'number' || bottom.kind !== 'number') return false;
  return top.value.d * bottom.value.d === 1n && gcd(top.value.n, bottom.value.n) === 1n;
}

/**
 * Whether it is a sum of unlike terms c·base^k, where `isBase` knows the bases; by default, the letters.
 * A coefficient may hold the letters that are not `variable`, and the whole may stand over a number.
 */
export function isCollected(
  expr: E.Expr,
  variable: string,
  isBase = (base: E.Expr): boolean => base.kind === 'letter',
): boolean {
  const size = withoutSigns(expr);
  if (size.kind === 'quotient' && isConstant(size.denominator)) return isCollected(size.numerator, variable, isBase);
  const isPower = (term: E.Expr): boolean => withoutSigns(term).kind === 'sum' && isBase(withoutSigns(term));
  const terms = E.termsOf(expr).flatMap((term) => (isPower(term) ? [term] : openedTermsOf(term)));
  const monomials = terms.map((term) => {
    const factors = factorsOf(term);
    const powers = factors.filter(({ base }) => holds(base, variable));
    if (powers.length > 1 || powers.some(({ base, exponent }) => exponent < 0 || !isBase(base))) return undefined;
    const others = factors.filter((factor) => !powers.includes(factor) && withoutSigns(factor.base).kind !== 'number');
    const brackets = others.filter(({ base }) => base.kind === 'sum' && !isConstant(base));
    if (brackets.length > 1 || brackets[0]?.exponent > 1) return undefined;
    const spelled = others.map(({ base, exponent }) => `${plain(base)}^${exponent}`).sort();
    return `${powers[0]?.exponent ?? 0} ${spelled}`;
  });
  return !monomials.includes(undefined) && new Set(monomials).size === monomials.length;
}
