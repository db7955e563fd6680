import type Fraction from 'fraction.js';
import { LIMITS } from '../../limits.js';
import { Refusal } from '../../refusal.js';
import { Q } from '../fields/rationals.js';
import { PrimeField } from '../fields/residues.js';
import { abs, floorRoot, mod } from '../integers/integers.js';
import { primitiveForm } from '../polynomials/coefficients.js';
import { Polynomial } from '../polynomials/polynomial.js';
import { SMALL_PRIMES } from '../primes/primes.js';
import { liftFactors } from './hensel.js';
import { type DegreeClass, degreeClasses, splitClass } from './over-residues.js';
import { isSquarefree } from './squarefree.js';

type Residues = Polynomial<bigint>;

/** A polynomial with whole coefficients modulo a prime that keeps its degree and keeps it squarefree. */
export interface Reduction {
  readonly image: Residues;
  readonly classes: readonly DegreeClass[];
  /** The degrees of the irreducible factors of the image. */
  readonly degrees: readonly number[];
}

/** The reductions of a squarefree polynomial, by increasing prime. */
export function* reductionsOf(whole: readonly bigint[], primes = SMALL_PRIMES): Generator<Reduction> {
  for (const prime of primes) {
    const image = Polynomial.fromIntegers(new PrimeField(prime), whole);
    if (image.degree < whole.length - 1 || !isSquarefree(image)) continue;
    const classes = degreeClasses(image.monic());
    const degrees = classes.flatMap(({ degree, product }) => new Array<number>(product.degree / degree).fill(degree));
    yield { image, classes, degrees };
  }
}

/** Bit k is set if some of the degrees add up to k. */
export const degreeSums = (degrees: readonly number[]): bigint =>
  degrees.reduce((sums, degree) => sums | (sums << BigInt(degree)), 1n);

/** With this few factors, trying their products costs less than trying another prime. */
const FEW_FACTORS = 8;
const PRIMES_TO_TRY = 5;

function bestReduction(whole: readonly bigint[]): Reduction {
  const tried: Reduction[] = [];
  for (const reduction of reductionsOf(whole)) {
    if (tried.push(reduction) === PRIMES_TO_TRY || reduction.degrees.length <= FEW_FACTORS) break;
  }
  if (tried.length === 0) throw new Refusal('limit', 'factoring-work');
  return tried.reduce((best, next) => (next.degrees.length < best.degrees.length ? next : best));
}

/** The first choice of `size` items that `accept` makes something of. */
function findChoice<T, R>(items: readonly T[], size: number, accept: (chosen: T[]) => R | undefined): R | undefined {
  const chosen: T[] = [];
  const extend = (from: number): R | undefined => {
    if (chosen.length === size) return accept(chosen);
    for (let k = from; k + size - chosen.length <= items.length; k++) {
      chosen.push(items[k]);
      const found = extend(k + 1);
      if (found) return found;
      chosen.pop();
    }
    return undefined;
  };
  return extend(0);
}

/** Finds the products of lifted factors that divide f over Z. `norm` bounds the roots' product and, with the degree, their sum. */
function recombine(f: Polynomial<Fraction>, lifted: Residues[], norm: bigint): Polynomial<Fraction>[] {
  const { primitive } = primitiveForm(f);
  const leading = primitive[f.degree];
  const modulus = lifted[0].field.characteristic;
  const centred = (n: bigint): bigint => mod(n + modulus / 2n, modulus) - modulus / 2n;
  const factors: Polynomial<Fraction>[] = [];
  let [rest, trials] = [f, 0];

  const divisorFrom = (chosen: Residues[]): Polynomial<Fraction> | undefined => {
    if (++trials > LIMITS.factoringTrials) throw new Refusal('limit', 'factoring-work');
    // Two coefficients rule out nearly every choice before anything is multiplied out.
    const second = centred(leading * chosen.reduce((sum, g) => sum + g.coefficients[g.degree - 1], 0n));
    if (abs(second) > BigInt(f.degree) * norm) return undefined;
    const last = centred(chosen.reduce((product, g) => (product * g.coefficients[0]) % modulus, leading));
    if (last === 0n ? primitive[0] !== 0n : (leading * primitive[0]) % last !== 0n) return undefined;
    const { coefficients } = chosen.reduce((product, g) => product.mul(g));
    const whole = coefficients.map((c) => centred(c * leading));
    const candidate = Polynomial.fromIntegers(Q, whole, f.variable).monic();
    if (!rest.mod(candidate).isZero) return undefined;
    lifted = lifted.filter((g) => !chosen.includes(g));
    return candidate;
  };

  for (let size = 1; 2 * size <= lifted.length; ) {
    const divisor = findChoice(lifted, size, divisorFrom);
    if (divisor) {
      factors.push(divisor);
      rest = rest.divideExactly(divisor);
    } else size++;
  }
  return [...factors, rest.monic()];
}

export interface LiftedFactoring {
  /** The monic irreducible factors modulo the prime that was used. */
  readonly modular: readonly Residues[];
  /** The monic irreducible factors over Q. */
  readonly factors: Polynomial<Fraction>[];
}

/** Zassenhaus's algorithm for a squarefree f: factors modulo a prime, lifts past Mignotte's bound and recombines. */
export function zassenhaus(f: Polynomial<Fraction>): LiftedFactoring {
  if (f.degree > LIMITS.factoringDegree)
    throw new Refusal('limit', 'factoring-degree', { limit: LIMITS.factoringDegree });
  const { primitive } = primitiveForm(f);
  const modular = bestReduction(primitive)
    .classes.flatMap(splitClass)
    .map((factor) => factor.inVariable(f.variable));
  if (modular.length === 1) return { modular, factors: [f.monic()] };
  const norm = floorRoot(primitive.reduce((sum, c) => sum + c * c, 0n)) + 1n;
  return { modular, factors: recombine(f, liftFactors(primitive, modular, norm << BigInt(f.degree + 1)), norm) };
}
