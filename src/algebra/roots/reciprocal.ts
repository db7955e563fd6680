import { raise } from '../fields/field.js';
import { rational } from '../fields/rationals.js';
import * as S from '../fields/surd.js';
import type { Polynomial } from '../polynomials/polynomial.js';

/** The k for which the coefficients at equal distances j from the middle are as k^j to 1. It is 1 for a palindrome. */
export function reciprocalRatio(f: Polynomial<S.Surd>): S.Surd | undefined {
  const middle = f.degree / 2;
  if (!Number.isInteger(middle) || S.isZero(f.coefficient(0))) return undefined;
  const candidates: S.Surd[] = [rational(1), rational(-1)];
  if (!S.isZero(f.coefficient(middle + 1)))
    candidates.push(S.div(f.coefficient(middle - 1), f.coefficient(middle + 1)));
  return candidates.find((ratio) =>
    f.coefficients
      .slice(middle)
      .every((c, j) => S.equals(f.coefficient(middle - j), S.mul(c, raise(f.field, ratio, j)))),
  );
}

/** The g with f(x) = xⁿ·g(x + k/x), for a reciprocal f of degree 2n whose ratio is k. */
export function foldReciprocal(f: Polynomial<S.Surd>, ratio: S.Surd): Polynomial<S.Surd> {
  const middle = f.degree / 2;
  const t = f.monomial(f.field.one, 1);
  // s_j = x^j + (k/x)^j obeys s_(j+1) = t·s_j − k·s_(j−1).
  let [g, previous, current] = [t.with([f.coefficient(middle)]), t.with([rational(2)]), t];
  for (const c of f.coefficients.slice(middle + 1)) {
    [g, previous, current] = [g.add(current.scale(c)), current, current.mul(t).sub(previous.scale(ratio))];
  }
  return g;
}
