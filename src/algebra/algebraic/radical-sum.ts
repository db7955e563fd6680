import type Fraction from 'fraction.js';
import { contentOf, Q } from '../fields/rationals.js';

/** What stands under a radical sign. Its powers are principal, so (−1)^q is cos qπ + i sin qπ. */
export interface Base {
  /** Lower than the rank of any base whose value holds this one. */
  readonly rank: number;
  /** `prime` is a positive prime; `positive` and `complex` are any other radicand. */
  readonly kind: 'minus-one' | 'prime' | 'positive' | 'complex';
  readonly value: RadicalSum;
}

/** The exponent lies strictly between 0 and 1. */
export interface Power {
  readonly base: Base;
  readonly exponent: Fraction;
}

/** The powers come by increasing rank. */
export interface Term {
  readonly coefficient: Fraction;
  readonly powers: readonly Power[];
}

/** A sum of rational multiples of products of radicals, with like terms collected under one key. */
export type RadicalSum = ReadonlyMap<string, Term>;

const keyOf = (powers: readonly Power[]): string =>
  powers.map(({ base, exponent }) => `${base.rank}^${exponent.n}/${exponent.d}`).join();

export function collect(terms: Iterable<Term>): RadicalSum {
  const sum = new Map<string, Term>();
  for (const term of terms) {
    const key = keyOf(term.powers);
    const like = sum.get(key);
    const coefficient = like ? like.coefficient.add(term.coefficient) : term.coefficient;
    if (coefficient.n === 0n) sum.delete(key);
    else sum.set(key, { coefficient, powers: term.powers });
  }
  return sum;
}

export const termsOf = (x: RadicalSum): Term[] => [...x.values()];
export const fromRational = (coefficient: Fraction): RadicalSum => collect([{ coefficient, powers: [] }]);

export const toRational = (x: RadicalSum): Fraction | undefined =>
  x.size === 0 ? Q.zero : x.size === 1 ? x.get('')?.coefficient : undefined;

export const add = (x: RadicalSum, y: RadicalSum): RadicalSum =>
  x.size === 0 ? y : y.size === 0 ? x : collect([...x.values(), ...y.values()]);

export const scale = (x: RadicalSum, factor: Fraction): RadicalSum =>
  collect(termsOf(x).map(({ coefficient, powers }) => ({ coefficient: coefficient.mul(factor), powers })));

/** The positive c for which the sums over c have coprime whole coefficients. */
export const contentIn = (sums: readonly RadicalSum[]): Fraction =>
  contentOf(sums.flatMap(termsOf).map(({ coefficient }) => coefficient));

export const MINUS_ONE: Base = { rank: 0, kind: 'minus-one', value: fromRational(Q.one.neg()) };

function multiplyTerms(a: Term, b: Term): Term[] {
  const powers: Power[] = [];
  const carried: RadicalSum[] = [];
  let coefficient = a.coefficient.mul(b.coefficient);
  let k = 0;
  for (const power of a.powers) {
    const { base } = power;
    while (k < b.powers.length && b.powers[k].base.rank < base.rank) powers.push(b.powers[k++]);
    const total = b.powers[k]?.base === base ? power.exponent.add(b.powers[k++].exponent) : power.exponent;
    const isCarried = total.n >= total.d;
    if (total.d > 1n) powers.push({ base, exponent: isCarried ? total.sub(Q.one) : total });
    if (!isCarried) continue;
    const value = toRational(base.value);
    if (value) coefficient = coefficient.mul(value);
    else carried.push(base.value);
  }
  const term = { coefficient, powers: [...powers, ...b.powers.slice(k)] };
  return carried.length === 0 ? [term] : termsOf(carried.reduce(mul, collect([term])));
}

export function mul(x: RadicalSum, y: RadicalSum): RadicalSum {
  const products: Term[] = [];
  for (const a of x.values()) for (const b of y.values()) products.push(...multiplyTerms(a, b));
  return collect(products);
}

/** The bases that the sums are made of, those under other radicals included. */
function basesOf(sums: readonly RadicalSum[], found = new Set<Base>()): Set<Base> {
  for (const { base } of sums.flatMap(termsOf).flatMap(({ powers }) => powers)) {
    if (!found.has(base)) basesOf([base.value], found.add(base));
  }
  return found;
}

export const exponentIn = ({ powers }: Term, base: Base): Fraction =>
  powers.find((power) => power.base === base)?.exponent ?? Q.zero;

/** Whether the only radicals are i and real roots of primes. These are linearly independent over Q (Besicovitch). */
export const hasIndependentRadicals = (x: RadicalSum): boolean =>
  termsOf(x).every(({ powers }) =>
    powers.every(({ base, exponent }) => base.kind === 'prime' || (base === MINUS_ONE && exponent.d === 2n)),
  );

/** Whether it holds a root of unity other than ±1 and ±i. */
export const hasRootsOfUnity = (x: RadicalSum): boolean =>
  termsOf(x).some((term) => exponentIn(term, MINUS_ONE).d > 2n);

/** Whether it holds a root of a number that is not real on its face. */
export const hasComplexRoots = (x: RadicalSum): boolean => [...basesOf([x])].some(({ kind }) => kind === 'complex');

/** Whether it is real on its face. */
export const isReal = (x: RadicalSum): boolean =>
  termsOf(x).every(({ powers }) => powers.every(({ base }) => base.kind === 'prime' || base.kind === 'positive'));
