import { Remainders } from '../../../../src/algebra/division/remainders.js';
import type { Domain } from '../../../../src/algebra/expressions/domain.js';
import * as E from '../../../../src/algebra/expressions/expression.js';
import { derivativeAsWritten } from '../../../../src/algebra/expressions/high-powers.js';
import { Polynomial } from '../../../../src/algebra/polynomials/polynomial.js';
import { brackets, brief, type Tex, toTex } from '../../../../src/notation/tex.js';
import { attempt, Refusal } from '../../../../src/refusal.js';
import { chain } from '../../steps/equations.js';
import { derivativeName } from '../point.js';
import { LongPowers } from './long-powers.js';

/** Characters of a value past which its form with powers is enough. */
const MAX_LENGTH_BESIDE_POWERS = 120;

export interface Value {
  readonly value: unknown;
  /** With long powers left standing: 2¹⁰⁰ + 1. */
  readonly short: E.Expr;
  /** `f(1) = (2·1 − 3)⁹⁹⁹ + 1² = (−1)⁹⁹⁹ + 1 = 0` */
  readonly line: Tex;
}

/** The form with powers, and the one in digits unless it is far too long to read. */
export const bothForms = (short: E.Expr, inDigits: E.Expr): Tex =>
  toTex(inDigits).length > MAX_LENGTH_BESIDE_POWERS ? toTex(short) : chain(short, inDigits);

function shortForm(expr: E.Expr, variable: string): E.Expr | undefined {
  const powers = new LongPowers();
  const masked = powers.mask(expr);
  if (powers.isEmpty) return undefined;
  const collected = attempt(() => powers.domain([masked], variable).polynomial(masked).express());
  return collected instanceof Refusal ? undefined : powers.unmask(collected);
}

/** Substitutes the point into the derivative of this order, which `expr` is. */
export function valueAt(expr: E.Expr, order: number, point: unknown, domain: Domain): Value {
  const { field, variable } = domain;
  const remainders = new Remainders(domain, new Polynomial(field, [], variable).linear(point));
  const [remainder, c] = [remainders.of(expr), field.express(point)];
  const reduced = remainders.withBasesReduced(expr);
  const short = field.characteristic === 0n ? shortForm(reduced, variable) : undefined;
  const line = chain(
    derivativeName(order) + brackets(toTex(c)),
    brief(E.substitute(expr, new Map([[variable, c]]))),
    brief(reduced),
    ...(short ? [short] : [brief(remainders.withPowersReduced(expr)), remainder]),
  );
  return { value: remainder.coefficient(0), short: short ?? remainder.express(), line };
}

/** f, f′, … up to this order, not multiplied out. */
export function derivativesOf(f: E.Expr, order: number, domain: Domain): E.Expr[] {
  if (order === 0) return [f];
  const derivative = derivativeAsWritten(f, (part) => domain.polynomial(part).derivative().express());
  return [f, ...derivativesOf(derivative, order - 1, domain)];
}

export const derivativeLines = (derivatives: readonly E.Expr[], variable: string): Tex[] =>
  derivatives.slice(1).map((expr, k) => `${derivativeName(k + 1)}(${toTex(E.letter(variable))}) = ${brief(expr)}`);
