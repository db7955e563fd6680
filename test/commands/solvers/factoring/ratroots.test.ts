import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { answerTo, pageOf, refusalOf } from '../../../support/solve.js';

describe('/ratroots', () => {
  const rootsOf = (problem) => answerTo(`/ratroots ${problem}`).roots.map((root) => [root.value, root.multiplicity]);

  test('finds the roots that a polynomial was built from', () => {
    const roots = fc.uniqueArray(fc.tuple(fc.integer({ min: -30, max: 30 }), fc.integer({ min: 1, max: 3 })), {
      selector: ([sixths]) => sixths,
      maxLength: 4,
    });
    fc.assert(
      fc.property(roots, (built) => {
        const found = answerTo(`/ratroots (x^2 - 7)${built.map(([p, k]) => `(6x - (${p}))^${k}`).join('')}`).roots;
        const sixths = found.map(({ re, multiplicity }) => [Math.round(6 * Number(re)), multiplicity]);
        expect(sixths).toEqual(built.toSorted(([a], [b]) => a - b));
      }),
    );
  });

  test('needs no factorization of a hard constant term', () => {
    expect(rootsOf('(3x - (2^89 - 1))(x^2 + 2^107 - 1)')).toEqual([[`${2n ** 89n - 1n}/3`, 1]]);
  });

  test('sifts by f(1) and f(−1)', () => {
    expect(pageOf('/ratroots 18x^4 + 9x^3 - 56x^2 - x + 6')).toContain('f(1) = -24, f(-1) = -40');
  });

  test.each([
    ['x^2 - i', []],
    ['x^2 - (1 + i)x + i', [['1', 1]]],
    ['(2x - 1)^2 (x - sqrt(2))(x + i sqrt(3))', [['1/2', 2]]],
    ['sqrt(2)x + sqrt(8)', [['-2', 1]]],
  ])('finds those of %s, whose coefficients are not rational', (problem, roots) => {
    expect(rootsOf(problem)).toEqual(roots);
  });

  test('refuses zero', () => {
    expect(refusalOf('/ratroots 0').code).toBe('domain');
  });
});
