import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { solveDiophantine, termAt } from '../../../../src/algebra/integers/diophantine.js';
import { answerTo, refusalOf } from '../../../support/solve.js';
import { understood } from '../../../support/wording.js';
import { marks } from '../../../support/workings.js';
import { shortAnswerTo } from './short-answer.js';

describe('/diophantine', () => {
  test.each([
    ['5x + 8y = 3', { solutions: [{ x: '7 + 8*t', y: '-4 - 5*t' }] }],
    ['y = 2x + 1', { solutions: [{ x: 't', y: '1 + 2*t' }] }],
    ['3a + 2 = 5b - a + 7', { solutions: [{ a: '5*t', b: '-1 + 4*t' }] }],
    ['3t + 5x = 7', { solutions: [{ x: '2 + 3*k', t: '-1 - 5*k' }] }],
    ['3x1 + 5x2 = 7', { solutions: [{ x1: '4 + 5*t', x2: '-1 - 3*t' }] }],
    ['x/2 + y/3 = 1', { solutions: [{ x: '2*t', y: '3 - 3*t' }] }],
    ['0x + 5y = 10', { solutions: [{ x: 't', y: '2' }] }],
    ['4x + 0y = 8 over N', { solutions: [{ x: '2', y: 't' }], from: '1' }],
    ['x + y = y + x', { solutions: [{ x: 't', y: 'k' }] }],
    ['x + y = x + y + 1', { solutions: [] }],
    ['4x + 0y = 10', { solutions: [] }],
    ['6x + 9y = 4', { solutions: [] }],
    ['2х + 3у = 8, x, y ∈ ℕ', { solutions: [{ x: '1', y: '2' }] }],
    ['x - 3y = 5 над N', { solutions: [{ x: '2 + 3*t', y: '-1 + t' }], from: '2' }],
    ['3x + 5y = 10; x > 0; y > 0', { solutions: [] }],
    ['3х + 5у = 10, х >= 0 и у >= 0', { solutions: [{ x: '0', y: '2' }] }],
    ['0x + 5y = 0, x, y ≥ 0', { solutions: [{ x: 't', y: '0' }], from: '0' }],
    ['x + y = 10^6 over N', { solutions: [{ x: 't', y: '1000000 - t' }], from: '1', to: '999999' }],
  ])('%s', (problem, answer) => expect(answerTo(`/diophantine ${problem}`)).toEqual(answer));

  test('has a family that passes through any solution, from the least x', () => {
    const large = fc.bigInt({ min: -(10n ** 25n), max: 10n ** 25n });
    fc.assert(
      fc.property(large, large.filter(Boolean), large, large, (a, b, x, y) => {
        const [first, second] = solveDiophantine(a, b, a * x + b * y).solved.family;
        const t = (x - first.start) / first.step;
        expect([termAt(first, t), termAt(second, t)]).toEqual([x, y]);
        expect(first.start >= 0n && first.start < first.step).toBe(true);
      }),
    );
  });

  test.each([
    [1, ' over N'],
    [0, '; x, y ≥ 0'],
  ])('lists the solutions from %i on that trial finds', (least, ending) => {
    const small = fc.integer({ min: 1, max: 15 });
    fc.assert(
      fc.property(small, small, fc.integer({ min: -5, max: 150 }), fc.constantFrom(1, -1), (a, b, c, sign) => {
        const xs = Array.from({ length: 151 }, (_, k) => k + least).filter(
          (x) => c - a * x >= least && (c - a * x) % b === 0,
        );
        expect(answerTo(`/diophantine ${sign * a}x + (${sign * b})y = ${sign * c}${ending}`).solutions).toEqual(
          xs.map((x) => ({ x: `${x}`, y: `${(c - a * x) / b}` })),
        );
      }),
    );
  });

  test.each([
    ['/diophantine x^2 + y^2 = 25', 'diophantine-not-linear'],
    ['/diophantine xy = 6', 'diophantine-not-linear'],
    ['/diophantine 1/x + y = 6', 'diophantine-not-linear'],
    ['/diophantine (x^2 - 1)/(x - 1) + y = 6', 'diophantine-not-linear'],
    ['/diophantine x + y = 6; x > 0; y ≥ 0', 'diophantine-one-equation'],
    ['/diophantine x + y = 6; a, b ≥ 0', 'diophantine-one-equation'],
    ['/diophantine x + y + z = 6', 'diophantine-many-unknowns'],
    ['/diophantine 3x = 6', 'diophantine-few-unknowns'],
    ['/diophantine 3x + 5y = 7; x = y', 'diophantine-one-equation'],
    ['/diophantine 10^2000 x + y = 1', 'diophantine-digits'],
    ['/diophantine 3x + 5y = 7 over R', 'other-field'],
    ['/roots x^2 - 4 over N', 'other-field'],
    ['/gcd 4; 6 над N', 'other-field'],
  ])('refuses %s', (message, reason) => expect(refusalOf(message).reason).toBe(reason));
});

