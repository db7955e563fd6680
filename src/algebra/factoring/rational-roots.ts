import type Fraction from 'fraction.js';
import { Effort } from '../cost/effort.js';
import { type HornerRow, horner } from '../division/horner.js';
import { numeratorOf, Q, rational } from '../fields/rationals.js';
import { abs, gcd } from '../integers/integers.js';
import { primitiveForm } from '../polynomials/coefficients.js';
import { Polynomial } from '../polynomials/polynomial.js';
import { divisorCount, divisorsOf, findPrimeFactors, productOfPowers } from '../primes/factoring.js';

import { lowestPower } from './exponents.js';
import { factorize } from './factorize.js';

type Rationals = Polynomial<Fraction>;

/** The fractions ±p/q in lowest terms, where p divides the constant term and q the leading coefficient. */
export interface Candidates {
  readonly numerators: readonly bigint[];
  readonly denominators: readonly bigint[];
  readonly values: readonly Fraction[];
}

/** A root p/q of g makes q − p divide g(1) and q + p divide g(−1). */
export interface Sieve {
  /** What is left once the roots ±1 are divided out. */
  readonly polynomial: Rationals;
  readonly atOne: bigint;
  readonly atMinusOne: bigint;
  readonly tests: readonly { value: Fraction; dividesAtOne: boolean; dividesAtMinusOne: boolean }[];
  readonly survivors: readonly Fraction[];
}

export interface RootSearch {
  /** f = content · x^zeros · whole, where `whole` has coprime whole coefficients. */
  readonly polynomial: Rationals;
  readonly content: Fraction;
  readonly zeros: number;
  readonly whole: Rationals;
  /** Left out where there are too many to go through; the roots then come from the factorization. */
  readonly candidates?: Candidates;
  readonly sieve?: Sieve;
  /** Horner's scheme. Each row divides the quotient of the last row that left nothing. */
  readonly rows: readonly HornerRow<Fraction>[];
  /** False if the rows leave out the trials that failed. */
  readonly showsFailures: boolean;
  readonly roots: readonly { value: Fraction; multiplicity: number }[];
  /** `whole` divided by each x − root. It has no rational root unless its degree is `downTo` or less. */
  readonly rest: Rationals;
}

export interface SearchOptions {
  /** Stop once the quotient has this degree: 2 leaves a quadratic to its formula. */
  readonly downTo?: number;
  /** Sieve only if there are more candidates than this. */
  readonly sieveAbove?: number;
}

const MAX_CANDIDATES = 4000;
const QUICK_EFFORT = 20_000;
const MAX_TRIALS = 14;
/** A search that ends within so many trials after ±1 is shorter without the sieve. */
const FIRST_TRIALS = 4;
const MAX_DEGREE_OF_TRIALS = 24;
const UNITS = [Q.one, Q.neg(Q.one)];

/** The positive divisors of n ≠ 0, if they are quick to find and no more than `most`. */
export function fewDivisors(n: bigint, most: number): bigint[] | undefined {
  const primes = [...findPrimeFactors(n, new Effort(QUICK_EFFORT))];
  return productOfPowers(primes) === abs(n) && divisorCount(primes) <= most ? divisorsOf(primes) : undefined;
}

function candidatesOf(f: Rationals): Candidates | undefined {
  const numerators = fewDivisors(f.coefficient(0).n, MAX_CANDIDATES / 2);
  const denominators = numerators && fewDivisors(f.leading.n, MAX_CANDIDATES / 2 / numerators.length);
  if (!numerators || !denominators) return undefined;
  const values = denominators.flatMap((q) =>
    numerators.filter((p) => gcd(p, q) === 1n).flatMap((p) => [rational(p, q), rational(-p, q)]),
  );
  return { numerators, denominators, values };
}

function sift(g: Rationals, values: readonly Fraction[]): Sieve {
  const [atOne, atMinusOne] = UNITS.map((unit) => numeratorOf(g.evaluate(unit)));
  const tests = values.map((value) => ({
    value,
    dividesAtOne: atOne % (value.d - numeratorOf(value)) === 0n,
    dividesAtMinusOne: atMinusOne % (value.d + numeratorOf(value)) === 0n,
  }));
  const survivors = tests.filter((test) => test.dividesAtOne && test.dividesAtMinusOne).map((test) => test.value);
  return { polynomial: g, atOne, atMinusOne, tests, survivors };
}

/** By Gauss's lemma the quotient by qx − p is whole, so the first fraction in Horner's row rules p/q out. */
function isRoot(whole: readonly bigint[], value: Fraction): boolean {
  let carry = 0n;
  for (let k = whole.length - 1; k > 0; k--) {
    if ((carry + whole[k]) % value.d !== 0n) return false;
    carry = ((carry + whole[k]) / value.d) * numeratorOf(value);
  }
  return carry + whole[0] === 0n;
}

/** Finds the rational roots of f ≠ 0 as one does by hand: candidates, the sieve by f(1) and f(−1), Horner's scheme. */
export function searchRationalRoots(f: Rationals, { downTo = 0, sieveAbove = 6 }: SearchOptions = {}): RootSearch {
  const zeros = lowestPower(f);
  const { content, primitive } = primitiveForm(f.with(f.coefficients.slice(zeros)));
  const whole = Polynomial.fromIntegers(Q, primitive, f.variable);
  const roots = zeros > 0 ? [{ value: Q.zero, multiplicity: zeros }] : [];
  const rows: HornerRow<Fraction>[] = [];
  let [rest, integers] = [whole, primitive];

  const tryAll = (values: readonly Fraction[], showFailures: boolean): void => {
    for (const value of values) {
      let multiplicity = 0;
      while (rest.degree > downTo && integers[0] % value.n === 0n && integers[rest.degree] % value.d === 0n) {
        const isFound = isRoot(integers, value);
        if (isFound || (showFailures && rest.degree > 1)) rows.push(horner(rest, value));
        if (!isFound) break;
        rest = rows[rows.length - 1].quotient;
        integers = primitiveForm(rest).primitive;
        multiplicity++;
      }
      if (multiplicity > 0) roots.push({ value, multiplicity });
    }
  };

  const candidates = candidatesOf(whole);
  const isShort = whole.degree <= MAX_DEGREE_OF_TRIALS;
  let values = candidates?.values.slice(UNITS.length) ?? [];
  if (candidates) tryAll(UNITS, isShort);
  else {
    const linear = factorize(whole).factors.filter(({ factor }) => factor.degree === 1);
    values = linear.map(({ factor }) => factor.coefficient(0).neg());
  }
  const first = values.slice(0, FIRST_TRIALS);
  const endsAtOnce = downTo > 0 && first.filter((value) => isRoot(integers, value)).length >= rest.degree - downTo;
  if (endsAtOnce) values = first;
  const needsSieve =
    !endsAtOnce && candidates && candidates.values.length > sieveAbove && rest.degree > Math.max(downTo, 1);
  const sieve = needsSieve ? sift(rest, values) : undefined;
  const trials = sieve?.survivors ?? values;
  const showsFailures = candidates !== undefined && isShort && trials.length <= MAX_TRIALS;
  tryAll(trials, showsFailures);
  return { polynomial: f, content, zeros, whole, candidates, sieve, rows, showsFailures, roots, rest };
}
