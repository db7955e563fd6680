import { checkSize } from '../algebra/cost/expression-size.js';
import { Domain } from '../algebra/expressions/domain.js';
import * as E from '../algebra/expressions/expression.js';
import { LIMITS } from '../limits.js';
import { Refusal } from '../refusal.js';
import { parseExpression } from './parser.js';
import { readLabel } from './statement.js';
import { isSymbol, joinIndices, type Token } from './tokens.js';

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
  return withinLimits(argument ? E.substitute(body, new Map([[variable, argument]])) : body);
}

/** Definitions that use one another can double in length at each line. */
export function withinLimits(expr: E.Expr): E.Expr {
  let left = 4 * LIMITS.length;
  const visit = (node: E.Expr): void => {
    if (--left < 0) throw new Refusal('limit', 'volume');
    E.children(node).forEach(visit);
  };
  visit(expr);
  checkSize(expr);
  return expr;
}

/** The arguments of a message, apart from those that only say what a name in the others stands for. */
export interface Defined {
  readonly pieces: readonly Token[][];
  /** The names that take an argument. */
  readonly functions: ReadonlySet<string>;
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
  for (const { name, rest, variable: own = variable } of definitions) {
    const body = E.substitute(parseExpression(rest, { functions }), new Map([[own, E.letter(variable)]]));
    const value = withinLimits(expand(body, values, variable));
    if (E.lettersOf(value).includes(name)) throw new Refusal('syntax', 'params-undefined', { name }, rest[0].at);
    for (const [earlier, old] of values) values.set(earlier, withinLimits(E.substitute(old, new Map([[name, value]]))));
    values.set(name, value);
  }
  return {
    pieces: all.filter((_, k) => defining[k] === undefined),
    functions,
    places: new Map(defining.flatMap((label, k) => (label ? [[label.name, all[k][0].at] as const] : []))),
    putIn: (expr) => (values.size === 0 ? expr : withinLimits(expand(expr, values, variable))),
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