describe('a Diophantine equation in words', () => {
  test.each([
    ['Решите в целых числах уравнение 3x + 5y = 47', ''],
    ['Найдите общее решение диофантова уравнения 3x + 5y = 47', ''],
    ['Find all pairs of integers (x, y) such that 3x + 5y = 47', ''],
    ['решите уравнение 3x + 5y = 47 в натуральных числах', ' over N'],
    ['/diophantine 3x + 5y = 47 в целых положительных числах', ' over N'],
    ['Find all positive integer solutions to 3x + 5y = 47', ' over N'],
    ['Решить в целых неотрицательных числах 3x + 5y = 47', '; x, y ≥ 0'],
    ['Find all integer points on the line 3x + 5y = 47', ''],
  ])('%s', (words, ground) => expect(understood(words)).toEqual([`/diophantine 3x + 5y = 47${ground}`]));

  test.each([
    ['Сколько решений в натуральных числах имеет уравнение 3x + 5y = 100?', 'is 6.'],
    ['How many positive integer solutions does x - y = 1 have?', 'infinitely many'],
    ['Имеет ли уравнение 6x + 9y = 4 решения в целых числах?', 'No,'],
  ])('%s', (words, short) => expect(shortAnswerTo(words)).toContain(short));

  test.each([
    'Решить в целых отрицательных числах 3x + 5y = 30',
    'при каких целых a имеет решение уравнение 2x + a = 5',
  ])('is not “%s”', (words) => expect(understood(words)[0]).not.toMatch(/^\/diophantine/));
});

test.each(['решите x^2 - 4 = 0 над N', 'найдите корни x^2 - 4 в N', 'решите x^2 - 4 = 0 в натуральных числах'])(
  'no other command drops the natural numbers of “%s”',
  (words) => expect(understood(words)).not.toContain('/roots x^2 - 4'),
);

describe('the marker of /diophantine', () => {
  const [whole, few, endless] = ['7x + 11y = 100', '3x + 5y = 47 over N', '3x - 5y = 1 over N'].map(
    (problem) => `/diophantine ${problem} ⏎`,
  );
  marks([
    [`${whole} x = -3 - 11k ⏎ y = 11 + 7k, k ∈ Z`, 'right ++'],
    [`${whole} (y, x) = (-3 - 7n, 19 + 11n)`, 'right +'],
    [`${whole} 1 = 2*11 - 3*7 ⏎ x0 = -300, y0 = 200 ⏎ x = -300 + 11t, y = 200 - 7t`, 'right +++'],
    [`${whole} x = 8 + 22t, y = 4 - 14t`, 'unfinished +'],
    [`${whole} x = 8 + 11t, y = 4 - 7t, t = 0, ±1, ±2, ...`, 'right +'],
    [`${whole} x = 8, y = 4`, 'unfinished +'],
    [`${whole} x = 8 + 11t, y = 4 + 7t`, 'wrong x'],
    [`${whole} x = 8 + 11t, y = 4 - 7k`, 'wrong x'],
    [`${whole} x = 8 + 11t, y = 4 - 7t, t ≥ 0`, 'wrong x'],
    [`${whole} нет решений`, 'wrong x'],
    ['/diophantine 6x + 9y = 4 ⏎ решений в целых числах нет', 'right +'],
    ['/diophantine 0x + 5y = 10 ⏎ y = 2, x — любое', 'right +'],
    [`${few} (4; 7), (9; 4), (14; 1)`, 'right +'],
    [`${few} x = 4 + 5t, y = 7 - 3t, 0 <= t < 3`, 'right +'],
    [`${few} x = 4 + 5t, y = 7 - 3t`, 'unfinished +'],
    [`${few} (4; 7), (9; 4)`, 'unfinished +'],
    [`${few} (4; 7), (9; 4), (14; 1), (19; -2)`, 'wrong x'],
    [`${few} {(4,7),(9,4),(14,1)}`, 'right +'],
    [`${few} x = 4 + 5t, y = 7 - 3t ⏎ t = 0, 1, 2`, 'right ++'],
    [`${few} x = 4 + 5t, y = 7 - 3t, t ∈ {0, 1}`, 'wrong x'],
    [`${endless} x = 5t + 2, y = 3t + 1, t = 0, 1, 2, …`, 'right +'],
    [`${endless} x = 2 - 5t, y = 1 - 3t, t = 0, -1, ...`, 'right +'],
    [`${endless} x = 5t + 2, y = 3t + 1, t = 1, 2, …`, 'wrong x'],
    ['/diophantine 3x + 5y = 15; x, y ≥ 0 ⏎ (0; 3), (5; 0)', 'right +'],
    ['/diophantine 3x + 5y = 15; x, y ≥ 0 ⏎ (0; 3), (5; 0), (10; -3)', 'wrong x'],
    [`${endless} x = 5t - 3, y = 3t - 2, t ∈ N`, 'right +'],
    [`${endless} x = 5t + 2, y = 3t + 1, t > 0`, 'wrong x'],
  ]);
});
