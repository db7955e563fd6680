import type { PrimePower } from '../../../src/algebra/primes/factoring.js';
import type { Tex } from '../../../src/notation/tex.js';

/** 2³ · 3² · 5, the primes in increasing order; 1 for none. */
export function primePowersTex(powers: readonly PrimePower[]): Tex {
  const written = powers
    .toSorted((a, b) => (a.prime < b.prime ? -1 : 1))
    .map(({ prime, exponent }) => (exponent === 1 ? `${prime}` : `${prime}^{${exponent}}`));
  return written.join(' \\cdot ') || '1';
}
