import { checkSize } from '../algebra/cost/expression-size.js';
import { Domain } from '../algebra/expressions/domain.js';
import * as E from '../algebra/expressions/expression.js';
import { LIMITS } from '../limits.js';
import { Refusal } from '../refusal.js';
import { closingOf } from './cells.js';
import { parseExpression } from './parser.js';
import { readLabel } from './statement.js';
import { isSymbol, joinIndices, type Token, tokenize } from './tokens.js';

/** Replaces f, f(2) and f′(a) by what the definitions make of them. */
export function expand(expr: E.Expr, definitions: ReadonlyMap<string, E.Expr>, variable: string): E.Expr {
  const inner = E.mapChildren(expr, (child) => expand(child, definitions, variable));
  if (inner.kind !== 'letter' && inner.kind !== 'call') return inner;
  const name = inner.name.replaceAll("'", '');
  let body = definitions.get(name);
  if (body === undefined && inner.kind === 'call' && /^.\d*$/.test(name))
    throw new Refusal('syntax', 'params-undefined', { name }, expr.at);
  if (body === undefined) return inner;
  if (inner.name !== name) {
    let f = new Domain([body], { variable, parameters: true }).polynomial(body);
    for (let order = name.length; order < inner.name.length; order++) f = f.derivative();
    body = f.express();
  }
  const [argument, extra] = inner.kind === 'call' ? inner.args : [];
  if (extra) throw new Refusal('syntax', 'too-many-arguments', { expected: 1 }, extra.at);
  return withinLength(argument ? E.substitute(body, new Map([[variable, argument]])) : body);
}

/** Definitions that use one another can double in length at each line. */
function withinLength(expr: E.Expr): E.Expr {
  let left = 4 * LIMITS.length;
  const visit = (node: E.Expr): void => {
    if (--left < 0) throw new Refusal('limit', 'volume');
    E.children(node).forEach(visit);
  };
  visit(expr);
  return expr;
}

export function withinLimits(expr: E.Expr): E.Expr {
  checkSize(withinLength(expr));
  return expr;
}

/** `f(x) = …` or `a = …`, as it was typed. */
export interface Definition {
  readonly name: string;
  /** Set for a function. */
  readonly variable?: string;
  readonly body: E.Expr;
  /** The body with the other definitions put in. */
  readonly value: E.Expr;
}

/** `f∘g` and `(f∘g)(2)` as f(g(x)) and f(g(2)). */
function withCompositions(tokens: readonly Token[], functions: ReadonlySet<string>, variable: string): Token[] {
  const isRing = (k: number): boolean =>
    /^(?:[∘◦○]|\\circ)$/.test(tokens[k]?.text) && [k - 1, k + 1].every((j) => functions.has(tokens[j]?.text));
  const first = tokens.findIndex((_, k) => isRing(k));
  if (first < 0) return [...tokens];
  let last = first;
  while (isRing(last + 2)) last += 2;
  const isBracketed =
    isSymbol(tokens[first - 2], '(') && isSymbol(tokens[last + 2], ')') && !functions.has(tokens[first - 3]?.text);
  const [from, to] = isBracketed ? [first - 2, last + 3] : [first - 1, last + 2];
  const end = isSymbol(tokens[to], '(') ? closingOf(tokens, to) + 1 : to;
  const made = (text: string): Token[] =>
    tokenize(text).map((token) => ({ ...token, at: tokens[first].at, end: tokens[first].end }));
  const names = tokens.slice(first - 1, last + 2).filter((_, k) => k % 2 === 0);
  const argument = end > to ? tokens.slice(to + 1, end - 1) : made(variable);
  const call = [...names.flatMap((name) => [name, ...made('(')]), ...argument, ...made(')'.repeat(names.length))];
  return withCompositions(tokens.toSpliced(from, end - from, ...call), functions, variable);
}

