import type { Surd } from '../fields/surd.js';
import * as S from '../fields/surd.js';
import type { Polynomial } from '../polynomials/polynomial.js';

/** A factor of the polynomial to build, with the root that calls for it. */
export interface RootFactor<T> {
  readonly root: T;
  readonly factor: Polynomial<T>;
  readonly multiplicity: number;
}

/** The monic polynomial of least degree over R or Q that a linear one divides: conjugates go in radical by radical. */
export function withConjugates(f: Polynomial<Surd>, over: 'R' | 'Q'): Polynomial<Surd> {
  const top = S.radicalsOf(f.coefficients).at(-1);
  if (top === undefined || (over === 'R' && top !== S.IMAGINARY)) return f;
  return withConjugates(f.mul(f.map(f.field, (c) => S.conjugate(c, top))), over);
}

/** The factors of the least polynomial with these roots. Roots that share a factor need it as often as the commonest. */
export function factorsForRoots<T>(roots: readonly T[], factorOf: (root: T) => Polynomial<T>): RootFactor<T>[] {
  const factors: RootFactor<T>[] = [];
  for (const root of roots) {
    const factor = factorOf(root);
    const multiplicity = roots.filter((other) => factor.field.equals(other, root)).length;
    const known = factors.findIndex((other) => other.factor.equals(factor));
    if (known < 0) factors.push({ root, factor, multiplicity });
    else if (factors[known].multiplicity < multiplicity) factors[known] = { root, factor, multiplicity };
  }
  return factors;
}
