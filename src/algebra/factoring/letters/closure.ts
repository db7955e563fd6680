import { Refusal } from '../../../refusal.js';
import type { Subfield } from '../../fields/subfield.js';
import type { Radical, Surd } from '../../fields/surd.js';
import { gcd } from '../../integers/integers.js';
import type { Multinomial } from '../../multinomials/multinomial.js';
import { imageAt, lettersIn } from '../../multinomials/multinomial-values.js';
import type { Polynomial } from '../../polynomials/polynomial.js';
import { factorByHand } from '../by-hand.js';
import { factorize, radicalsIn } from '../factorize.js';
import { leastProducts } from '../over-surds.js';
import { isSquarefree } from '../squarefree.js';
import { binaryForm, formOf } from './binary-form.js';
import { Factorer, pointsWithin, radicalsInAll } from './irreducibles.js';

const POINTS = 16;
const MAX_IMAGE_DEGREE = 24;
/** A higher degree needs too many square roots, if any will do. */
const MAX_SPLIT_DEGREE = 8;

/** The factors over R or C of a squarefree polynomial in one letter, if square roots express them all. */
function exactFactors<T>(f: Polynomial<T>, over: 'R' | 'C'): Polynomial<T>[] | undefined {
  if (f.degree > MAX_IMAGE_DEGREE) return undefined;
  const factors = factorByHand(f, over).factors.map(({ factor }) => factor);
  return factors.every(({ degree }) => degree <= (over === 'R' ? 2 : 1)) ? factors : undefined;
}

export type WiderField = 'R' | 'C' | Subfield;

/** The irreducible factors over a wider field of an f that is irreducible over that of `factorer`. Refuses if unsure. */
export function factorsOver<T>(f: Multinomial<T>, over: WiderField, factorer: Factorer): Multinomial<T>[] {
  const within = (radicals: readonly Radical[]): Multinomial<T>[] =>
    new Factorer(radicals, factorer.work).factors(f).map(({ factor }) => factor.monic());
  if (typeof over !== 'string')
    return leastProducts(within(over.radicals), ({ terms }) =>
      terms.every(({ coefficient }) => over.has(coefficient as Surd)),
    );
  const letters = lettersIn(f).sort((a, b) => f.degreeIn(a) - f.degreeIn(b));
  if (f.degreeIn(letters[0]) === 1) return [f];
  const form = binaryForm(f);
  if (form) {
    const factors = exactFactors(form.inner, over);
    if (factors === undefined) throw new Refusal('domain', 'letters-field', { field: over });
    return factors.map((factor) => formOf(form, factor));
  }

  // Over C the factors of f are conjugate, so their number divides the degree of each factor of a squarefree image.
  let count = letters.map((letter) => BigInt(f.degreeIn(letter))).reduce(gcd);
  let lowest: Polynomial<T> | undefined;
  for (const letter of letters.filter((name) => f.degreeIn(name) <= MAX_IMAGE_DEGREE)) {
    for (const point of [1, 3].flatMap((reach) => [...pointsWithin(reach, f.letters, POINTS)])) {
      if (count === 1n) return [f];
      factorer.work.charge(f.terms.length + 8 * f.degreeIn(letter) ** 2, f);
      const image = imageAt(f, letter, point);
      if (image.degree < f.degreeIn(letter) || !isSquarefree(image)) continue;
      for (const { factor } of factorize(image, factorer.radicals).factors) {
        count = gcd(count, BigInt(factor.degree));
        if (factor.degree < (lowest?.degree ?? MAX_SPLIT_DEGREE + 1)) lowest = factor;
      }
    }
  }
  if (count === 1n) return [f];

  // Each factor of f is fixed by a factor of `lowest` that it holds, so it needs no other numbers than that one does.
  const parts = lowest && exactFactors(lowest, over);
  if (!parts) throw new Refusal('domain', 'letters-field', { field: over });
  const radicals = new Set([...factorer.radicals, ...radicalsInAll(f), ...parts.flatMap(radicalsIn)]);
  return within([...radicals].sort((a, b) => a.level - b.level));
}
