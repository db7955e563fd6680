import { factorize } from '../../algebra/factoring/factorize.js';
import { squarefree } from '../../algebra/factoring/squarefree.js';
import { isReal } from '../../algebra/fields/surd.js';
import { isolateRoots } from '../../algebra/location/isolation.js';
import { SturmSequence } from '../../algebra/location/sturm.js';
import { isOverSurds, overRationals } from '../../algebra/polynomials/coefficients.js';
import type { Polynomial } from '../../algebra/polynomials/polynomial.js';
import { integerOf } from './functions.js';

export type RootKind = 'real' | 'rational' | 'whole' | 'multiple';

/** How many distinct roots of this kind f has. Undefined where its coefficients leave the kind no meaning. */
export function countRoots(f: Polynomial<unknown>, kind: RootKind): number | undefined {
  if (kind === 'multiple')
    return squarefree(f).factors.reduce(
      (sum, { factor, multiplicity }) => sum + (multiplicity > 1 ? factor.degree : 0),
      0,
    );
  if (kind === 'real')
    return isOverSurds(f) && f.coefficients.every(isReal)
      ? isolateRoots(new SturmSequence(f)).intervals.length
      : undefined;
  if (overRationals(f) === undefined) return undefined;
  const linear = factorize(f).factors.flatMap(({ factor }) => (factor.degree === 1 ? factor.monic() : []));
  return linear.filter(
    (factor) => kind === 'rational' || integerOf(f.field.express(factor.coefficient(0))) !== undefined,
  ).length;
}
