import type { Expr } from '../algebra/expressions/expression.js';
import { Refusal } from '../refusal.js';
import { type Grammar, parseExpression } from './parser.js';
import { isSymbol, isWholeNumber, type Token } from './tokens.js';

/** The expressions between the signs `=` or `≡`: one for a bare expression, two for an equation. */
export function parseSides(tokens: readonly Token[], grammar: Grammar = {}): Expr[] {
  const sides: Expr[] = [];
  let start = 0;
  for (let k = 0; k <= tokens.length; k++) {
    if (k < tokens.length && !isSymbol(tokens[k], '=', '≡')) continue;
    if (k === start) throw new Refusal('syntax', 'side-missing', {}, (tokens[k] ?? tokens[k - 1])?.at);
    sides.push(parseExpression(tokens.slice(start, k), grammar));
    start = k + 1;
  }
  return sides;
}

/** The `f(x) =`, `A =` or `x0 =` that starts a statement. */
export interface Label {
  readonly name: string;
  /** The letter in brackets, if any. */
  readonly variable?: string;
  readonly rest: Token[];
}

/** A letter that comes again after the sign is no label: `x = x^2 - 2` and `x(x) = 4` are equations. */
export function readLabel(tokens: readonly Token[]): Label | undefined {
  if (tokens[0]?.kind !== 'letter') return undefined;
  const hasIndex = isWholeNumber(tokens[1]) && !tokens[1].spaced;
  const head = hasIndex ? 2 : 1;
  const hasVariable =
    isSymbol(tokens[head], '(') && tokens[head + 1]?.kind === 'letter' && isSymbol(tokens[head + 2], ')');
  const sign = hasVariable ? head + 3 : head;
  const variable = hasVariable ? tokens[head + 1].text : undefined;
  const rest = tokens.slice(sign + 1);
  const letter = tokens[0].text;
  const recurs = variable === letter || rest.some((token) => token.kind === 'letter' && token.text === letter);
  if (!isSymbol(tokens[sign], '=') || rest.length === 0 || recurs) return undefined;
  return { name: hasIndex ? letter + tokens[1].text : letter, variable, rest };
}
