import { LIMITS } from '../../limits.js';
import { Refusal } from '../../refusal.js';
import { polynomialGcd } from '../division/gcd.js';
import { shift } from '../division/horner.js';
import { Q, rational } from '../fields/rationals.js';
import type { Subfield } from '../fields/subfield.js';
import type { Radical, Surd } from '../fields/surd.js';
import * as S from '../fields/surd.js';
import { sqrtWithin } from '../fields/surd-field.js';
import { overRationals } from '../polynomials/coefficients.js';
import type { Polynomial } from '../polynomials/polynomial.js';
import { choices } from '../vieta/symmetric.js';
import { inFieldOf } from './factorization.js';
import { splitOverRationals } from './over-rationals.js';
import { quadraticDiscriminant, quadraticRoots } from './quadratic.js';
import { isSquarefree } from './squarefree.js';

type Surds = Polynomial<Surd>;

/** Trager's algorithm: once the norm of f is squarefree, each of its factors one level down holds one factor of f. */
function splitByNorm(f: Surds, radicals: readonly Radical[]): Surds[] {
  if (f.degree * 2 ** radicals.length > LIMITS.normDegree) throw new Refusal('limit', 'factoring-work');
  const top = radicals[radicals.length - 1];
  for (let k = 0; ; k++) {
    const offset = S.join(Q.zero, rational(k), top);
    const moved = shift(f, offset);
    const norm = moved.mul(moved.map(f.field, (c) => S.conjugate(c, top)));
    if (!isSquarefree(norm)) continue;
    const parts = splitOverSurds(norm, radicals.slice(0, -1));
    return parts.length === 1 ? [f] : parts.map((part) => shift(polynomialGcd(moved, part), S.neg(offset)));
  }
}

/** The monic irreducible factors of a monic squarefree f over the field of `radicals` (lowest first, holding f's). */
export function splitOverSurds(f: Surds, radicals: readonly Radical[]): Surds[] {
  if (f.degree === 1) return [f];
  if (f.degree === 2) {
    const root = sqrtWithin(quadraticDiscriminant(f), radicals);
    return root ? quadraticRoots(f, root).map((value) => f.linear(value)) : [f];
  }
  const overQ = radicals.length === 0 && overRationals(f);
  if (overQ) return splitOverRationals(overQ).map((factor) => inFieldOf(f, factor));
  if (S.radicalsOf(f.coefficients).includes(radicals[radicals.length - 1])) return splitByNorm(f, radicals);
  // One more square root can only split an irreducible polynomial into two conjugate halves.
  return splitOverSurds(f, radicals.slice(0, -1)).flatMap((factor) => {
    if (factor.degree % 2 === 1) return [factor];
    return factor.degree === 2 ? splitOverSurds(factor, radicals) : splitByNorm(factor, radicals);
  });
}

/** The same over a named field. */
export const splitOverSubfield = (f: Surds, field: Subfield): Surds[] =>
  leastProducts(splitOverSurds(f, field.radicals), ({ coefficients }) => coefficients.every((c) => field.has(c)));

/** Joins the monic factors over the tower of a field into the least products that lie in the field itself. */
export function leastProducts<P extends { mul(other: P): P }>(
  all: readonly P[],
  isWithin: (product: P) => boolean,
): P[] {
  let parts = all;
  const factors: P[] = [];
  for (let count = 1; parts.length > 0; count++) {
    for (const chosen of choices(parts, count)) {
      const product = chosen.every((part) => parts.includes(part)) ? chosen.reduce((a, b) => a.mul(b)) : undefined;
      if (!product || !isWithin(product)) continue;
      factors.push(product);
      parts = parts.filter((part) => !chosen.includes(part));
    }
  }
  return factors;
}
