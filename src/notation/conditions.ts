import { mainVariable } from '../algebra/expressions/domain.js';
import * as E from '../algebra/expressions/expression.js';
import { Refusal } from '../refusal.js';
import { type Piece, piecesOf } from './condition-pieces.js';
import { expand, refuseUnknownFunctions, withinLimits } from './definitions.js';
import type { Input } from './input.js';
import { parseExpression } from './parser.js';
import { plain } from './plain.js';
import {
  type GivenRoot,
  namesRoots,
  type Progression,
  progressionOf,
  type RootRelation,
  readGivenRoot,
  readRootRelations,
} from './root-conditions.js';
import { type Label, parseSides, readLabel } from './statement.js';
import { isSymbol, spelled, type Token } from './tokens.js';

/** A condition as typed. For `divides` the dividend comes first. */
export interface Statement {
  readonly kind: 'identity' | 'divides' | 'common' | 'multiple' | 'differs';
  readonly typed: readonly E.Expr[];
  /** The same with the definitions put in. */
  readonly operands: readonly E.Expr[];
}

/** All that is said of roots, and the polynomials that have them. Only a given root may belong to several. */
export interface RootStatements {
  readonly owners: readonly { readonly typed: E.Expr; readonly operand: E.Expr }[];
  readonly given: readonly GivenRoot[];
  /** The x of x1, x2, … */
  readonly stem: string;
  readonly relations: readonly RootRelation[];
  readonly progressions: readonly Progression[];
}

export interface Conditions {
  readonly variable: string;
  readonly definitions: ReadonlyMap<string, E.Expr>;
  readonly statements: readonly Statement[];
  readonly roots?: RootStatements;
  /** The name of an unknown polynomial, which is a letter in the `operands`. */
  readonly sought?: string;
}

/** The sides of a sign or a word such as `|`, if it is there. */
function around(tokens: readonly Token[], sign: RegExp): Token[][] | undefined {
  const at = tokens.findIndex(({ text }) => sign.test(text));
  if (at < 0) return undefined;
  const sides = [tokens.slice(0, at), tokens.slice(tokens[at + 1]?.text === 'на' ? at + 2 : at + 1)];
  if (sides.some((side) => side.length === 0)) throw new Refusal('syntax', 'params-condition', {}, tokens[at].at);
  return sides;
}

/** An expression, or an equation as the difference of its sides. */
function polynomialIn(tokens: readonly Token[], functions: ReadonlySet<string>): E.Expr {
  const [left, right = E.ZERO, third] = parseSides(readLabel(tokens)?.rest ?? tokens, { functions });
  if (third) throw new Refusal('syntax', 'two-equals', {}, third.at);
  return E.difference(left, right);
}

function typedStatements({ keyword, parts }: Piece, functions: ReadonlySet<string>): Omit<Statement, 'operands'>[] {
  const parse = (tokens: readonly Token[]): E.Expr => parseExpression(tokens, { functions });
  if (keyword) return [{ kind: keyword, typed: parts.map((part) => polynomialIn(part, functions)) }];
  const [tokens] = parts;
  const division = around(tokens, /^(\||divides|делит)$/)?.reverse() ?? around(tokens, /^(⋮|делится)$/);
  if (division) return [{ kind: 'divides', typed: division.map(parse) }];
  const different = around(tokens, /^≠$/);
  if (different) return [{ kind: 'differs', typed: different.map(parse) }];
  const sides = parseSides(tokens, { functions });
  if (sides.length < 2) throw new Refusal('syntax', 'params-condition', {}, tokens[0].at);
  return sides.slice(0, -1).map((side) => ({ kind: 'identity', typed: [side, sides[sides.length - 1]] }));
}

function variableOf(pieces: readonly Piece[]): string {
  const labels = pieces.map(labelOf);
  const tokens = pieces.flatMap(({ parts }) => parts.flat());
  const letters = [...new Set(tokens.filter(({ kind }) => kind === 'letter').map(({ text }) => text))].sort();
  const named = labels.find((label) => label?.rest.some(({ text }) => text === label.variable))?.variable;
  return named ?? (letters.some((letter) => 'xyzt'.includes(letter)) ? mainVariable(letters) : 'x');
}

const labelOf = ({ keyword, parts }: Piece): Label | undefined => (keyword ? undefined : readLabel(parts[0]));

