import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { answerTo, refusalOf } from '../../../support/solve.js';
import { understood } from '../../../support/wording.js';
import { marks } from '../../../support/workings.js';

describe('/bounds', () => {
  test.each([
    ['2x^5 + x^4 - 16x^2 + 7x - 5', '-2', '3'],
    ['x^3 - 6x + 2 методом Коши', '-7', '7'],
    ['x^3 - 6x + 2 method lagrange', '-4', '4'],
    ['-t^3 + t/2 = 1', '-2', '2'],
    ['x^3 + x + 5', '-3', '0'],
    ['x^2 + 1', '0', '0'],
    ['sqrt(2) x^3 - sqrt(3) x - 7', '-3', '4'],
    ['x^2 - 10^40 - 1', `-${10n ** 20n + 2n}`, `${10n ** 20n + 2n}`],
  ])('%s', (problem, lower, upper) => expect(answerTo(`/bounds ${problem}`)).toEqual({ lower, upper }));

  test.each(['0', '5', 'x^2 + i; positive', 'x^2 + i over R', 'x^2 - 1; negative over C', 'x^2 - a', 'x^2 - 1 mod 5'])(
    'refuses %s',
    (problem) => {
      expect(refusalOf(`/bounds ${problem}`).code).toBe('domain');
    },
  );
});

describe('/bounds of some of the roots, or of their moduli', () => {
  const range = (lower, upper) => ({ lower, upper });
  const isInside = (x, { lower, upper }) => {
    const [from, to] = [lower, upper].map((end) => end.split('/').reduce((n, d) => n / d));
    return from < x && x < to;
  };

  test.each([
    ['x^5 + 5x^4 + 10x^3 - 5x - 3; positive, negative', { positive: range('1/3', '3'), negative: range('-6', '-1/3') }],
    ['x^3 + 3x + 1; положительные', { positive: null }],
    ['x^4 - x^2; negative method cauchy', { negative: range('-2', '-1/2') }],
    ['x^3; negative', { negative: null }],
    ['x^3 - 3x + 1 over C', { moduli: range('1/4', '4'), hasZeroRoot: false }],
    ['(1 + i)x^3 + 3x^2 - 4ix', { moduli: range('1/2', '4'), hasZeroRoot: true }],
    ['x^3 over C', { moduli: null, hasZeroRoot: true }],
  ])('%s', (problem, answer) => expect(answerTo(`/bounds ${problem}`)).toEqual(answer));

  test('each root lies within the bounds for its kind', () => {
    const part = fc.integer({ min: -30, max: 30 });
    const roots = fc.array(fc.tuple(part.filter(Boolean), part, fc.integer({ min: 1, max: 9 })), {
      minLength: 1,
      maxLength: 4,
    });
    fc.assert(
      fc.property(roots, (all) => {
        const signed = answerTo(`/bounds ${all.map(([a, , d]) => `(${d}x - (${a}))`).join('')}; positive, negative`);
        const { moduli } = answerTo(`/bounds ${all.map(([a, b, d]) => `(${d}x - (${a}) - (${b})i)`).join('')} over C`);
        for (const [a, b, d] of all) {
          expect(isInside(a / d, a > 0 ? signed.positive : signed.negative)).toBe(true);
          expect(isInside(Math.hypot(a, b) / d, moduli)).toBe(true);
        }
      }),
    );
  });

  test.each([
    ['Найти границы положительных и отрицательных корней x^3-3x+1', '; positive, negative'],
    ['Find bounds for the negative roots of x^3-3x+1', '; negative'],
    ['Найти границы комплексных корней многочлена x^3-3x+1', ' over C'],
    ['В каком кольце лежат корни x^3-3x+1', ' over C'],
    ['Bound the moduli of the roots of x^3-3x+1', ' over C'],
  ])('%s', (statement, ending) => expect(understood(statement)).toEqual([`/bounds x^3-3x+1${ending}`]));

  marks([
    ['/bounds x^3-3x+1; positive, negative⏎1/4<x<3⏎(-3; -1/3)', 'right ++'],
    ['/bounds x^3+3x+1; positive, negative⏎положительных корней нет⏎-2<x<-1/4', 'right ++'],
    ['/bounds x^3-3x+1; positive⏎x<3', 'unfinished +'],
    ['/bounds x^3-3x+1; positive⏎0<x<300', 'unfinished +'],
    ['/bounds x^3-3x+1; positive⏎1/2<x<3', 'wrong x'],
    ['/bounds x^3-3x+1; negative⏎no negative roots', 'wrong x'],
    ['/bounds x^3-3x+1 over C⏎|z| < 1 + 3 = 4', 'right +'],
    ['/bounds x^3-3x+1 over C⏎1/2 < |x| < 4', 'wrong x'],
  ]);
});
