import * as E from '../algebra/expressions/expression.js';
import { rationalValue } from '../algebra/expressions/rational-value.js';
import { LIMITS } from '../limits.js';
import { Refusal } from '../refusal.js';
import { parseExpression } from './parser.js';
import { parseSides, readLabel } from './statement.js';
import { isSymbol, isWholeNumber, joinIndices, spelled, type Token } from './tokens.js';

/** What is said of the roots of a polynomial: `x = -3`, `x1 = 2x2`, `arithmetic`. */

export type Progression = 'arithmetic' | 'geometric';

export interface GivenRoot {
  readonly point: E.Expr;
  /** The least one, unless it `isExact`. */
  readonly multiplicity: number;
  readonly isExact: boolean;
}

export interface RootRelation {
  readonly sign: '=' | '≠';
  readonly sides: readonly [E.Expr, E.Expr];
}

export function progressionOf(token: Token | undefined): Progression | undefined {
  if (token?.kind !== 'word') return undefined;
  if (/^(arithmetic|арифметическ\p{L}+)$/iu.test(token.text)) return 'arithmetic';
  return /^(geometric|геометрическ\p{L}+)$/iu.test(token.text) ? 'geometric' : undefined;
}

export const isMultiplicity = (token: Token | undefined): boolean =>
  token?.kind === 'word' && /^(multiplicity|кратност\p{L}+)$/iu.test(token.text);

/** Reads `x = c` or `x0 = c`, with any `multiplicity 2` after it. In `x = y + 1` the y is a second variable. */
export function readGivenRoot(tokens: readonly Token[], variable: string): GivenRoot | undefined {
  const word = tokens.findIndex(isMultiplicity);
  const label = readLabel(word < 0 ? tokens : tokens.slice(0, word));
  if (label === undefined || label.variable || ![variable, `${variable}0`].includes(label.name)) return undefined;
  if (label.rest.some(({ text }) => text === variable || /^[xyz=]$/.test(text))) return undefined;
  const point = parseExpression(label.rest);
  if (word < 0) return { point, multiplicity: 1, isExact: false };
  const [, exactly, count] =
    /^(?:(exactly|ровно)|atleast|не(?:ниже|меньше|менее)|≥|>=|\\geq?|=)?([1-9]\d*)$/i.exec(
      spelled(tokens.slice(word + 1)),
    ) ?? [];
  if (count === undefined || isWholeNumber(tokens.at(-2)))
    throw new Refusal('syntax', 'params-multiplicity', {}, tokens[word].at);
  if (Number(count) > LIMITS.derivativeOrder) throw new Refusal('limit', 'degree', { limit: LIMITS.derivativeOrder });
  return { point, multiplicity: Number(count), isExact: exactly !== undefined };
}

const stemOf = (name: string): string => name.replace(/\d+$/, '');

/**
 * Whether the tokens speak of x1, x2, …: `surely` with a subscript or an index 1, and `maybe` where every x has a digit
 * after it, as in a polynomial pasted without its powers.
 */
export function namesRoots(tokens: readonly Token[], stem: string): 'surely' | 'maybe' | undefined {
  const joined = joinIndices(tokens, (name) => stemOf(name) === stem);
  const names = joined.filter(({ kind, text }) => kind === 'letter' && stemOf(text) === stem);
  if (names.length === 0) return undefined;
  const hasSubscript = names.some(({ text }) => text !== stem && tokens.some((token) => token.text === text));
  if (hasSubscript || names.some(({ text }) => /^\D+[01]$/.test(text))) return 'surely';
  return names.some(({ text }) => text === stem) ? undefined : 'maybe';
}

/** |x₁ − x₂| = 3 as (x₁ − x₂)² = 9, which is what it says of real roots. */
function withoutModulus(sides: E.Expr[]): E.Expr[] {
  const [left, right, third] = sides;
  const size = right && !third ? rationalValue(right) : undefined;
  if (left.kind !== 'call' || left.name !== 'abs' || !size || size.compare(0) < 0) return sides;
  return [E.power(left.args[0], 2), E.power(right, 2)];
}

/** The relations of a chain such as `x1 = 2x2 = 4x3`. */
export function readRootRelations(tokens: readonly Token[], stem: string): RootRelation[] {
  const joined = joinIndices(tokens, (name) => stemOf(name) === stem);
  const sign = joined.some((token) => isSymbol(token, '≠')) ? '≠' : '=';
  const sides = withoutModulus(
    parseSides(joined.map((token) => (isSymbol(token, '≠') ? { ...token, text: '=' } : token))),
  );
  if (sides.length < 2 || (sign === '≠' && sides.length > 2) || sides.some(E.hasCall))
    throw new Refusal('syntax', 'params-root-relation', {}, tokens[0].at);
  return sides.slice(1).map((side, k) => ({ sign, sides: [sides[k], side] }));
}