/** The first definition of each name, by the piece that makes it. */
function definingPieces(pieces: readonly Piece[], variable: string): Map<Piece, Label> {
  const defining = new Map<Piece, Label>();
  for (const piece of pieces) {
    const label = labelOf(piece);
    if (label === undefined || label.name === variable) continue;
    const hasVariable = label.variable ? label.variable === variable : label.rest.some(({ text }) => text === variable);
    if (hasVariable && ![...defining.values()].some(({ name }) => name === label.name)) defining.set(piece, label);
  }
  return defining;
}

/** The letters that are applied to the variable and not defined. Beside `B(x + 1)`, `A(x)` is a product as well. */
function unknownPolynomials(tokens: readonly Token[], variable: string, defined: ReadonlySet<string>): string[] {
  const applied = tokens.flatMap(({ kind, text }, k) =>
    kind === 'letter' && isSymbol(tokens[k + 1], '(') && !tokens[k + 1].spaced && !defined.has(text)
      ? [{ name: text, isAlone: tokens[k + 2]?.text === variable && isSymbol(tokens[k + 3], ')') }]
      : [],
  );
  const names = applied.filter(({ name, isAlone }) => isAlone && !/^[a-cxyz]/.test(name) && name !== variable);
  const isLike = (name: string): boolean =>
    !/^[a-cxyz]/.test(name) && /^[A-Z]/.test(name) === /^[A-Z]/.test(names[0].name);
  const areProducts = names.length > 0 && applied.some(({ name, isAlone }) => !isAlone && isLike(name));
  return areProducts ? [] : [...new Set(names.map(({ name }) => name))];
}

const isEquationIn = (tokens: readonly Token[], variable: string): boolean =>
  tokens.some(({ text }) => text === variable) && !tokens.some(({ text }) => /^([|⋮≠]|divides|делит(ся)?)$/.test(text));

const tokensAlone = ({ keyword, parts }: Piece): readonly Token[] => (keyword ? [] : parts[0]);

const namesRootsSurely = (piece: Piece, stem: string): boolean =>
  namesRoots(tokensAlone(piece), stem) === 'surely' && !/^[fghP]$|^.0$/.test(labelOf(piece)?.name ?? '');

/** Beside a polynomial that may have the roots, `x2 = 2x3` is a relation between them; else it is a pasted equation. */
function relationsAmong(pieces: readonly Piece[], variable: string, stem: string): Piece[] {
  const sure = pieces.filter((piece) => namesRootsSurely(piece, stem));
  const defined = [...definingPieces(pieces, variable).values()].flatMap(({ name }) =>
    /^[a-c]/.test(name) ? [] : name,
  );
  const mayOwn = (tokens: readonly Token[]): boolean =>
    isEquationIn(tokens, variable) &&
    !namesRoots(tokens, stem) &&
    (sure.length > 0 || /^[^=]*(=0)?$/.test(spelled(tokens)));
  if (defined.length === 0 && !pieces.map(tokensAlone).some(mayOwn)) return sure;
  const isRelation = (tokens: readonly Token[]): boolean =>
    namesRoots(tokens, stem) === 'maybe' &&
    tokens.some((token) => isSymbol(token, '=', '≠')) &&
    !tokens.some(({ text }) => defined.includes(text));
  return pieces.filter((piece) => sure.includes(piece) || isRelation(tokensAlone(piece)));
}

/** Sets apart what is said of roots. They may be x1, x2, … whatever the variable is. */
function sortedByRoots(all: readonly Piece[]): {
  variable: string;
  pieces: Piece[];
  said?: Omit<RootStatements, 'owners'>;
} {
  const others = all.filter((piece) => !namesRootsSurely(piece, 'x'));
  const variable = variableOf(others);
  const stem = others.length < all.length ? 'x' : variable;
  const given = all.map((piece) => readGivenRoot(tokensAlone(piece), variable));
  const progressions = all.map((piece) => progressionOf(tokensAlone(piece)[0]));
  const rest = all.filter((_, k) => !given[k] && !progressions[k]);
  const related = relationsAmong(rest, variable, stem);
  const pieces = rest.filter((piece) => !related.includes(piece));
  if (pieces.length === all.length) return { variable, pieces };
  const said = {
    stem,
    given: given.filter((root) => root !== undefined),
    relations: related.flatMap(({ parts }) => readRootRelations(parts[0], stem)),
    progressions: [...new Set(progressions.filter((kind) => kind !== undefined))],
  };
  return { variable, pieces, said };
}

