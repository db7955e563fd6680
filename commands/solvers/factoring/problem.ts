import type { Domain } from '../../../src/algebra/expressions/domain.js';
import * as E from '../../../src/algebra/expressions/expression.js';
import type { Ground } from '../../../src/algebra/factoring/by-hand.js';
import { radicalsIn } from '../../../src/algebra/factoring/factorize.js';
import type { Poly } from '../../../src/algebra/factoring/moves.js';
import { isRealPolynomial } from '../../../src/algebra/factoring/radical-moves.js';
import type { Subfield } from '../../../src/algebra/fields/subfield.js';
import { isOverSurds } from '../../../src/algebra/polynomials/coefficients.js';
import { LIMITS } from '../../../src/limits.js';
import type { Input } from '../../../src/notation/input.js';
import type { NumberField } from '../../../src/notation/options.js';
import { type Tex, tex } from '../../../src/notation/tex.js';
import { Refusal } from '../../../src/refusal.js';
import { namedField, requireWithin } from '../../../src/solution/ground.js';
import { variableTex } from '../steps/equations.js';
import { nameOf } from '../steps/factoring/notation.js';
import { hasIndices } from '../steps/letters/problem.js';

export interface FieldProblem {
  readonly f: Poly;
  /** Left out for the field of the coefficients. */
  readonly over?: 'R' | 'C' | Subfield;
}

/** The one argument; an equation is brought to one side. */
export function readExpression(input: Input): E.Expr {
  const [{ left, right }] = input.equations({ min: 1, indexed: hasIndices(input) });
  return E.isZero(right) ? left : E.difference(left, right);
}

export const readPolynomial = (input: Input, expr = readExpression(input)): Poly =>
  polynomialIn(input.domain([expr]), expr);

function polynomialIn(domain: Domain, expr: E.Expr): Poly {
  const f = domain.polynomial(expr);
  if (f.isZero) throw new Refusal('domain', 'zero-polynomial');
  // Euclid's algorithm over square roots has no modular shortcut, though it is short for a binomial.
  const limit = LIMITS.normDegree >> radicalsIn(f).length;
  if (limit < LIMITS.normDegree && f.degree > Math.max(limit, 2) && f.terms().length > 2)
    throw new Refusal('limit', 'factoring-work');
  return f;
}

/** Refuses a field that does not hold the coefficients. */
export function overField(f: Poly, over: NumberField | undefined): FieldProblem {
  if (over === 'Q' && radicalsIn(f).length > 0) throw new Refusal('domain', 'not-rational');
  if (over === 'R' && isOverSurds(f) && !isRealPolynomial(f)) throw new Refusal('domain', 'not-real');
  return { f, over: over === 'Q' ? undefined : over };
}

/** The polynomial, over the field that the options name. */
export function readFieldProblem(input: Input, expr: E.Expr): FieldProblem {
  const domain = input.domain([expr]);
  const named = namedField(input, domain);
  const f = polynomialIn(domain, expr);
  if (named === undefined) return overField(f, input.options.over);
  requireWithin(named, f);
  return { f, over: named };
}

export const groundOf = ({ f, over }: FieldProblem): Ground => over ?? radicalsIn(f);

/** f(x). */
export const labelOf = (f: Poly): Tex => tex`${nameOf(f)}(${variableTex(f)})`;