/** The arguments of a message, apart from those that only say what a name in the others stands for. */
export interface Defined {
  readonly pieces: readonly Token[][];
  /** The names that take an argument. */
  readonly functions: ReadonlySet<string>;
  readonly definitions: readonly Definition[];
  /** The first definition of each name. */
  readonly places: ReadonlyMap<string, number>;
  putIn(expr: E.Expr): E.Expr;
}

/** Takes `a = 1` and `f(x) = …` out of the arguments, where another one uses the name. `isKept` exempts a name. */
export function takeDefinitions(typed: readonly Token[][], isKept: (name: string) => boolean): Defined {
  const heads = typed.flatMap(([name, index, sign]) => (isSymbol(sign, '=') ? [name.text + index.text] : []));
  const all = typed.map((tokens) => joinIndices(tokens, (name) => heads.includes(name)));
  const labels = all.map(readLabel);
  const uses = (k: number, name: string): boolean =>
    labels[k]?.variable !== name &&
    (labels[k]?.rest ?? all[k]).some(({ kind, text }) => kind === 'letter' && text === name);
  const defining = labels.map((label, k) => {
    const isFirst = labels.findIndex((other) => other?.name === label?.name) === k;
    return label && isFirst && !isKept(label.name) && all.some((_, j) => uses(j, label.name)) ? label : undefined;
  });
  const definitions = defining.filter((label) => label !== undefined);
  const functions = new Set(
    definitions
      .filter(
        ({ name, variable, rest }) =>
          variable ?? (/^[fghPQ]/.test(name) || (/^[pq]/.test(name) && rest.some(({ text }) => text === 'x'))),
      )
      .map(({ name }) => name),
  );
  const variable = definitions.find((label) => label.variable)?.variable ?? 'x';
  const values = new Map<string, E.Expr>();
  const read: Omit<Definition, 'value'>[] = [];
  for (const { name, rest, variable: own = variable } of definitions) {
    const typed = parseExpression(withCompositions(rest, functions, own), { functions });
    const isFunction = functions.has(name) && (own !== 'x' || E.lettersOf(typed).includes(own));
    read.push({ name, variable: isFunction ? own : undefined, body: typed });
    const body = E.substitute(typed, new Map([[own, E.letter(variable)]]));
    const value = withinLength(expand(body, values, variable));
    if (E.lettersOf(value).includes(name)) throw new Refusal('syntax', 'params-undefined', { name }, rest[0].at);
    for (const [earlier, old] of values) values.set(earlier, withinLength(E.substitute(old, new Map([[name, value]]))));
    values.set(name, value);
  }
  return {
    pieces: all
      .filter((_, k) => defining[k] === undefined)
      .map((tokens) => (functions.size > 0 ? withCompositions(tokens, functions, variable) : tokens)),
    functions,
    definitions: read.map((one) => ({ ...one, value: values.get(one.name) as E.Expr })),
    places: new Map(defining.flatMap((label, k) => (label ? [[label.name, all[k][0].at] as const] : []))),
    putIn: (expr) => (values.size === 0 ? expr : withinLength(expand(expr, values, variable))),
  };
}

/**
 * Refuses `A(x)` and `f(2)` where no such function is known: nobody writes a product so, unless other letters multiply
 * brackets too, as in `A(x + 1) + B(x)`, or the letter is one of the usual `factors`.
 */
export function refuseUnknownFunctions(
  tokens: readonly Token[],
  known: ReadonlySet<string>,
  factors = /^[a-c]$/,
): void {
  const applied = tokens.flatMap(({ kind, text, at }, k) => {
    const isApplied =
      kind === 'letter' && isSymbol(tokens[k + 1], '(') && !tokens[k + 1].spaced && !/^[xyz]/.test(text);
    return isApplied && !known.has(text) ? [{ name: text, at, isAlone: isSymbol(tokens[k + 3], ')') }] : [];
  });
  const call = applied.find(({ name, isAlone }) => (isAlone || /^[fg]$/.test(name)) && !factors.test(name));
  if (call && applied.every(({ name, isAlone }) => isAlone || /^[fg]$/.test(name))) {
    throw new Refusal('syntax', 'unknown-function', { name: call.name }, call.at);
  }
}