/** Reads definitions such as `f = x^2 + a` and the conditions that use them, in any order. */
export function readConditions(input: Input): Conditions {
  const { variable, pieces, said } = sortedByRoots(piecesOf(input));
  const tokens = pieces.flatMap(({ parts }) => parts.flat());
  const defining = definingPieces(pieces, variable);
  const defined = new Set([...defining.values()].map(({ name }) => name));
  const [sought, second] = unknownPolynomials(tokens, variable, defined);
  if (second) throw new Refusal('domain', 'params-two-sought', { first: sought, second });
  // A statement that starts with f(2) speaks of a polynomial f even if its definition is forgotten.
  const called = pieces.flatMap(({ parts: [[name, opening, ...rest]] }) =>
    /^[fghP]$/.test(name.text) && isSymbol(opening, '(', "'") && rest.some((token) => isSymbol(token, '='))
      ? [name.text]
      : [],
  );
  const functions = new Set([...defined, ...called, ...(sought ? [sought] : [])]);
  refuseUnknownFunctions(tokens, new Set([...functions, ...pieces.flatMap((piece) => labelOf(piece)?.name ?? [])]));
  if (namesRoots(tokens, variable) === 'surely') throw new Refusal('syntax', 'params-root-relation', {}, tokens[0].at);

  const definitions = new Map<string, E.Expr>();
  const asLetter = (expr: E.Expr): E.Expr => {
    if (expr.kind !== 'call' || expr.name.replaceAll("'", '') !== sought) return E.mapChildren(expr, asLetter);
    if (plain(expr) !== `${sought}(${variable})`)
      throw new Refusal('domain', 'params-sought', { name: sought }, expr.at);
    return { ...E.letter(sought), at: expr.at };
  };
  const expanded = (expr: E.Expr): E.Expr => expand(asLetter(expr), definitions, variable);
  for (const { name, rest } of defining.values()) {
    const body = said && spelled(rest).endsWith('=0') ? rest.slice(0, -2) : rest;
    definitions.set(name, withinLimits(expanded(parseExpression(body, { functions }))));
  }
  const early = E.lettersOf(...definitions.values()).find((name) => definitions.has(name));
  if (early) throw new Refusal('syntax', 'params-undefined', { name: early });

  const others = pieces.filter((piece) => !defining.has(piece));
  // Where roots are spoken of, f(x) = 0 is the equation that has them, and no identity.
  const isOwner = (own: readonly Token[]): boolean =>
    defined.size === 0
      ? isEquationIn(own, variable)
      : [...defined].some((name) => [name, `${name}(${variable})`].includes(spelled(own).replace(/=0$/, '')));
  const equations = said ? others.filter((piece) => isOwner(tokensAlone(piece))) : [];
  const statements = others
    .filter((piece) => !equations.includes(piece))
    .flatMap((piece) => typedStatements(piece, functions))
    .map((one) => ({ ...one, operands: one.typed.map(expanded) }));
  if (said === undefined) {
    if (statements.length === 0) throw new Refusal('syntax', 'params-condition', {}, input.message.length);
    return { variable, definitions, statements, sought };
  }
  if (sought) throw new Refusal('domain', 'params-sought', { name: sought });
  const misplaced = said.relations
    .flatMap(({ sides }) => sides)
    .find((side) => E.lettersOf(side).some((name) => functions.has(name)));
  if (misplaced) throw new Refusal('syntax', 'params-root-relation', {}, misplaced.at);
  const owners =
    equations.length > 0
      ? equations.map(({ parts: [own] }) => (defined.size > 0 ? E.letter(own[0].text) : polynomialIn(own, functions)))
      : [...definitions.keys()].map(E.letter);
  const mayBeSeveral = equations.length > 0 && said.relations.length + said.progressions.length === 0;
  if (owners.length === 0 || (owners.length > 1 && !mayBeSeveral)) throw new Refusal('syntax', 'params-whose-roots');
  const roots = { ...said, owners: owners.map((typed) => ({ typed, operand: expanded(typed) })) };
  return { variable, definitions, statements, roots };
}
