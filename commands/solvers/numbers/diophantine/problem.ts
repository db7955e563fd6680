import type Fraction from 'fraction.js';
import { checkSize } from '../../../../src/algebra/cost/expression-size.js';
import * as E from '../../../../src/algebra/expressions/expression.js';
import { divisorsIn } from '../../../../src/algebra/expressions/rational-value.js';
import { numeratorOf, Q } from '../../../../src/algebra/fields/rationals.js';
import { lcm } from '../../../../src/algebra/integers/integers.js';
import { totalDegree } from '../../../../src/algebra/multinomials/multinomial-values.js';
import { multipliedOut } from '../../../../src/algebra/multinomials/multiplying-out.js';
import { LIMITS } from '../../../../src/limits.js';
import { splitArguments } from '../../../../src/notation/arguments.js';
import type { Equation, Input } from '../../../../src/notation/input.js';
import { parseSides } from '../../../../src/notation/statement.js';
import { spelled, tokenize } from '../../../../src/notation/tokens.js';
import { attempt, Refusal } from '../../../../src/refusal.js';

export interface Problem extends Equation {
  /** 1 where the unknowns are natural, and 0 where they are non-negative. */
  readonly least?: bigint;
}

/** ax + by = c, which is the given equation times `scale`. */
export interface Linear extends Record<'a' | 'b' | 'c' | 'scale', bigint> {
  readonly unknowns: readonly string[];
}

/** `x, y ∈ N` after the equation. */
const MEMBERSHIP =
  /(?<=[,;\n\s])\(?(?:\p{L}\s*,\s*\p{L}\s*)?(?:∈|\\in|in|в)\s*(?:\\mathbb\s*\{([NZ])\}|([NZℕℤ]))\)?(?=[\s$.]*$)/u;

/** `x, y ≥ 0` or `x > 0, y > 0` after the equation. */
const SIGNS =
  /(?<=[,;\n\s])(\p{L}\d?)\s*(?:(≥|>=|⩾|\\geq?|>)\s*0\s*)?(?:[,;\n]|и|and)\s*(?!\1)(\p{L}\d?)\s*(≥|>=|⩾|\\geq?|>)\s*0(?=[\s$.]*$)/u;

export function readEquation(typed: Input): Problem {
  const membership = MEMBERSHIP.exec(typed.message);
  const signs = SIGNS.exec(typed.message.slice(0, membership?.index).replace(/[\s,;]+$/, ''));
  const input = (signs ?? membership) ? typed.respelled(typed.message.slice(0, (signs ?? membership)?.index)) : typed;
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
  const bounded = signs && E.lettersOf(...parseSides(tokenize(`${signs[1]} = ${signs[3]}`), { indexed: true }));
  if (signs && (`${bounded}` !== `${letters}` || (signs[2] ?? signs[4]) !== signs[4]))
    throw new Refusal('syntax', 'diophantine-one-equation', {}, signs.index);
  const isNatural = ground === 'N' || typed.options.ground?.name === 'N' || signs?.[4] === '>';
  return { left, right, least: isNatural ? 1n : signs ? 0n : undefined };
}

/** The constant term and then the coefficient of each letter, if the expression is linear in them over Q. */
export function linearForm(expr: E.Expr, letters: readonly string[]): Fraction[] | undefined {
  // Cancelling would hide the values at which a denominator vanishes.
  if (E.lettersOf(...divisorsIn(expr)).length > 0) return undefined;
  const f = attempt(() => multipliedOut([expr, ...letters.map(E.letter)]).values[0]);
  if (f instanceof Refusal && (f.code === 'limit' || f.reason === 'division-by-zero')) throw f;
  if (f instanceof Refusal || totalDegree(f) > 1) return undefined;
  const form = ['', ...letters].map((name) => {
    const term = f.terms.find(({ exponents }) => (f.letters[exponents.indexOf(1)] ?? '') === name);
    return term ? f.field.toRational(term.coefficient) : Q.zero;
  });
  return form.every((c) => c !== undefined) ? form : undefined;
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
