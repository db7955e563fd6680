import { type Radical, radicalsOf } from '../fields/surd.js';
import { isOverResidues, isOverSurds, overRationals } from '../polynomials/coefficients.js';
import type { Polynomial } from '../polynomials/polynomial.js';
import { collect, type Factorization, inFieldOf } from './factorization.js';
import { splitOverRationals } from './over-rationals.js';
import { splitOverResidues } from './over-residues.js';
import { splitOverSurds } from './over-surds.js';
import { squarefree } from './squarefree.js';

/** The square roots, i among them, that the coefficients of f are made of. */
export const radicalsIn = (f: Polynomial<unknown>): Radical[] => (isOverSurds(f) ? radicalsOf(f.coefficients) : []);

function split(f: Polynomial<unknown>, radicals: readonly Radical[]): Polynomial<unknown>[] {
  if (isOverResidues(f)) return splitOverResidues(f);
  if (isOverSurds(f)) return splitOverSurds(f, radicals);
  const overQ = overRationals(f);
  if (overQ === undefined) throw new Error('Factoring needs coefficients that are rationals, surds or residues');
  return splitOverRationals(overQ).map((factor) => inFieldOf(f, factor));
}

/**
 * Writes f ≠ 0 as its leading coefficient times powers of monic irreducible polynomials, over Z_p, Q or the field of
 * `radicals` (lowest first; by default those of f). For 2x⁴ + 8 over Q: 2 · (x² − 2x + 2) · (x² + 2x + 2).
 */
export function factorize<T>(f: Polynomial<T>, radicals: readonly Radical[] = radicalsIn(f)): Factorization<T> {
  const powers = squarefree(f).factors.flatMap(({ factor, multiplicity }) =>
    split(factor, radicals).map((part) => ({ factor: part as Polynomial<T>, multiplicity })),
  );
  return { constant: f.leading, factors: collect(powers) };
}
