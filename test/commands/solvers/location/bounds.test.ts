import { describe, expect, test } from 'vitest';
import { answerTo, refusalOf } from '../../../support/solve.js';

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

  test.each(['0', '5', 'x^2 + i', 'x^2 - a', 'x^2 - 1 mod 5'])('refuses %s', (problem) => {
    expect(refusalOf(`/bounds ${problem}`).code).toBe('domain');
  });
});
