import type Fraction from 'fraction.js';
import { LIMITS } from '../../limits.js';
import { factorByHand } from '../factoring/by-hand.js';
import { deflate, exponentStep, lowestPower } from '../factoring/exponents.js';
import { type Power, tidy } from '../factoring/factorization.js';
import { factorize } from '../factoring/factorize.js';
import { quadraticDiscriminant } from '../factoring/quadratic.js';
import { type RootSearch, searchRationalRoots } from '../factoring/rational-roots.js';
import { squarefreePart } from '../factoring/squarefree.js';
import { rationalRoot } from '../fields/rationals.js';
import * as S from '../fields/surd.js';
import { SurdField } from '../fields/surd-field.js';
import { checkRootCount } from '../numeric/certified-roots.js';
import { overRationals, type SurdPolynomial } from '../polynomials/coefficients.js';
import type { Polynomial } from '../polynomials/polynomial.js';
import { asPartOfBinomial, mayHideRoot, solveBinomial, solveRealBinomial } from './binomial.js';
import { ClosedForm } from './closed-form.js';
import { cardano, hasThreeRealRoots, trigonometric } from './cubic.js';
import type { Derivation, Planner, Product } from './derivation.js';
import { overSurds, rootsInField, solveLinear, solveQuadratic } from './elementary.js';
import { solveNumerically } from './locate.js';
import { byUndetermined, euler, ferrari, fittingTrials, generalFerrari, hasSurdRoots } from './quartic.js';
import { asReciprocal, byDepressing, byPower, depressed } from './substitutions.js';

export type Method = 'cardano' | 'trig' | 'ferrari' | 'euler' | 'coefficients';

export interface Wishes {
  /** Used wherever it applies. */
  readonly method?: Method;
  /** Allows leaving out roots outside this field; some may still be there. */
  readonly over?: 'Q' | 'R' | 'C';
}

const LETTERS = ['t', 'y', 'z', 'w', 's', 'v', 'h', 'b', 'c', 'd'];

/** Past this, t = x + k/x leads to an equation that has no formula of its own. */
const MAX_RECIPROCAL_DEGREE = 8;
const MAX_DEGREE_BY_HAND = 16;

/** The methods that solve f as it stands. */
export function methodsFor(f: SurdPolynomial): Method[] {
  if (f.degree === 3) return hasThreeRealRoots(depressed(f)) ? ['cardano', 'trig'] : ['cardano'];
  if (f.degree !== 4) return [];
  // With a linear factor and an irreducible cubic one, the formulas would bury the plain root in radicals.
  if (!hasSurdRoots(overSurds(f.monic()))) return rootsInField(f).length === 0 ? ['ferrari', 'euler'] : [];
  return fittingTrials(f) ? ['ferrari', 'euler', 'coefficients'] : ['ferrari', 'euler'];
}

/** A rational factor gets a tower of its own, so that the radicals of many factors do not pile up. */
export const apart = (f: Polynomial<S.Surd>): SurdPolynomial =>
  overSurds(f.coefficients.every(S.isRational) ? f.map(new SurdField(), (c) => c) : f);

/** A quadratic in x^k whose roots cannot hide a simpler factor: k is 2, or they are rational. */
function isPlainTrinomial(f: SurdPolynomial): boolean {
  const step = exponentStep(f);
  if (f.degree !== 2 * step) return false;
  const g = overRationals(deflate(f, step));
  return step === 2 || (g !== undefined && rationalRoot(quadraticDiscriminant(g)) !== undefined);
}

/** Leaves a quadratic to its formula, unless that would part a multiple root from its other copies. */
function searchDownToQuadratic(f: Polynomial<Fraction>): RootSearch {
  const search = searchRationalRoots(f, { downTo: 2 });
  return search.roots.some(({ value }) => S.isZero(search.rest.evaluate(value))) ? searchRationalRoots(f) : search;
}

/** Chooses a method for each equation in the order in which the course tries them. */
class Plan implements Planner {
  constructor(
    private readonly wishes: Wishes,
    private readonly usedLetters: Set<string>,
  ) {}

  freshLetter(...preferred: string[]): string {
    const letter = [...preferred, ...LETTERS].find((name) => !this.usedLetters.has(name)) ?? preferred[0];
    this.usedLetters.add(letter);
    return letter;
  }

  solve(f: SurdPolynomial): Derivation {
    const direct = this.byWish(f) ?? this.atSight(f);
    if (direct) return direct;
    const overQ = overRationals(f);
    if (overQ === undefined) return this.byFactoring(f);
    const search = this.wishes.over === 'Q' ? searchRationalRoots(overQ) : searchDownToQuadratic(overQ);
    const found = search.roots.map(({ value, multiplicity }) => ({ value: new ClosedForm(value), multiplicity }));
    const left = overSurds(f.with(tidy(search.rest).coefficients));
    if (left.degree === 0 || this.wishes.over === 'Q') return { kind: 'rational', f, search, roots: found };
    const rest = this.byWish(left) ?? this.atSight(left) ?? this.byFactoring(left);
    return { kind: 'rational', f, search, rest, roots: [...found, ...rest.roots] };
  }

  solveIrreducible(f: SurdPolynomial): Derivation {
    if (f.degree <= 2) return f.degree === 1 ? solveLinear(f) : solveQuadratic(f);
    return this.byWish(f) ?? (f.terms().length === 2 ? this.binomial(f) : this.byFormulas(f));
  }

