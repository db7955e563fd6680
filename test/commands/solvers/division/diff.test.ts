import { describe, expect, test } from 'vitest';
import { answerTo } from '../../../support/solve.js';

describe('/diff', () => {
  test.each([
    ['(x^2+1)^3', '6*x^5 + 12*x^3 + 6*x'],
    ['x^12/3 - 5/2x^2; 2', '44*x^10 - 5'],
    ['x^10; 10', '3628800'],
    ['ax^4+bx^3+1', '4*a*x^3 + 3*b*x^2'],
    ['x^3y^2; y', '2*x^3*y'],
    ['x^7+3x^5+4x^2 mod 5', '2*x^6 + 3*x'],
    ['x^3; 0', 'x^3'],
    ['x^3; 10^30', '0'],
    ['5', '0'],
  ])('%s', (problem, value) => {
    expect(answerTo(`/diff ${problem}`)).toEqual({ value });
  });
});
