import { mainVariable } from '../algebra/expressions/domain.js';
import * as E from '../algebra/expressions/expression.js';
import { LIMITS } from '../limits.js';
import { Refusal } from '../refusal.js';
import { splitArguments, splitOutsideBrackets } from './arguments.js';
import { expand, refuseUnknownFunctions, withinLimits } from './definitions.js';
import type { Input } from './input.js';
import { parseExpression } from './parser.js';
import { type Label, parseSides, readLabel } from './statement.js';
import { isSymbol, isWholeNumber, type Token } from './tokens.js';

/** A condition as typed. For `divides` the dividend comes first. */
export interface Statement {
  readonly kind: 'identity' | 'divides' | 'common' | 'multiple' | 'differs';
  readonly typed: readonly E.Expr[];
  /** The same with the definitions put in. */
  readonly operands: readonly E.Expr[];
}

export interface Conditions {
  readonly variable: string;
  readonly definitions: ReadonlyMap<string, E.Expr>;
  readonly statements: readonly Statement[];
}

interface Piece {
  readonly keyword?: 'common' | 'multiple';
  readonly parts: readonly (readonly Token[])[];
}

const FILLER = /^(roots?|кор(ень|ни)|имеет|имеют|у)$/i;

function keywordOf(token: Token | undefined): Piece['keyword'] {
  if (token?.kind !== 'word') return undefined;
  if (/^(common|shared|общ\p{L}+)$/iu.test(token.text)) return 'common';
  return /^(multiple|repeated|кратн\p{L}+)$/iu.test(token.text) ? 'multiple' : undefined;
}

function afterKeyword(tokens: readonly Token[]): Token[] {
  const rest = tokens.slice(FILLER.test(tokens[1]?.text ?? '') ? 2 : 1);
  return rest.slice(Number(['of', 'у'].includes(rest[0]?.text) || isSymbol(rest[0], ':')));
}

/** Conditions are separated like arguments, except that `common` takes two of them. */
function piecesOf({ tokens, message }: Input): Piece[] {
  const lines = splitOutsideBrackets(tokens, (token) => isSymbol(token, ';', '\n'));
  const queue = lines.flatMap((line, k) => {
    const keyword = keywordOf(line[0]);
    const min = keyword === 'common' && k === lines.length - 1 ? 2 : 1;
    const parts = splitArguments(keyword ? afterKeyword(line) : line, { min, max: LIMITS.arguments }, message.length);
    return parts.map((part, index) => {
      const inner = keywordOf(part[0]);
      return inner
        ? { keyword: inner, part: afterKeyword(part) }
        : { keyword: index === 0 ? keyword : undefined, part };
    });
  });
  if (queue.length === 0) throw new Refusal('syntax', 'no-arguments', {}, message.length);
  if (queue.length > LIMITS.arguments) throw new Refusal('limit', 'arguments', { limit: LIMITS.arguments });
  const pieces: Piece[] = [];
  for (let next = queue.shift(); next; next = queue.shift()) {
    const parts = next.keyword === 'common' ? [next.part, queue.shift()?.part ?? []] : [next.part];
    if (parts.some((part) => part.length === 0)) throw new Refusal('syntax', 'params-condition', {}, message.length);
    pieces.push({ keyword: next.keyword, parts });
  }
  return pieces;
}

/** The sides of a sign or a word such as `|`, if it is there. */
function around(tokens: readonly Token[], sign: RegExp): Token[][] | undefined {
  const at = tokens.findIndex(({ text }) => sign.test(text));
  if (at < 0) return undefined;
  const sides = [tokens.slice(0, at), tokens.slice(tokens[at + 1]?.text === 'на' ? at + 2 : at + 1)];
  if (sides.some((side) => side.length === 0)) throw new Refusal('syntax', 'params-condition', {}, tokens[at].at);
  return sides;
}

