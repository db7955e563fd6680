import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { gcd } from '../../../../src/algebra/integers/integers.js';
import { answerTo, refusalOf } from '../../../support/solve.js';
import { understood } from '../../../support/wording.js';
import { marks } from '../../../support/workings.js';
import { shortAnswerTo } from './short-answer.js';

describe('/divisors', () => {
  test.each([
    ['1', { divisors: ['1'], count: 1, sum: '1', phi: '1' }],
    ['-6', { divisors: ['1', '2', '3', '6'], count: 4, sum: '12', phi: '2' }],
    ['φ(100)', { count: 9, phi: '40' }],
    ['10!', { count: 270, sum: '15334088', phi: '829440' }],
    ['2^10*3^5', { count: 66, sum: `${2047 * 364}` }],
    ['2^61-1', { count: 2, sum: `${2n ** 61n}` }],
    ['30!', { count: 2_332_800 }],
  ])('%s', (n, answer) => expect(answerTo(`/divisors ${n}`)).toMatchObject(answer));

  test('leaves out a list that is too long', () => expect(answerTo('/divisors 30!')).not.toHaveProperty('divisors'));

  test('agrees with trying every number', () => {
    fc.assert(
      fc.property(fc.integer({ min: 1, max: 3000 }), (n) => {
        const all = Array.from({ length: n }, (_, k) => k + 1);
        const found = all.filter((d) => n % d === 0);
        expect(answerTo(`/divisors ${n}`)).toEqual({
          divisors: found.map(String),
          count: found.length,
          sum: `${found.reduce((a, b) => a + b)}`,
          phi: `${all.filter((k) => gcd(BigInt(k), BigInt(n)) === 1n).length}`,
        });
      }),
    );
  });

  test.each([
    ['0', 'divisors-zero'],
    ['100!', 'divisors-count'],
    ['2.5', 'not-integer'],
    ['x^2 - 1', 'not-integer'],
  ])('refuses %s', (n, reason) => expect(refusalOf(`/divisors ${n}`).reason).toBe(reason));
});

describe('divisors in words', () => {
  test.each([
    ['сколько делителей у 360', 24],
    ['сколько у числа 100 делителей', 9],
    ['Найдите количество делителей числа 10!', 270],
    ['How many positive factors does 36 have?', 9],
    ['tau(72)', 12],
    ['Найдите сумму всех натуральных делителей числа 28.', 56],
    ['σ(6)', 12],
    ['функция Эйлера от 100', 40],
    ['Вычислить функцию Эйлера φ(120)', 32],
    ['φ(100) = ?', 40],
    ['phi(36)', 12],
    ['Сколько натуральных чисел, меньших 60, взаимно просты с 60?', 16],
  ])('%s', (words, value) => expect(shortAnswerTo(words)).toContain(`is ${value}.`));

  test.each([
    'Сколько целых делителей у числа 12',
    'Сколько простых делителей у 360',
    'общие делители 12 и 18',
    'Найдите число, имеющее 12 делителей',
    'число делителей равно 6',
    'сумма квадратов делителей 12',
    'Сколько чисел, меньших 50, взаимно просты со 100?',
    'φ(n) = 12',
    'Find the sum of the proper divisors of 28',
    'How many even divisors does 28 have?',
  ])('is not “%s”', (words) => expect(understood(words)[0]).not.toMatch(/^\/divisors/));
});

describe('the marker of /divisors', () => {
  const task = '/divisors 12 ⏎';
  marks([
    [`${task} 12 = 2^2*3 ⏎ τ(12) = (2+1)(1+1) = 6 ⏎ σ(12) = 7*4 = 28 ⏎ φ(12) = 4`, 'right ++++'],
    [`${task} τ(n) = 6; σ(n) = 28; φ(n) = 4`, 'right +'],
    [`${task} делители: 1, 2, 3, 4, 6, 12 ⏎ число делителей 6 ⏎ сумма делителей 28 ⏎ фи = 4`, 'right ++++'],
    [`${task} tau (12) = 6, sigma (12) = 28, phi (12) = 4`, 'right +'],
    [`${task} 6, 28, 4`, 'right +'],
    [`${task} 1, 2, 3, 4, 6, 12`, 'unfinished +'],
    [`${task} τ = 3*2, σ = 28, φ = 4`, 'unfinished +'],
    [`${task} 1, 2, 3, 5, 6, 12`, 'wrong x'],
    [`${task} tau = 6, sigma = 16, phi = 4`, 'wrong x'],
    ['сколько делителей у 360 ⏎ 4*3*2 = 24', 'right +'],
    ['сколько делителей у 360 ⏎ 22', 'wrong x'],
    ['найдите все делители 12 ⏎ 1, 2, 3, 4, 6, 12', 'right +'],
    ['найдите все делители 12 ⏎ 1, 2, 3, 4, 12', 'unfinished +'],
  ]);
});
