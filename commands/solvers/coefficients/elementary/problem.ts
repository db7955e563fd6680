import { fractionsIn } from '../../../../src/algebra/expressions/domain.js';
import * as E from '../../../../src/algebra/expressions/expression.js';
import type { Parametric } from '../../../../src/algebra/fields/parameters.js';
import { asymmetryOf, exchanged, indexedNames } from '../../../../src/algebra/vieta/symmetric.js';
import { withoutIndex } from '../../../../src/checker/reading/statement.js';
import { LIMITS } from '../../../../src/limits.js';
import type { Input } from '../../../../src/notation/input.js';
import { plain } from '../../../../src/notation/plain.js';
import { joinIndices, tokenize } from '../../../../src/notation/tokens.js';
import { Refusal } from '../../../../src/refusal.js';
import { indicesAsPowers, withParameters } from '../symmetric-input.js';

export interface Problem {
  readonly typed: E.Expr;
  /** In lowest terms, in the variables alone: any other letter is in the coefficients. */
  readonly fraction: Parametric<unknown>;
}

/** `f(x1, x2, x3) =`, which names the variables. */
export const HEADING = /^[\s$]*\p{L}\s*\(((?:\s*\p{L}[_{}\d₁-₉]*\s*,)+\s*\p{L}[_{}\d₁-₉]*\s*)\)\s*=/u;

const lettersIn = (list: string): string[] => [
  ...new Set(joinIndices(tokenize(list), () => true).flatMap(({ kind, text }) => (kind === 'letter' ? text : []))),
];

/** In x2 + y2 the digits are pasted powers. */
export function withPowersRestored(expr: E.Expr): E.Expr {
  return new Set(E.lettersOf(expr).map(withoutIndex)).size > 1 && !E.lettersOf(expr).some((name) => /\D1$/.test(name))
    ? indicesAsPowers(expr)
    : expr;
}

/** x₁ … xₙ up to the highest index; else the letters from t on if there are two of them; else all. */
function variablesOf(expr: E.Expr): string[] {
  const letters = E.lettersOf(expr);
  const indexed = letters.filter((name) => /\d$/.test(name));
  const late = letters.filter((name) => /^[t-z]$/.test(name));
  if (indexed.length === 0) return late.length > 1 ? late : letters;
  const stem = withoutIndex(indexed.find((name) => withoutIndex(name) === 'x') ?? indexed[0]);
  const count = Math.max(...indexed.map((name) => Number(name.slice(withoutIndex(name).length))));
  const names = indexedNames(stem, Math.min(count, LIMITS.symmetricVariables + 1));
  const stranger = letters.find((name) => name === stem || (indexed.includes(name) && !names.includes(name)));
  if (stranger && count <= LIMITS.symmetricVariables)
    throw new Refusal('domain', 'elementary-letter', { letter: stranger, stem });
  return names;
}

export function readProblem(input: Input): Problem {
  const [heading = '', listed] = HEADING.exec(input.message.slice(input.start)) ?? [];
  const body = input.respelled(
    input.message.slice(0, input.start).padEnd(input.start + heading.length) +
      input.message.slice(input.start + heading.length),
  );
  const typed = withPowersRestored(body.expressions({ min: 1, indexed: true })[0]);
  const variables = listed ? lettersIn(listed) : variablesOf(typed);
  if (variables.length < 2) throw new Refusal('domain', 'elementary-variables');
  if (variables.length > LIMITS.symmetricVariables)
    throw new Refusal('limit', 'elementary-count', { limit: LIMITS.symmetricVariables });
  const parameters = E.lettersOf(typed).filter((name) => !variables.includes(name));
  if (/^(s|e|sigma)\d/.test(variables[0])) throw new Refusal('domain', 'elementary-names');
  const { field, fractionOf } = fractionsIn(variables, [typed], input.options.modulus);
  const { numerator, denominator } = withParameters(field, parameters)(fractionOf(typed), variables);
  for (const side of [numerator, denominator]) {
    const [first, second] = asymmetryOf(side) ?? [];
    if (first === undefined || second === undefined) continue;
    const term = side.terms
      .map((one) => side.with([one]))
      .find((one) => !exchanged(side, first, second).terms.some((other) => side.with([other]).equals(one)));
    const image = exchanged(term ?? side, first, second);
    const values = { first, second, term: plain(term ?? side), image: plain(image) };
    throw new Refusal('domain', denominator.isConstant ? 'elementary-not-symmetric' : 'elementary-fraction', values);
  }
  return { typed, fraction: { numerator, denominator } };
}