function typedStatements({ keyword, parts }: Piece, functions: ReadonlySet<string>): Omit<Statement, 'operands'>[] {
  const parse = (tokens: readonly Token[]): E.Expr => parseExpression(tokens, { functions });
  const polynomial = (tokens: readonly Token[]): E.Expr =>
    E.difference(...(parseSides(readLabel(tokens)?.rest ?? tokens, { functions }).concat(E.ZERO) as [E.Expr, E.Expr]));
  if (keyword) return [{ kind: keyword, typed: parts.map(polynomial) }];
  const [tokens] = parts;
  const division = around(tokens, /^(\||divides|делит)$/)?.reverse() ?? around(tokens, /^(⋮|делится)$/);
  if (division) return [{ kind: 'divides', typed: division.map(parse) }];
  const different = around(tokens, /^≠$/);
  if (different) return [{ kind: 'differs', typed: different.map(parse) }];
  const sides = parseSides(tokens, { functions });
  if (sides.length < 2) throw new Refusal('syntax', 'params-condition', {}, tokens[0].at);
  return sides.slice(0, -1).map((side) => ({ kind: 'identity', typed: [side, sides[sides.length - 1]] }));
}

function variableOf(pieces: readonly Piece[], labels: readonly (Label | undefined)[]): string {
  const tokens = pieces.flatMap(({ parts }) => parts.flat());
  const letters = [...new Set(tokens.filter(({ kind }) => kind === 'letter').map(({ text }) => text))].sort();
  const named = labels.find((label) => label?.rest.some(({ text }) => text === label.variable))?.variable;
  return named ?? (letters.some((letter) => 'xyzt'.includes(letter)) ? mainVariable(letters) : 'x');
}

/** x₁ and x₂ are roots, whose relations cannot be solved here. Beside a plain x or a defined name, x2 is a pasted square. */
function refuseRootNames(tokens: readonly Token[], variable: string, defined: ReadonlySet<string>): void {
  const indices = tokens.flatMap(({ kind, text }, k) => {
    const next = tokens[k + 1];
    const name = isWholeNumber(next) && !next.spaced ? `${text}^${next.text}` : text;
    return kind === 'letter' && name.replace(/[\d^]+$/, '') === variable ? [name.slice(variable.length)] : [];
  });
  const isRelation =
    defined.size > 0 && !tokens.some(({ text }) => defined.has(text)) && tokens.some((token) => isSymbol(token, '='));
  if (
    indices.some((index) => /^(\d+|\^[01])$/.test(index)) ||
    (isRelation && indices.length > 0 && !indices.includes(''))
  )
    throw new Refusal('domain', 'params-roots', {}, tokens[0].at);
}

/** Reads definitions such as `f = x^2 + a` and the conditions that use them, in any order. */
export function readConditions(input: Input): Conditions {
  const pieces = piecesOf(input);
  const labels = pieces.map(({ keyword, parts }) => (keyword ? undefined : readLabel(parts[0])));
  const variable = variableOf(pieces, labels);
  const defining = labels.map((label) => {
    const hasVariable =
      label?.variable === variable || (!label?.variable && label?.rest.some(({ text }) => text === variable));
    return hasVariable && label?.name !== variable ? label : undefined;
  });
  const firsts = defining.map((label, k) =>
    defining.findIndex((other) => other?.name === label?.name) === k ? label : undefined,
  );
  // A statement that starts with f(2) speaks of a polynomial f even if its definition is forgotten.
  const called = pieces.flatMap(({ parts: [[name, opening, ...rest]] }) =>
    /^[fghP]$/.test(name.text) && isSymbol(opening, '(', "'") && rest.some((token) => isSymbol(token, '='))
      ? [name.text]
      : [],
  );
  const functions = new Set([...firsts.flatMap((label) => label?.name ?? []), ...called]);
  refuseUnknownFunctions(input.tokens, new Set([...functions, ...labels.flatMap((label) => label?.name ?? [])]));
  for (const { parts } of pieces) refuseRootNames(parts.flat(), variable, functions);

  const definitions = new Map<string, E.Expr>();
  for (const label of firsts) {
    if (label === undefined) continue;
    const body = expand(parseExpression(label.rest, { functions }), definitions, variable);
    definitions.set(label.name, withinLimits(body));
  }
  const early = E.lettersOf(...definitions.values()).find((name) => definitions.has(name));
  if (early) throw new Refusal('syntax', 'params-undefined', { name: early });
  const statements = pieces
    .filter((_, k) => firsts[k] === undefined)
    .flatMap((piece) => typedStatements(piece, functions))
    .map((one) => ({ ...one, operands: one.typed.map((expr) => expand(expr, definitions, variable)) }));
  if (statements.length === 0) throw new Refusal('syntax', 'params-condition', {}, input.message.length);
  return { variable, definitions, statements };
}
