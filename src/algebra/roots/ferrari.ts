import { rational } from '../fields/rationals.js';
import * as S from '../fields/surd.js';
import type { SurdField } from '../fields/surd-field.js';
import type { Polynomial } from '../polynomials/polynomial.js';

// Ferrari's method writes a monic quartic x⁴ + ax³ + … as (x² + ax/2 + λ/2)² − (Ax² + Bx + C),
// and chooses λ so that the last bracket is a square too.

type Surds = Polynomial<S.Surd>;

const [HALF, QUARTER] = [rational(1, 2), rational(1, 4)];

/** A, B and C as polynomials in λ, and the resolvent 4AC − B², whose roots make the bracket a square. */
export function ferrariResolvent(f: Surds, letter = f.variable): { bracket: Surds[]; resolvent: Surds } {
  const [d, c, b, a] = f.coefficients;
  const { one, zero } = f.field;
  const bracket = [
    [S.sub(S.mul(S.mul(a, a), QUARTER), b), one],
    [S.neg(c), S.mul(a, HALF)],
    [S.neg(d), zero, QUARTER],
  ].map((coefficients) => f.with(coefficients).inVariable(letter));
  const [A, B, C] = bracket;
  return { bracket, resolvent: A.mul(C).scale(rational(4)).sub(B.mul(B)) };
}

/** f = square² − line², for a root λ of the resolvent and the values of A, B and C there. */
export function ferrariSquares(
  f: Surds,
  lambda: S.Surd,
  [A, B, C]: readonly S.Surd[],
  field: SurdField,
): Record<'square' | 'line', Surds> {
  const square = f.with([S.mul(lambda, HALF), S.mul(f.coefficient(3), HALF), field.one]);
  if (S.isZero(A)) return { square, line: f.with([field.sqrt(C)]) };
  const slope = field.sqrt(A);
  return { square, line: f.with([S.div(S.mul(B, HALF), slope), slope]) };
}
