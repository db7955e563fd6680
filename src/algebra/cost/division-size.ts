import { LIMITS } from '../../limits.js';
import { Refusal } from '../../refusal.js';
import * as E from '../expressions/expression.js';
import type { Polynomial } from '../polynomials/polynomial.js';
import { digitsIn, estimateSize, monomialCount } from './expression-size.js';

/** A quotient with no more terms than this has no room to swell. */
const FEW_TERMS = 6;

/**
 * Whether the quotient of f by g ≠ 0 is small enough to work out, `rows` times over.
 * Its coefficients grow like the powers of g's roots, which are judged by the coefficients of g.
 */
export function divisionFits<T>(f: Polynomial<T>, g: Polynomial<T>, rows = 1): boolean {
  const stages = f.degree - g.degree + 1;
  if (stages <= FEW_TERMS) return true;
  const { field } = f;
  const lower = g
    .monic()
    .terms()
    .slice(1)
    .map(([power, c]) => ({ distance: g.degree - power, expr: field.express(c) }));
  const sized = lower.map(({ distance, expr }) => ({ distance, ...estimateSize(expr) }));
  const growth = field.characteristic > 0n ? 0 : Math.max(0, ...sized.map(({ digits, distance }) => digits / distance));
  const digits = stages * growth;
  const summands = sized.reduce((count, { degree, terms }) => count + (degree > 0 ? terms : 0), 0);
  const letters = E.lettersOf(...lower.map(({ expr }) => expr)).length;
  const degree = stages * Math.max(0, ...sized.map(({ degree, distance }) => degree / distance));
  const terms = Math.min(
    monomialCount(stages, summands + sized.filter(({ degree }) => degree === 0).length - 1),
    monomialCount(degree, letters),
  );
  // Terms in letters bring multinomial coefficients with them.
  const entry =
    terms * (digits + stages * Math.log10(Math.min(terms, summands + 1))) + digitsIn(f.express()) / (f.degree + 1);
  return digits <= 4 * LIMITS.digits && (rows * stages * Math.max(1, entry)) / 2 <= LIMITS.tableVolume;
}

export function checkDivisionSize<T>(f: Polynomial<T>, g: Polynomial<T>, rows = 1): void {
  if (!divisionFits(f, g, rows)) throw new Refusal('limit', 'quotient-volume');
}
