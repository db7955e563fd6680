import type Fraction from 'fraction.js';
import { LIMITS } from '../../limits.js';
import { Q } from '../fields/rationals.js';
import { Polynomial } from '../polynomials/polynomial.js';
import { cyclotomic, cyclotomicOrders } from './cyclotomic.js';
import { deflate, exponentStep, inflate } from './exponents.js';
import { inFieldOf } from './factorization.js';
import { factorize } from './factorize.js';
import { repeatedFactors } from './identities.js';
import { byEisenstein, byReduction } from './irreducibility.js';
import { irreducibleParts, type Knowledge, type Method, type Move, type Poly, partOf } from './moves.js';
import { CYCLOTOMIC_FROM_DEGREE } from './over-rationals.js';
import { quarticTrials } from './quartic.js';
import { searchRationalRoots } from './rational-roots.js';
import { zassenhaus } from './zassenhaus.js';

type Rationals = Polynomial<Fraction>;

/** For a quartic, undetermined coefficients are simpler than a reduction modulo a prime past 3. */
const PRIMES_FOR_QUARTICS = 2;
const PRIMES_FOR_PROOFS = 6;

function rationalRoots(f: Poly, whole: Rationals): Move {
  const search = searchRationalRoots(whole, { downTo: 2 });
  const linear = search.roots.map(({ value, multiplicity }) => ({
    factor: f.linear(f.field.fromRational(value)),
    multiplicity,
  }));
  const parts = [...linear, partOf(inFieldOf(f, search.rest), 'rootless')];
  return { kind: 'rational-roots', polynomial: f, search, parts };
}

function undetermined(f: Poly, whole: Rationals): Move | undefined {
  const trials = f.degree === 4 ? quarticTrials(whole) : undefined;
  if (!trials) return undefined;
  const { m, n, b, d, middle, fits } = trials[trials.length - 1];
  const quadratic = (...coefficients: bigint[]): Poly => Polynomial.fromIntegers(f.field, coefficients, f.variable);
  const factors = fits && middle ? [quadratic(b, middle.a, m), quadratic(d, middle.c, n)] : [f];
  return { kind: 'undetermined', polynomial: f, whole, trials, parts: irreducibleParts(factors) };
}

function substitution(f: Poly): Move | undefined {
  const step = exponentStep(f);
  if (step === 1) return undefined;
  const inner = deflate(f, step);
  const { factors } = factorize(inner);
  const parts = factors.map((power) => ({ ...power, factor: inflate(power.factor, step), known: 'rootless' as const }));
  return factors.length > 1 ? { kind: 'substitution', polynomial: f, step, inner, factors, parts } : undefined;
}

function cyclotomicDivisors(f: Poly, whole: Rationals): Move | undefined {
  if (f.degree < CYCLOTOMIC_FROM_DEGREE || f.degree > LIMITS.factoringDegree) return undefined;
  const orders = cyclotomicOrders(whole);
  if (orders.length === 0) return undefined;
  const factors = orders.map((order) => inFieldOf(f, cyclotomic(order, f.variable)));
  const rest = factors.reduce((quotient, factor) => quotient.divideExactly(factor), f);
  const parts = [...irreducibleParts(factors), ...(rest.degree > 0 ? [partOf(rest, 'rootless')] : [])];
  return { kind: 'cyclotomic', polynomial: f, orders, parts };
}

function lifting(f: Poly, whole: Rationals): Move {
  const { modular, factors } = zassenhaus(whole);
  const parts = irreducibleParts(factors.map((factor) => inFieldOf(f, factor)));
  return { kind: 'lifting', polynomial: f, modular, parts };
}

/** The next move over Q for a tidy f of degree 3 or more that no identity splits. */
export function rationalMove(f: Poly, known: Knowledge | undefined, wantsProof: boolean): Move {
  const whole = f.map(Q, (c) => f.field.toRational(c) as Fraction);
  const proved = (method: Method | undefined): Move | undefined =>
    method && { ...method, polynomial: f, parts: irreducibleParts([f]) };
  if (f.degree === 3 && known) return { kind: 'no-roots', polynomial: f, parts: irreducibleParts([f]) };

  // A binomial with a rational root would have been split by an identity.
  const search = known || (!wantsProof && f.terms().length === 2) ? undefined : rationalRoots(f, whole);
  if (search && (f.degree === 3 || search.parts.length > 1 || !wantsProof)) return search;
  // These proofs stand alone, so a search that found nothing is not worth showing before them.
  const primeCount = f.degree === 4 ? PRIMES_FOR_QUARTICS : PRIMES_FOR_PROOFS;
  return (
    proved(byEisenstein(whole) ?? (wantsProof ? byReduction(whole, primeCount) : undefined)) ??
    search ??
    repeatedFactors(f) ??
    undetermined(f, whole) ??
    cyclotomicDivisors(f, whole) ??
    substitution(f) ??
    lifting(f, whole)
  );
}
