import * as E from '../../../../src/algebra/expressions/expression.js';
import { LIMITS } from '../../../../src/limits.js';
import { splitArguments } from '../../../../src/notation/arguments.js';
import { type Definition, refuseUnknownFunctions, takeDefinitions } from '../../../../src/notation/definitions.js';
import type { Input } from '../../../../src/notation/input.js';
import { parseExpression } from '../../../../src/notation/parser.js';
import { readLabel } from '../../../../src/notation/statement.js';
import { hasLetter, isSymbol, joinIndices, type Token } from '../../../../src/notation/tokens.js';
import { Refusal } from '../../../../src/refusal.js';

export type Values = ReadonlyMap<string, E.Expr>;

/** Expressions that come with definitions or with values of their letters. */
export interface Givens {
  readonly definitions: readonly Definition[];
  /** Each as it was typed, and with the definitions put in. */
  readonly asked: readonly { readonly typed: E.Expr; readonly expr: E.Expr }[];
  /** At least one, which may be empty. */
  readonly cases: readonly Values[];
}

/** The values of one letter. */
interface Listed {
  readonly at: number;
  readonly values: E.Expr[];
  /** Set where one sign of equality gave several: x = 1, 2 or x = ±1. */
  isList?: true;
}

const isNumber = (tokens: readonly Token[]): boolean =>
  !hasLetter(tokens) && !tokens.some((token) => isSymbol(token, '='));

/** The names before a number, as in `a = 2` and `a = b = 2`. */
function assignment(tokens: readonly Token[]): { names: string[]; rest: readonly Token[] } | undefined {
  const label = readLabel(tokens);
  if (label === undefined || label.variable || /^[fghPQ]/.test(label.name)) return undefined;
  const inner = isNumber(label.rest) ? { names: [], rest: label.rest } : assignment(label.rest);
  return inner && { names: [label.name, ...inner.names], rest: inner.rest };
}

/** One number, or the two of `1 ± √2`. */
function numbersIn(tokens: readonly Token[]): E.Expr[] {
  const signs = tokens.filter((token) => isSymbol(token, '±')).length === 1 ? ['+', '-'] : ['±'];
  return signs.map((text) =>
    parseExpression(tokens.map((token) => (isSymbol(token, '±') ? { ...token, text } : token))),
  );
}

function takeValues(pieces: readonly Token[][]): { listed: Map<string, Listed>; others: Token[][] } {
  const [listed, others] = [new Map<string, Listed>(), [] as Token[][]];
  let names: readonly string[] = [];
  for (const tokens of pieces) {
    const given = assignment(tokens);
    names = given?.names ?? (isNumber(tokens) ? names : []);
    if (names.length === 0) others.push(tokens);
    for (const name of names) {
      const [list, numbers] = [listed.get(name) ?? { at: tokens[0].at, values: [] }, numbersIn(given?.rest ?? tokens)];
      list.values.push(...numbers);
      listed.set(name, given && numbers.length === 1 ? list : { ...list, isList: true });
    }
  }
  return { listed, others };
}

/** `a = 1, b = 2; a = 3, b = 4` is two cases, and so is `a = 1, 3; b = 2`. Two lists may be paired in more ways than one. */
function casesOf(listed: ReadonlyMap<string, Listed>): Values[] {
  const varying = [...listed.values()].filter(({ values }) => values.length > 1);
  const count = varying[0]?.values.length ?? 1;
  if (varying.length > 1 && varying.some(({ values, isList }) => isList || values.length !== count))
    throw new Refusal('syntax', 'simplify-cases', {}, varying[1].at);
  return Array.from(
    { length: count },
    (_, k) => new Map([...listed].map(([name, { values }]) => [name, values[k] ?? values[0]])),
  );
}

/** Undefined where there are no definitions or values, or where the rest is not plainly what they are for. */
export function readGivens({ tokens, message }: Input): Givens | undefined {
  if (!tokens.some((token) => isSymbol(token, '='))) return undefined;
  const { listed, others } = takeValues(splitArguments(tokens, { min: 1 }, message.length));
  const joined = others.map((piece) => joinIndices(piece, (name) => listed.has(name)));
  const { pieces, functions, definitions, putIn } = takeDefinitions(joined, () => false);
  const names = [...listed.keys(), ...definitions.map(({ name }) => name)];
  const formulas = pieces.map((piece) => (pieces.length === 1 ? (readLabel(piece)?.rest ?? piece) : piece));
  const usesNames = (formula: readonly Token[]): boolean =>
    formula.some(({ text }) => names.includes(text)) && !formula.some((token) => isSymbol(token, '='));
  if (formulas.length === 0 || !formulas.every(usesNames)) return undefined;

  const asked = formulas.map((formula) => {
    refuseUnknownFunctions(formula, new Set([...functions, ...listed.keys()]), /^[a-ckmn]$/);
    const typed = parseExpression(formula, { functions });
    return { typed, expr: putIn(typed) };
  });
  const letters = E.lettersOf(...asked.map(({ expr }) => expr), ...definitions.map(({ body }) => body));
  for (const [name, { at }] of listed)
    if (!letters.includes(name)) throw new Refusal('syntax', 'unused-value', { name }, at);
  const cases = casesOf(listed);
  if (asked.length * cases.length > LIMITS.problems)
    throw new Refusal('limit', 'simplify-results', { limit: LIMITS.problems });
  return { definitions, asked, cases };
}
