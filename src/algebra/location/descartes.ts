import { lowestPower } from '../factoring/exponents.js';
import { descartesBound, type RealPolynomial, reflected } from './real-numbers.js';

/** The numbers of roots, with multiplicity, that Descartes' rule allows. Each list descends in steps of two. */
export interface RootCounts {
  readonly positive: readonly number[];
  readonly negative: readonly number[];
  readonly zero: readonly [number];
  readonly nonreal: readonly number[];
}

const downByTwo = (most: number, least: number): number[] =>
  Array.from({ length: (most - least) / 2 + 1 }, (_, k) => most - 2 * k);

/** For x³ − 3x + 1: 2 or 0 positive roots and 1 negative, so 2 or 0 that are not real. */
export function possibleRootCounts(f: RealPolynomial): RootCounts {
  const [positive, negative] = [f, reflected(f)].map(descartesBound);
  const zero = lowestPower(f);
  const others = f.degree - zero;
  return {
    positive: downByTwo(positive, positive % 2),
    negative: downByTwo(negative, negative % 2),
    zero: [zero],
    nonreal: downByTwo(others - (positive % 2) - (negative % 2), others - positive - negative),
  };
}
