import type Fraction from 'fraction.js';
import { shift } from '../../../src/algebra/division/horner.js';
import { factorize } from '../../../src/algebra/factoring/factorize.js';
import { Q, rational } from '../../../src/algebra/fields/rationals.js';
import { Polynomial } from '../../../src/algebra/polynomials/polynomial.js';
import { plain } from '../../../src/notation/plain.js';
import type { Random } from '../../../src/solution/random.js';
import type { Level } from '../../../src/solution/solver.js';

type Rationals = Polynomial<Fraction>;

const polynomial = (...coefficients: number[]): Rationals => Polynomial.fromIntegers(Q, coefficients.toReversed());

const product = (...factors: Rationals[]): string => plain(factors.reduce((a, b) => a.mul(b)));

/** x − r for different whole r ≠ 0. */
const linears = (random: Random, count: number, bound: number): Rationals[] =>
  random.distinct(count, -bound, bound - 1).map((r) => polynomial(1, r < 0 ? r : r + 1));

/** qx − p for a fraction p/q in lowest terms. */
function fractional(random: Random, q: number): Rationals {
  const p = random.pick([1, 2, 3, 5].filter((n) => n % q !== 0));
  return polynomial(q, p * random.nonZero(1));
}

function irreducibleOf(random: Random, degree: number, bound: number): Rationals {
  for (;;) {
    const middle = Array.from({ length: degree - 1 }, () => random.integer(-bound, bound));
    const f = polynomial(1, ...middle, random.nonZero(bound));
    if (factorize(f).factors[0].factor.degree === degree) return f;
  }
}

/** A cubic with a whole root; a quartic with a fractional root; a quartic with no rational root. */
export function factorExercise(random: Random, level: Level): string {
  if (level === 1) return product(...linears(random, 1, 4), irreducibleOf(random, 2, 5));
  if (level === 2)
    return product(...linears(random, 1, 3), fractional(random, random.integer(2, 3)), irreducibleOf(random, 2, 3));
  return product(irreducibleOf(random, 2, 3), irreducibleOf(random, 2, 5));
}

export function squarefreeExercise(random: Random, level: Level): string {
  const [a, b] = linears(random, 2, level === 1 ? 6 : 4);
  if (level === 1) return product(a.pow(2), b);
  if (level === 2) return random.pick([product(a.pow(3), b.pow(2)), product(a.pow(3), irreducibleOf(random, 2, 3))]);
  return product(irreducibleOf(random, 2, 2).pow(2), random.pick([a.pow(3), a.pow(2).mul(b)]));
}

export function rationalRootsExercise(random: Random, level: Level): string {
  if (level === 1) return product(...linears(random, 3, 5));
  const [a, b] = linears(random, 2, 3);
  if (level === 2) return product(a, fractional(random, random.integer(2, 3)), irreducibleOf(random, 2, 2));
  return product(b, fractional(random, 2), fractional(random, 3), irreducibleOf(random, 2, 2));
}

function eisensteinPolynomial(random: Random, degree: number, prime: number, bound: number): Rationals {
  const middle = Array.from({ length: degree - 1 }, () => prime * random.integer(-bound, bound));
  return polynomial(1, ...middle, prime * random.pick([1, -1, prime + 1, -prime - 1]));
}

/** Half are irreducible: by roots, by Eisenstein's criterion, by the criterion after a shift. */
export function irreducibleExercise(random: Random, level: Level): string {
  const isIrreducible = random.pick([true, false]);
  const [linear] = linears(random, 1, 3);
  if (level === 1)
    return isIrreducible ? plain(irreducibleOf(random, 3, 6)) : product(linear, irreducibleOf(random, 2, 3));
  if (level === 2)
    return isIrreducible
      ? plain(eisensteinPolynomial(random, 5, random.pick([2, 3, 5]), 3))
      : product(linear, irreducibleOf(random, 4, 4));
  return isIrreducible
    ? plain(shift(eisensteinPolynomial(random, 4, random.pick([2, 3]), 1), rational(random.nonZero(1))))
    : product(irreducibleOf(random, 2, 3), irreducibleOf(random, 2, 3));
}
