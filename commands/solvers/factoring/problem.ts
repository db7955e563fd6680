import * as E from '../../../src/algebra/expressions/expression.js';
import type { Ground } from '../../../src/algebra/factoring/by-hand.js';
import { radicalsIn } from '../../../src/algebra/factoring/factorize.js';
import type { Poly } from '../../../src/algebra/factoring/moves.js';
import { isRealPolynomial } from '../../../src/algebra/factoring/radical-moves.js';
import { isOverSurds } from '../../../src/algebra/polynomials/coefficients.js';
import { LIMITS } from '../../../src/limits.js';
import type { Input } from '../../../src/notation/input.js';
import type { NumberField } from '../../../src/notation/options.js';
import { type Tex, tex } from '../../../src/notation/tex.js';
import { Refusal } from '../../../src/refusal.js';
import { variableTex } from '../steps/equations.js';
import { nameOf } from '../steps/factoring/notation.js';
import { hasIndices } from '../steps/letters/problem.js';

export interface FieldProblem {
  readonly f: Poly;
  /** Left out for the field of the coefficients. */
  readonly over?: 'R' | 'C';
}

/** The one argument; an equation is brought to one side. */
export function readExpression(input: Input): E.Expr {
  const [{ left, right }] = input.equations({ min: 1, indexed: hasIndices(input) });
  return E.isZero(right) ? left : E.difference(left, right);
}

export function readPolynomial(input: Input, expr = readExpression(input)): Poly {
  const f = input.domain([expr]).polynomial(expr);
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

export const groundOf = ({ f, over }: FieldProblem): Ground => over ?? radicalsIn(f);

/** f(x). */
export const labelOf = (f: Poly): Tex => tex`${nameOf(f)}(${variableTex(f)})`;
