import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { factorByHand } from '../../../src/algebra/factoring/by-hand.js';
import { cubeSplits, withCubeRoot } from '../../../src/algebra/factoring/cube-roots.js';
import { factorize } from '../../../src/algebra/factoring/factorize.js';
import { splitOverResidues } from '../../../src/algebra/factoring/over-residues.js';
import { splitOverSubfield } from '../../../src/algebra/factoring/over-surds.js';
import { irreducibleCount, sieve } from '../../../src/algebra/factoring/sieve.js';
import { rational } from '../../../src/algebra/fields/rationals.js';
import { PrimeField } from '../../../src/algebra/fields/residues.js';
import { Subfield } from '../../../src/algebra/fields/subfield.js';
import * as S from '../../../src/algebra/fields/surd.js';
import { SurdField } from '../../../src/algebra/fields/surd-field.js';
import { Polynomial } from '../../../src/algebra/polynomials/polynomial.js';

const small = fc.integer({ min: -6, max: 6 });

describe('a named field', () => {
  test('holds what its generators make, and nothing else', () => {
    const surds = new SurdField();
    const root = (n: number) => surds.sqrt(rational(n));
    const eisenstein = new Subfield([root(-3)], []);
    expect([root(-12), root(3), S.I].map((value) => eisenstein.has(value))).toEqual([true, false, false]);
    const sum = new Subfield([S.add(root(2), root(3))], []);
    expect([sum.degree, sum.has(root(6)), sum.has(root(5))]).toEqual([4, true, false]);
  });

  test('gets by hand the factors that norms give', () => {
    const radicands = fc.constantFrom(2, 3, 5, -1, -2, -3);
    fc.assert(
      fc.property(radicands, radicands, fc.tuple(small, small, small, small), (d, e, [a, b, c, k]) => {
        const surds = new SurdField();
        const field = new Subfield([surds.sqrt(rational(d))], []);
        const [u, v] = [Polynomial.fromIntegers(surds, [a, b, 1]), Polynomial.fromIntegers(surds, [c, k])];
        const f = u.mul(u).sub(v.mul(v).scale(rational(e)));
        const degrees = factorize(f).factors.flatMap(({ factor }) =>
          splitOverSubfield(factor, field).map(({ degree }) => degree),
        );
        const { factors } = factorByHand(f, field);
        expect(factors.map(({ factor }) => factor.degree).sort()).toEqual(degrees.sort());
        expect(factors.every(({ factor }) => factor.coefficients.every((value) => field.has(value)))).toBe(true);
      }),
      { numRuns: 60 },
    );
  });
});

test('cube roots split a shifted binomial into factors that multiply back', () => {
  const constants = fc.constantFrom(2, -2, 3, -5, 12, -18);
  fc.assert(
    fc.property(fc.constantFrom(3, 6), small, constants, fc.constantFrom('R', 'C'), (n, centre, c, over) => {
      const base = Polynomial.fromIntegers(new SurdField(), [centre, 1]);
      const [{ pieces }] = cubeSplits(factorByHand(base.pow(n).add(base.with([rational(c)])), over).factors, over);
      for (const { polynomial, field, factors } of pieces) {
        expect(factors.reduce((a, b) => a.mul(b)).equals(withCubeRoot(polynomial, field))).toBe(true);
        expect(Math.max(...factors.map(({ degree }) => degree))).toBe(over === 'C' ? 1 : 2);
      }
    }),
    { numRuns: 30 },
  );
});

test.each([
  [2n, 7],
  [3n, 4],
  [5n, 3],
])('the sieve modulo %s leaves irreducible polynomials, as many as Gauss counts', (p, highest) => {
  for (const { degree, irreducibles } of sieve(new PrimeField(p), 1, highest)) {
    expect(BigInt(irreducibles.length)).toBe(irreducibleCount(p, degree));
    expect(irreducibles.every((f) => splitOverResidues(f).length === 1)).toBe(true);
  }
});
