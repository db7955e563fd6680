import { describe, expect, test } from 'vitest';
import { solveMessage } from '../../../../commands/solvers/catalogue.js';
import { roots } from '../../../../commands/solvers/roots/roots/roots.js';
import { Random } from '../../../../src/solution/random.js';
import { answerTo, pageOf, refusalOf } from '../../../support/solve.js';

interface Written {
  value: string | null;
  re?: string;
  im?: string;
  multiplicity: number;
}

const rootsOf = (problem: string): Written[] => answerTo(`/roots ${problem}`).roots as unknown as Written[];

/** Sorted, with `×2` after a double root. */
const valuesOf = (problem: string): string[] =>
  rootsOf(problem)
    .map(({ value, multiplicity }) => `${value}${multiplicity > 1 ? ` ×${multiplicity}` : ''}`)
    .sort();

describe('/roots', () => {
  test.each([
    ['2x^3 - 3x^2 - 3x + 2', ['-1', '1/2', '2']],
    ['x^5 - 3x^3 + 2x^2', ['-2', '0 ×2', '1 ×2']],
    ['(x-2)^3', ['2 ×3']],
    ['x^2 = 2x - 5', ['1 + 2*i', '1 - 2*i']],
    ['z^2 - (3+i)z + 4 + 3i', ['1 + 2*i', '2 - i']],
    ['(x^2-2)^2 (x^2+1)', ['-i', '-sqrt(2) ×2', 'i', 'sqrt(2) ×2']],
    ['x^3 = 2 + 11i over Q', []],
    ['x^3 - 3x + 1', ['-2*cos(pi/9)', '2*cos(2*pi/9)', '2*cos(4*pi/9)']],
    ['x^3 - 6x - 6 over R', ['4^(1/3) + 2^(1/3)']],
    ['x^2012 - 1 over R', ['-1', '1']],
    ['(x-1)^5 - 2 over R', ['1 + 2^(1/5)']],
    ['2x^3 - x^2 - 4x + 2 over Q', ['1/2']],
    ['x^2 + 1 over R', []],
    ['7', []],
    ['x^4 + x^3 + x + 1 mod 3', ['2 ×4']],
    ['x^2 + 1 mod 1000000009', ['430477711', '569522298']],
    ['x^2/(x-1) = 1/(x-1)', ['-1']],
    ['1/(1/x) = 0', []],
    ['1/(x-2) + 1/(x+2) = 4/(x^2-4)', []],
    ['(x^2-1)/(x-1) mod 5', ['4']],
  ])('%s', (problem, expected) => expect(valuesOf(problem)).toEqual(expected));

  test.each([
    'x^4 + x + 1',
    'x^3 + ix + 1',
    'x^4 + ix + 2',
    'x^6 + x^5 + x^4 + x^3 + x^2 + x + 1',
    'x^6 + x^2 + 1',
    'x^9 - 3',
    'x^20 + 2 + i',
    '(x^2+x)^2 - 3(x^2+x) - 2i',
  ])('has a closed form for every root of %s', (problem) =>
    expect(rootsOf(problem).filter(({ value }) => value === null)).toEqual([]),
  );

  test('gives decimals with enough digits to tell close roots apart', () => {
    const real = rootsOf('x^21 - 2(100x-1)^2 over R');
    expect(real.map(({ value }) => value)).toEqual([null, null, null]);
    expect(new Set(real.map(({ re }) => re)).size).toBe(3);
  });

  test.each([
    ['/cardano x^3 - 6x - 40', '2 + sqrt(2)', ['-2 + sqrt(6)*i', '-2 - sqrt(6)*i', '4']],
    ['/cardano x^3 - 15x - 4', '2 + i', ['-2 + sqrt(3)', '-2 - sqrt(3)', '4']],
    ['/roots x^3 - 7x + 6 method trig', 'trigonometric form', ['-3', '1', '2']],
    ['/ferrari x^4 - 5x^2 + 4', 'resolvent', ['-1', '-2', '1', '2']],
    ['/roots x^4 - 25x^2 + 60x - 36 методом Декарта-Эйлера', 'Euler', ['-6', '1', '2', '3']],
    ['/ferrari x^2 - 1', 'another way', ['-1', '1']],
  ])('%s shows its method and hides no simple root', (message, shown, expected) => {
    expect(pageOf(message)).toContain(shown);
    expect((answerTo(message).roots as unknown as Written[]).map(({ value }) => value).sort()).toEqual(expected);
  });

  test('offers the methods that suit the equation', () => {
    expect(solveMessage('/roots x^3 - 7x + 6', 'en').methods).toEqual(['usual', 'cardano', 'trig']);
    expect(solveMessage('/roots x^4 + x + 1', 'en').methods).toEqual(['ferrari', 'euler']);
    expect(solveMessage('/roots x^2 - 2', 'en').methods).toBeUndefined();
  });

  test.each([
    ['x - x', 'identity'],
    ['5x = 10 mod 5', 'identity-mod'],
    ['x^2 + 1 mod 6', 'modulus-not-prime'],
    ['x^2 + a mod 5', 'parameter'],
    ['x^1000 - 2', 'numeric-degree'],
    ['x^1000 + x + 1', 'numeric-degree'],
  ])('refuses %s', (problem, reason) => expect(refusalOf(`/roots ${problem}`).reason).toBe(reason));

  test.each([1, 2, 3] as const)('exercises of level %i have short exact roots', (level) => {
    for (let seed = 0; seed < 30; seed++) {
      const found = rootsOf(roots.practice?.(new Random(seed), level) ?? '');
      expect(found).toHaveLength(level === 3 ? 4 : 3);
      for (const { value } of found) expect(value?.length).toBeLessThan(16);
    }
  });
});
