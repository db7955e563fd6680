import type Fraction from 'fraction.js';
import { LIMITS } from '../../limits.js';
import { Refusal } from '../../refusal.js';
import * as E from '../expressions/expression.js';
import { gcd, lcm } from '../integers/integers.js';
import { Polynomial } from '../polynomials/polynomial.js';
import { isPrime, trialDivide } from '../primes/primes.js';
import { ExtensionField } from './extension.js';
import { type Field, productOf, raise } from './field.js';
import { numeratorOf, rational } from './rationals.js';
import type { Surd } from './surd.js';
import type { SurdField } from './surd-field.js';

/** A root of odd index of a rational number, such as ∛2. */
export interface OddRoot {
  readonly radicand: Fraction;
  readonly index: number;
}

export interface OddRootField {
  readonly field: Field<unknown>;
  fromSurd(value: Surd): unknown;
  /** One of the roots that the field was made for. */
  root(root: OddRoot): unknown;
}

/** |value| as a product of powers of primes. */
function primePowers(value: Fraction): [prime: bigint, exponent: number][] {
  return [value.n, value.d].flatMap((side, isDenominator) => {
    const { powers, rest } = trialDivide(side);
    if (rest > 1n && !isPrime(rest)) throw new Refusal('limit', 'odd-roots');
    if (rest > 1n) powers.set(rest, 1);
    return [...powers].map(([prime, exponent]): [bigint, number] => [prime, isDenominator ? -exponent : exponent]);
  });
}

/**
 * Adds odd roots to a tower of square roots, one prime at a time: ∛12 = (∛2)² · ∛3.
 * Roots of distinct primes are independent (Besicovitch), and an odd degree is coprime to the tower's,
 * so each xⁿ − p stays irreducible.
 */
export function adjoinOddRoots(surds: SurdField, roots: readonly OddRoot[]): OddRootField {
  const indices = new Map<bigint, bigint>();
  for (const { radicand, index } of roots) {
    for (const [prime, exponent] of primePowers(radicand)) {
      indices.set(prime, lcm(indices.get(prime) ?? 1n, BigInt(index) / gcd(BigInt(index), BigInt(exponent))));
    }
  }
  if ([...indices.values()].reduce((a, b) => a * b, 1n) > LIMITS.oddRootDegree) throw new Refusal('limit', 'odd-roots');

  let field: Field<unknown> = surds;
  let fromSurd = (value: Surd): unknown => value;
  const generators = new Map<bigint, unknown>();
  for (const [prime, index] of [...indices].sort(([a], [b]) => (a < b ? -1 : 1))) {
    if (index === 1n) {
      generators.set(prime, field.fromRational(rational(prime)));
      continue;
    }
    const minimal = Polynomial.fromIntegers(field, [-prime, ...new Array<number>(Number(index) - 1).fill(0), 1]);
    const extension = new ExtensionField(minimal, (k) => {
      const common = gcd(BigInt(k), index);
      return E.root(E.integer(prime ** (BigInt(k) / common)), Number(index / common));
    });
    for (const [other, generator] of generators) generators.set(other, extension.constant(generator));
    generators.set(prime, extension.generator);
    const below = fromSurd;
    fromSurd = (value) => extension.constant(below(value));
    field = extension;
  }

  const root = ({ radicand, index }: OddRoot): unknown => {
    if (numeratorOf(radicand) === 0n) return field.zero;
    const factors = primePowers(radicand).map(([prime, exponent]) =>
      raise(field, generators.get(prime), (exponent * Number(indices.get(prime))) / index),
    );
    return productOf(field, [field.fromRational(rational(radicand.s)), ...factors]);
  };
  return { field, fromSurd, root };
}
