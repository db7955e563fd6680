import { LIMITS } from '../../limits.js';
import { Refusal } from '../../refusal.js';
import { polynomialGcd } from '../division/gcd.js';
import { SMALL_PRIMES } from '../primes/primes.js';
import type { Multinomial } from './multinomial.js';
import { imageAt } from './multinomial-values.js';

/** The gcd with leading coefficient 1, by primitive remainder sequences, one letter at a time. */
export function multinomialGcd<T>(f: Multinomial<T>, g: Multinomial<T>): Multinomial<T> {
  if (f.isZero || g.isZero) return f.add(g).monic();
  if (f.isConstant || g.isConstant) return f.constant(f.field.one);
  const degreeOf = (name: string): number => Math.max(f.degreeIn(name), g.degreeIn(name));
  const [letter] = f.letters.filter((name) => degreeOf(name) > 0).sort((a, b) => degreeOf(a) - degreeOf(b));
  const [contentF, contentG] = [contentIn(f, letter), contentIn(g, letter)];
  const content = multinomialGcd(contentF, contentG);
  if (haveCoprimeImages(f, g, letter)) return content;
  let [a, b] = [f.divideExactly(contentF), g.divideExactly(contentG)];
  while (!b.isZero) {
    if (a.terms.length * b.terms.length > LIMITS.gcdTermPairs) throw new Refusal('limit', 'euclid-volume');
    const remainder = pseudoRemainder(a, b, letter);
    [a, b] = [b, remainder.isZero ? remainder : remainder.divideExactly(contentIn(remainder, letter)).monic()];
  }
  return a.mul(content).monic();
}

/**
 * A common factor that holds `letter` outlives putting numbers for the other letters, if f keeps its degree.
 * So coprime images prove that there is none, and spare the remainders that swell most.
 */
function haveCoprimeImages<T>(f: Multinomial<T>, g: Multinomial<T>, letter: string): boolean {
  const point = f.letters.map((_, k) => Number(SMALL_PRIMES[3 * k + 4]));
  const [a, b] = [f, g].map((p) => imageAt(p, letter, point));
  return a.degree === f.degreeIn(letter) && polynomialGcd(a, b).degree === 0;
}

/** The gcd of the coefficients of f as a polynomial in one letter. */
export function contentIn<T>(f: Multinomial<T>, letter: string): Multinomial<T> {
  const coefficients = f.coefficientsIn(letter).sort((a, b) => a.terms.length - b.terms.length);
  return coefficients.reduce((common, c) => multinomialGcd(common, c), f.with([]));
}

/** The remainder in one letter of f times a power of g's leading coefficient, so that nothing is divided. */
export function pseudoRemainder<T>(f: Multinomial<T>, g: Multinomial<T>, letter: string): Multinomial<T> {
  const degree = g.degreeIn(letter);
  const leading = g.coefficientsIn(letter)[degree];
  for (let top = f.degreeIn(letter); top >= degree; top = f.degreeIn(letter)) {
    f = f.mul(leading).sub(g.mul(f.coefficientsIn(letter)[top]).mul(f.letter(letter, top - degree)));
  }
  return f;
}
