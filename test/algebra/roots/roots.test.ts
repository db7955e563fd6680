import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { inflate } from '../../../src/algebra/factoring/exponents.js';
import { rational } from '../../../src/algebra/fields/rationals.js';
import { PrimeField } from '../../../src/algebra/fields/residues.js';
import * as S from '../../../src/algebra/fields/surd.js';
import { SurdField } from '../../../src/algebra/fields/surd-field.js';
import { valueAt } from '../../../src/algebra/numeric/complex-ball.js';
import { encloseSurd } from '../../../src/algebra/numeric/enclose.js';
import { Polynomial } from '../../../src/algebra/polynomials/polynomial.js';
import { exactRoots, surdOf } from '../../../src/algebra/roots/derivation.js';
import { overSurds } from '../../../src/algebra/roots/elementary.js';
import { locateRoots } from '../../../src/algebra/roots/locate.js';
import { rootsModulo } from '../../../src/algebra/roots/modular.js';
import { deriveRoots, type Method } from '../../../src/algebra/roots/plan.js';

const small = fc.integer({ min: -4, max: 4 });
const reals = small.map((n): S.Surd => rational(n));
const gaussians = fc.tuple(small, small).map(([re, im]) => S.join(rational(re), rational(im), S.IMAGINARY));
const exactly = <T>(values: fc.Arbitrary<T>, length: number) =>
  fc.array(values, { minLength: length, maxLength: length });
const monic = (lower: readonly S.Surd[]) => new Polynomial<S.Surd>(new SurdField(), [...lower, rational(1)]);
const RUNS = { numRuns: 20 };

function expectAllInClosedForm(f: Polynomial<S.Surd>, method?: Method): void {
  const derivation = deriveRoots(overSurds(f), { method });
  const coefficients = f.coefficients.map((c) => encloseSurd(c, 128));
  const roots = exactRoots(derivation);
  expect(roots.reduce((count, { multiplicity }) => count + multiplicity, 0)).toBe(f.degree);
  for (const { value } of roots) expect(valueAt(coefficients, value.enclose(128)).holdsZero).toBe(true);
  expect(new Set(locateRoots(derivation).map(({ decimals }) => JSON.stringify(decimals))).size).toBe(roots.length);
}

describe.each([
  ['whole', reals],
  ['complex', gaussians],
])('with %s coefficients', (_, values) => {
  test.each([
    [3, undefined],
    [3, 'cardano'],
    [3, 'trig'],
    [4, undefined],
    [4, 'ferrari'],
    [4, 'euler'],
  ] as const)(
    'degree %i with method %s has closed forms, and finds the roots that it was built from',
    (degree, method) => {
      fc.assert(
        fc.property(exactly(values, degree), (lower) => expectAllInClosedForm(monic(lower), method)),
        RUNS,
      );
      fc.assert(
        fc.property(exactly(values, degree), (roots) => {
          const f = roots.reduce((g, root) => g.mul(g.linear(root)), monic([]));
          for (const root of deriveRoots(overSurds(f), { method }).roots) {
            const surd = surdOf(root);
            expect(roots.filter((other) => surd && S.equals(surd, other))).toHaveLength(root.multiplicity);
          }
        }),
        RUNS,
      );
    },
  );

  test('a quadratic or a cubic in a power of x has closed forms', () =>
    fc.assert(
      fc.property(fc.array(values, { minLength: 1, maxLength: 3 }), fc.integer({ min: 2, max: 3 }), (lower, step) =>
        expectAllInClosedForm(inflate(monic(lower), step)),
      ),
      RUNS,
    ));

  test('a reciprocal sextic has closed forms', () =>
    fc.assert(
      fc.property(values, values, values, (a, b, c) => expectAllInClosedForm(monic([rational(1), a, b, c, b, a]))),
      RUNS,
    ));
});

test('the roots modulo p are the residues at which f vanishes', () =>
  fc.assert(
    fc.property(fc.constantFrom(2n, 3n, 13n, 101n), fc.array(small, { maxLength: 7 }), (p, lower) => {
      const f = Polynomial.fromIntegers(new PrimeField(p), [...lower, 1]);
      const residues = Array.from({ length: Number(p) }, (_, c) => BigInt(c));
      expect(rootsModulo(f).values).toEqual(residues.filter((c) => f.evaluate(c) === 0n));
    }),
  ));
