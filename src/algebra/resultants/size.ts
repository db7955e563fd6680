import { LIMITS } from '../../limits.js';
import { Refusal } from '../../refusal.js';
import { checkDigits } from '../cost/expression-size.js';
import * as E from '../expressions/expression.js';
import { PrimeField } from '../fields/residues.js';
import { bitLength } from '../integers/integers.js';
import type { Polynomial } from '../polynomials/polynomial.js';

/** Roughly log₁₀ of the length of a row of Sylvester's matrix, once its denominators are cleared. */
function rowDigits(f: Polynomial<unknown>): number {
  const numbers = f
    .terms()
    .flatMap(([, c]) => E.nodesOf(f.field.express(c)))
    .flatMap((node) => (node.kind === 'number' ? [node.value] : []));
  const denominators = [...new Set(numbers.map(({ d }) => d))].reduce((bits, d) => bits + bitLength(d) - 1, 0);
  const bits = Math.max(...numbers.map(({ n }) => bitLength(n) - 1)) + denominators;
  return bits * Math.log10(2) + Math.log10(numbers.length) / 2;
}

/** Whether no radical, i or letter in a denominator slows the arithmetic down. */
const hasPlainCoefficients = (f: Polynomial<unknown>): boolean =>
  E.nodesOf(f.express()).every(({ kind }) => !['root', 'constant', 'quotient'].includes(kind));

/** Refuses a resultant that would be too long to find or, by Hadamard's bound, to write. */
export function checkResultantSize(f: Polynomial<unknown>, g: Polynomial<unknown>): void {
  if (f.isZero || g.isZero) return;
  const isModular = f.field instanceof PrimeField;
  const isPlain = isModular || [f, g].every(hasPlainCoefficients);
  const limit = isPlain ? LIMITS.resultantDegrees : LIMITS.irrationalResultantDegrees;
  if (Math.min(f.degree, g.degree) > 2 && f.degree * g.degree > limit)
    throw new Refusal('limit', 'resultant-degrees', { limit });
  if (!isModular) checkDigits(g.degree * rowDigits(f) + f.degree * rowDigits(g));
}