  /** Auxiliary equations need all their roots, and any method will do for them. */
  private get auxiliary(): Plan {
    return new Plan({}, this.usedLetters);
  }

  private byWish(f: SurdPolynomial): Derivation | undefined {
    const { method } = this.wishes;
    if (method === undefined) return undefined;
    if (method === 'cardano' || method === 'trig') return f.degree === 3 ? this.cubic(f, method) : undefined;
    if (!methodsFor(f).includes(method)) return undefined;
    if (method === 'coefficients') return byUndetermined(f);
    return method === 'ferrari' ? this.quartic(f) : byDepressing(f, this, (g) => euler(g, this.auxiliary));
  }

  /** The shapes that need no search for factors. */
  private atSight(f: SurdPolynomial): Derivation | undefined {
    if (f.degree <= 1) return f.degree === 1 ? solveLinear(f) : { kind: 'constant', f, roots: [] };
    const zeros = lowestPower(f);
    if (zeros > 0) {
      const rest = overSurds(f.with(f.coefficients.slice(zeros)));
      const power = { solution: solveLinear(overSurds(f.monomial(f.field.one, 1))), multiplicity: zeros };
      return productOf(f, 'common-factor', [
        power,
        ...(rest.degree > 0 ? [{ solution: this.solve(rest), multiplicity: 1 }] : []),
      ]);
    }
    if (f.degree === 2) return solveQuadratic(f);
    if (this.wishes.over === 'Q') return undefined;
    if (f.terms().length === 2 && !mayHideRoot(f)) return this.binomial(f);
    if (!isPlainTrinomial(f)) return undefined;
    checkRootCount(f.degree);
    return byPower(f, f.degree / 2, this.auxiliary);
  }

  private binomial(f: SurdPolynomial): Derivation {
    if (this.wishes.over === 'R' && f.monic().coefficients.every(S.isReal)) return solveRealBinomial(f);
    checkRootCount(f.degree);
    return solveBinomial(f);
  }

  private byFactoring(f: SurdPolynomial): Derivation {
    if (f.degree > LIMITS.numericDegree) checkRootCount(squarefreePart(f).degree);
    const { factors } = factorize(f);
    const isSquarefree = factors.every(({ multiplicity }) => multiplicity === 1);
    if (isSquarefree && factors.length === 1) return this.solveIrreducible(f);
    // Here the formulas show how the factors are found, which is more than quoting them would.
    if (f.degree === 4 && isSquarefree && factors.every(({ factor }) => factor.degree === 2)) return this.byFormulas(f);
    const isReducedCubic = f.degree === 3 && S.isZero(f.coefficient(2)) && !S.isZero(f.coefficient(1));
    if (isReducedCubic && !f.coefficients.every(S.isReal)) return this.cubic(f, 'cardano');
    const solved = ({ factor, multiplicity }: Power<S.Surd>): Product['factors'][number] => ({
      solution: this.solveIrreducible(apart(tidy(factor))),
      multiplicity,
    });
    const byHand = f.degree <= MAX_DEGREE_BY_HAND && f.coefficients.every(S.isRational) ? factorByHand(f) : undefined;
    return { ...productOf(f, 'factoring', factors.map(solved)), byHand };
  }

  /** For a squarefree f of degree 3 or more with no root in its field. */
  private byFormulas(f: SurdPolynomial): Derivation {
    if (f.degree === 3) return this.cubic(f, 'trig');
    const step = exponentStep(f);
    const substituted =
      (step > 1 ? byPower(f, step, this.auxiliary) : undefined) ??
      (f.degree > 4 ? asPartOfBinomial(f) : undefined) ??
      (f.degree <= MAX_RECIPROCAL_DEGREE ? asReciprocal(f, this.auxiliary) : undefined);
    if (substituted) return substituted;
    if (f.degree === 4) return this.quartic(f);
    const hidesPower = step === 1 && exponentStep(depressed(f)) > 1;
    const shifted = hidesPower ? byDepressing(f, this, (g) => this.auxiliary.solveIrreducible(g)) : undefined;
    return shifted?.roots.length ? shifted : solveNumerically(f);
  }

  private cubic(f: SurdPolynomial, preferred: Method): Derivation {
    return byDepressing(f, this, (g) => {
      if (S.isZero(g.coefficient(1))) return this.auxiliary.solve(g);
      // With three real roots and none in the field, Cardano's cube roots are of complex numbers and cannot be extracted.
      const isTrigonometric = hasThreeRealRoots(g) && (preferred === 'trig' || rootsInField(g).length === 0);
      return isTrigonometric ? trigonometric(g) : cardano(g);
    });
  }

  private quartic(f: SurdPolynomial): Derivation {
    const monic = overSurds(f.monic());
    return hasSurdRoots(monic) ? ferrari(monic, this) : byDepressing(f, this, (g) => generalFerrari(g, this.auxiliary));
  }
}

export function productOf(f: SurdPolynomial, reason: Product['reason'], factors: Product['factors']): Product {
  const roots = factors.flatMap(({ solution, multiplicity }) =>
    solution.roots.map((root) => ({ ...root, multiplicity: root.multiplicity * multiplicity })),
  );
  return { kind: 'product', f, reason, factors, roots };
}

/** Solves f = 0 for f ≠ 0. Pass the result to `locateRoots` to have it verified and to get decimals. */
export const deriveRoots = (f: SurdPolynomial, wishes: Wishes = {}): Derivation =>
  new Plan(wishes, new Set([f.variable])).solve(f);
