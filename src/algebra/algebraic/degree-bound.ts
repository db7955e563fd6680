import type Fraction from 'fraction.js';
import { gcd, lcm } from '../integers/integers.js';
import { totientBound, trialDivide } from '../primes/primes.js';

/** A root of unity of this order, or a principal root. The same radicand is always the same object. */
export type Adjoined =
  { readonly order: bigint } | { readonly radicand: { readonly rational?: Fraction }; readonly index: number };

/** The principal roots of one number are powers of the root whose index is the lcm of theirs. */
function degreeOfRoots(roots: readonly (readonly [radicand: unknown, index: bigint])[]): number {
  const indices = new Map<unknown, bigint>();
  for (const [radicand, index] of roots) indices.set(radicand, lcm(indices.get(radicand) ?? 1n, index));
  return [...indices.values()].reduce((degree, index) => degree * Number(index), 1);
}

/** A root of a positive rational as a product of powers of roots of primes: √6 lies in Q(√2, √3). */
function rootsOfPrimes({ n, d }: Fraction, index: bigint): [prime: bigint, index: bigint][] {
  return [n, d].flatMap((side) => {
    const { powers, rest } = trialDivide(side);
    if (rest > 1n) powers.set(rest, 1);
    return [...powers].map(([prime, exponent]): [bigint, bigint] => [prime, index / gcd(index, BigInt(exponent))]);
  });
}

/** At least the degree over Q of the field that these numbers make. */
export function degreeBound(adjoined: Iterable<Adjoined>): number {
  let order = 1n;
  const nested: [unknown, bigint][] = [];
  const flat: [Fraction, bigint][] = [];
  for (const number of adjoined) {
    if ('order' in number) order = lcm(order, number.order);
    else if (number.radicand.rational) flat.push([number.radicand.rational, BigInt(number.index)]);
    else nested.push([number.radicand, BigInt(number.index)]);
  }
  const ofPrimes = flat.flatMap(([radicand, index]) => rootsOfPrimes(radicand, index));
  return Number(totientBound(order)) * degreeOfRoots(nested) * Math.min(degreeOfRoots(flat), degreeOfRoots(ofPrimes));
}
