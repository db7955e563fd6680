import type Fraction from 'fraction.js';
import { LIMITS } from '../../limits.js';
import { Refusal, verify } from '../../refusal.js';
import type { Factorization } from '../factoring/factorization.js';
import { factorize } from '../factoring/factorize.js';
import { squarefree } from '../factoring/squarefree.js';
import { Q } from '../fields/rationals.js';
import { Polynomial } from '../polynomials/polynomial.js';
import { nextTarget, splitBy, symmetricFunctions, type Target, type WithRadicals } from './elimination.js';
import { basisOf } from './radical-basis.js';
import type { RadicalField } from './radical-field.js';
import * as R from './radical-sum.js';

/** One radical taken out of the equation that the parts add up to. */
export interface Elimination {
  readonly target: Target;
  /** The terms without the radical come first; the other parts hold different powers of it. */
  readonly parts: readonly WithRadicals[];
  readonly result: WithRadicals;
}

export interface MinimalPolynomial {
  readonly eliminations: readonly Elimination[];
  /** What the eliminations end with: a multiple of the minimal polynomial. */
  readonly rational: Polynomial<Fraction>;
  readonly factorization: Factorization<Fraction>;
  /** Monic. */
  readonly minimal: Polynomial<Fraction>;
}

const withWholeCoefficients = (f: WithRadicals): WithRadicals =>
  f.scale(R.fromRational(R.contentIn(f.coefficients).inverse()));

const tooHigh = (): Refusal => new Refusal('limit', 'degree', { limit: LIMITS.minimalDegree });

function eliminate(target: Target, f: WithRadicals): Elimination {
  if (f.degree * target.prime > LIMITS.minimalDegree) throw tooHigh();
  const parts = splitBy(target, f).filter((part) => !part.isZero);
  const { prime } = target;
  const result =
    parts.length === 2 ? parts[0].pow(prime).sub(parts[1].neg().pow(prime)) : symmetricFunctions(target, f)[prime];
  return { target, parts, result };
}

const valueAtRadicals = (f: Polynomial<Fraction>, x: R.RadicalSum, field: RadicalField): R.RadicalSum =>
  f.map(field.formal, R.fromRational).evaluate(x);

/** Frees x − α of its radicals one by one, and takes the irreducible factor of which α is a root. */
export function minimalPolynomial(alpha: R.RadicalSum, field: RadicalField): MinimalPolynomial {
  if (R.hasIndependentRadicals(alpha) && !basisOf(alpha, LIMITS.minimalDegree)) throw tooHigh();
  const eliminations: Elimination[] = [];
  let f = withWholeCoefficients(new Polynomial(field.formal, [field.neg(alpha), field.one]));
  for (let target = nextTarget(f); target; target = nextTarget(f)) {
    eliminations.push(eliminate(target, f));
    f = withWholeCoefficients(eliminations[eliminations.length - 1].result);
  }
  const rational = f.map(Q, (c) => R.toRational(c) as Fraction);
  // With independent radicals every root is a conjugate of α, so this is a power of the minimal polynomial.
  const factorization = R.hasIndependentRadicals(alpha) ? squarefree(rational) : factorize(rational);
  const vanishing = factorization.factors.find(({ factor }) => field.isZero(valueAtRadicals(factor, alpha, field)));
  verify(vanishing !== undefined, 'the number is a root of its minimal polynomial');
  return { eliminations, rational, factorization, minimal: vanishing.factor };
}
