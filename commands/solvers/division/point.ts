import type { DomainOptions } from '../../../src/algebra/expressions/domain.js';
import * as E from '../../../src/algebra/expressions/expression.js';
import type { Polynomial } from '../../../src/algebra/polynomials/polynomial.js';
import type { Input } from '../../../src/notation/input.js';
import { brackets, brief, type Tex, tex, toTex } from '../../../src/notation/tex.js';
import { Refusal } from '../../../src/refusal.js';

/** f and the divisor ax + b; a number c stands for x − c. */
export type Binomial<T> = Record<'f' | 'divisor', Polynomial<T>>;

/** The 2 of `f(2)`, which would otherwise be a product with the parameter f. */
function withoutCall(expr: E.Expr): E.Expr {
  const [name, argument, more] = expr.kind === 'product' ? expr.factors : [];
  return name?.kind === 'letter' && ['f', 'P'].includes(name.name) && more === undefined ? argument : expr;
}

export function readBinomial(
  input: Input,
  [first, typed]: readonly E.Expr[],
  options: DomainOptions,
): Binomial<unknown> {
  const second = withoutCall(typed);
  // In "s^2 + 1; a" the letter of f is the variable.
  const letters = E.lettersOf(first);
  const named = letters.length === 1 && !E.lettersOf(second).includes('x') ? { variable: letters[0] } : {};
  const domain = input.domain([first, second], { ...options, ...named });
  const [f, given] = [domain.polynomial(first), domain.polynomial(second)];
  if (given.degree > 1) throw new Refusal('domain', 'not-binomial', { variable: f.variable }, second.at);
  if (domain.isRing && given.degree === 1) domain.requireUnit(f.field.express(given.leading), second.at);
  return { f, divisor: given.degree === 1 ? given : f.linear(given.coefficient(0)) };
}

/** x − c; modulo p it keeps its minus sign, to show the c. */
export const differenceWith = <T>(f: Polynomial<T>, point: T): E.Expr =>
  f.field.characteristic > 0n ? E.difference(E.letter(f.variable), f.field.express(point)) : f.linear(point).express();

/** `f(2) = 2³ − 3·2 + 2 = 4`, with the middle of a long sum left out. */
export function substitution<T>(name: Tex, f: Polynomial<T>, point: T, value: T): Tex {
  const [c, result] = [f.field.express(point), toTex(f.field.express(value))];
  const put = brief(f.express(c), 9);
  return tex`${name}${brackets(toTex(c))} = ${put === result ? '' : `${put} = `}${result}`;
}

/** f, f′, f″, f‴, f⁽⁴⁾, … */
export const derivativeName = (order: number | bigint): Tex =>
  order <= 3 ? `f${"'".repeat(Number(order))}` : `f^{(${order})}`;
