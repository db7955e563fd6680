import { Domain, type DomainOptions } from '../../../../src/algebra/expressions/domain.js';
import * as E from '../../../../src/algebra/expressions/expression.js';
import { hasHighPower, withoutHighPowers } from '../../../../src/algebra/expressions/high-powers.js';
import type { Polynomial } from '../../../../src/algebra/polynomials/polynomial.js';
import { attempt, Refusal } from '../../../../src/refusal.js';

export const ANY_COEFFICIENTS: DomainOptions = { parameters: true, oddRoots: true, anyModulus: true };

/** A division whose dividend is left as it was typed. */
export interface Unexpanded<Expanded> {
  readonly dividend: E.Expr;
  readonly by: Polynomial<unknown>;
  /** The same problem multiplied out, where that is within the limits. */
  readonly expanded?: Expanded;
}

/** Up to this degree Horner's table and the long division can still be written out. */
const MAX_DEGREE_DIVIDED = 30;
/** A longer dividend gains nothing from being left as it is. */
const MAX_NODES = 120;

/**
 * The problem that `expand` reads, unless its dividend is a short formula with high powers.
 * `divisorBeside` reads the divisor alone, given a small stand-in for the dividend.
 */
export function unlessHighPower<Expanded extends { readonly f: Polynomial<unknown> }>(
  dividend: E.Expr,
  expand: () => Expanded,
  divisorBeside: (standIn: E.Expr) => Polynomial<unknown>,
): Expanded | Unexpanded<Expanded> {
  const expanded = attempt(expand);
  if (!(expanded instanceof Refusal)) {
    const isHigh =
      expanded.f.degree > MAX_DEGREE_DIVIDED && E.nodesOf(dividend).length <= MAX_NODES && hasHighPower(dividend);
    const by = isHigh && attempt(() => divisorBeside(withoutHighPowers(dividend)));
    return by && !(by instanceof Refusal) && by.degree > 0 ? { dividend, by, expanded } : expanded;
  }
  if (expanded.code !== 'limit' || !hasHighPower(dividend)) throw expanded;
  const by = divisorBeside(withoutHighPowers(dividend));
  if (by.degree < 1 || !E.lettersOf(dividend).includes(by.variable)) throw expanded;
  return { dividend, by };
}

export function domainOf({ dividend, by }: Unexpanded<unknown>): Domain {
  const options = { ...ANY_COEFFICIENTS, variable: by.variable, modulus: by.field.characteristic || undefined };
  return new Domain([withoutHighPowers(dividend), by.express()], options);
}

/** Characters of a quotient that a student may be asked for. */
const MAX_QUOTIENT_LENGTH = 1500;

export const isShort = (quotient: unknown): boolean =>
  typeof quotient === 'string' && quotient.length <= MAX_QUOTIENT_LENGTH;

/** A long quotient is still written on the page if its numbers are small enough to show a pattern. */
export const isWrittenOut = (quotient: string): boolean => isShort(quotient) || !/\d{10}/.test(quotient);
