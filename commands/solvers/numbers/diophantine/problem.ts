import type Fraction from 'fraction.js';
import { checkSize } from '../../../../src/algebra/cost/expression-size.js';
import * as E from '../../../../src/algebra/expressions/expression.js';
import { rationalValue } from '../../../../src/algebra/expressions/rational-value.js';
import { numeratorOf, Q } from '../../../../src/algebra/fields/rationals.js';
import { lcm } from '../../../../src/algebra/integers/integers.js';
import { LIMITS } from '../../../../src/limits.js';
import { splitArguments } from '../../../../src/notation/arguments.js';
import type { Equation, Input } from '../../../../src/notation/input.js';
import { parseSides } from '../../../../src/notation/statement.js';
import { spelled } from '../../../../src/notation/tokens.js';
import { Refusal } from '../../../../src/refusal.js';

export interface Problem extends Equation {
  readonly isNatural: boolean;
}

/** ax + by = c, which is the given equation times `scale`. */
export interface Linear extends Record<'a' | 'b' | 'c' | 'scale', bigint> {
  readonly unknowns: readonly string[];
}

/** `x, y ∈ N` after the equation. */
const MEMBERSHIP =
  /(?<=[,;\n\s])\(?(?:\p{L}\s*,\s*\p{L}\s*)?(?:∈|\\in|in|в)\s*(?:\\mathbb\s*\{([NZ])\}|([NZℕℤ]))\)?(?=[\s$.]*$)/u;

export function readEquation(typed: Input): Problem {
  const membership = MEMBERSHIP.exec(typed.message);
  const input = membership ? typed.respelled(typed.message.slice(0, membership.index)) : typed;
  const ground = (membership?.[1] ?? membership?.[2] ?? '').normalize('NFKC');
  const [tokens, extra] = splitArguments(input.tokens, { min: 1 }, input.message.length);
  if (extra) throw new Refusal('syntax', 'diophantine-one-equation', {}, extra[0].at);
  // Nobody writes a power 1, so where x1 occurs, x2 is an unknown too.
  const [left, right, third] = parseSides(tokens, { indexed: /[a-z]1(?!\d)/.test(spelled(tokens)) });
  if (right === undefined) throw new Refusal('syntax', 'diophantine-one-equation', {}, tokens.at(-1)?.end);
  if (third) throw new Refusal('syntax', 'two-equals', {}, third.at);
  const letters = E.lettersOf(left, right);
  if (letters.length < 2) throw new Refusal('domain', 'diophantine-few-unknowns');
  for (const side of [left, right]) checkSize(side);
  return { left, right, isNatural: ground === 'N' || input.options.ground?.name === 'N' };
}

/** The constant term and then the coefficient of each letter, if the expression is linear in them over Q. */
export function linearForm(expr: E.Expr, letters: readonly string[]): Fraction[] | undefined {
  const isConstant = (node: E.Expr): boolean => E.lettersOf(node).length === 0;
  const scaled = (node: E.Expr, by: E.Expr): Fraction[] | undefined => {
    const factor = isConstant(by) ? rationalValue(by) : undefined;
    return factor && linearForm(node, letters)?.map((c) => c.mul(factor));
  };
  if (isConstant(expr)) {
    const value = rationalValue(expr);
    return value && [value, ...letters.map(() => Q.zero)];
  }
  switch (expr.kind) {
    case 'letter':
      return letters.includes(expr.name)
        ? ['', ...letters].map((name) => (name === expr.name ? Q.one : Q.zero))
        : undefined;
    case 'negation':
      return scaled(expr.operand, E.integer(-1));
    case 'quotient':
      return scaled(expr.numerator, E.quotient(E.ONE, expr.denominator));
    case 'product': {
      const place = expr.factors.findIndex((factor) => !isConstant(factor));
      return scaled(expr.factors[place], { ...expr, factors: expr.factors.with(place, E.ONE) });
    }
    case 'power':
      return E.isOne(expr.exponent) ? linearForm(expr.base, letters) : undefined;
    case 'sum':
      return expr.terms
        .map((term) => linearForm(term, letters))
        .reduce((sum, term) => term && sum?.map((c, k) => c.add(term[k])));
    default:
      return undefined;
  }
}

/** x comes first, and other letters in alphabetical order. */
export function standardForm({ left, right }: Equation): Linear {
  const unknowns = E.lettersOf(left, right).sort((p, q) => Number(q === 'x') - Number(p === 'x'));
  if (unknowns.length > 2) throw new Refusal('domain', 'diophantine-many-unknowns', { letters: unknowns.join(', ') });
  const form = linearForm(E.difference(left, right), unknowns);
  if (form === undefined) throw new Refusal('domain', 'diophantine-not-linear');
  const scale = form.map(({ d }) => d).reduce(lcm);
  const [constant, a, b] = form.map((c) => (numeratorOf(c) * scale) / c.d);
  if ([constant, a, b].some((c) => `${c}`.length > LIMITS.modulusDigits))
    throw new Refusal('limit', 'diophantine-digits', { limit: LIMITS.modulusDigits });
  return { a, b, c: -constant, scale, unknowns };
}
