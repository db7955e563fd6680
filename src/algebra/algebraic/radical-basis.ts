import type Fraction from 'fraction.js';
import { Q } from '../fields/rationals.js';
import { Polynomial } from '../polynomials/polynomial.js';
import type { RadicalSum } from './radical-sum.js';
import * as R from './radical-sum.js';

const radicalsOf = (x: RadicalSum): RadicalSum[] =>
  R.termsOf(x).map(({ powers }) => R.collect([{ coefficient: Q.one, powers }]));

const keyOf = (term: RadicalSum): string => [...term.keys()][0];

/** The coefficients of x in a basis of single terms. */
export const coordinatesIn = (basis: readonly RadicalSum[], x: RadicalSum): Fraction[] =>
  basis.map((term) => (x.get(keyOf(term))?.coefficient ?? Q.zero).div(R.termsOf(term)[0].coefficient));

/** A basis over Q of the field that the radicals of x make, if it is small: 1, √2, √3, √6. */
export function basisOf(x: RadicalSum, maxSize: number): RadicalSum[] | undefined {
  if (!R.hasIndependentRadicals(x)) return undefined;
  const basis = new Map([['', R.fromRational(Q.one)]]);
  for (const element of basis.values()) {
    for (const term of radicalsOf(x)) {
      const [product] = radicalsOf(R.mul(element, term));
      basis.set(keyOf(product), product);
    }
    if (basis.size > maxSize) return undefined;
  }
  return [...basis.values()];
}

/** x = f(θ), where θ is a root of the irreducible binomial `minimal`. */
export interface InOneRadical {
  readonly radical: RadicalSum;
  readonly minimal: Polynomial<Fraction>;
  readonly f: Polynomial<Fraction>;
}

/** Writes x as a polynomial in one radical of small index, if it is one: √2 + 2·⁴√2 − 1 is θ² + 2θ − 1. */
export function inOneRadical(x: RadicalSum, maxIndex: number): InOneRadical | undefined {
  const basis = R.isReal(x) ? basisOf(x, maxIndex) : undefined;
  const found = (basis ?? []).slice(1).flatMap((radical) => {
    const powers = [R.fromRational(Q.one), radical];
    while (R.toRational(powers[powers.length - 1]) === undefined)
      powers.push(R.mul(powers[powers.length - 1], radical));
    const radicand = R.toRational(powers.pop() as RadicalSum) as Fraction;
    if (powers.length !== basis?.length) return [];
    const minimal = new Polynomial(Q, [radicand.neg(), ...powers.slice(1).map(() => Q.zero), Q.one]);
    return [{ radical, minimal, f: new Polynomial(Q, coordinatesIn(powers, x)) }];
  });
  return found.sort((a, b) => b.minimal.coefficient(0).compare(a.minimal.coefficient(0)))[0];
}
