import { describe, expect, test } from 'vitest';
import { answerTo, refusalOf } from '../../../support/solve.js';

describe('/bezout', () => {
  test.each([
    ['x^4-3; x^3+2x^2+x+1', '1/7*x^2 - 2/7', '-1/7*x^3 + 2/7*x^2 - 1/7*x + 1/7'],
    ['x^2+2; x^3+x-1; x-2', 'x^2 - 1', '-x'],
    ['x^2-1; x^2-3x+2; x^3-x', '2', 'x + 1'],
    ['x^3+2x+1; 3x^2+4; x mod 5', '4*x + 3', '2*x^2 + 4*x + 3'],
    ['2x; 0; x^2', '1/2*x', '0'],
    ['84; 36; 24', '2', '-4'],
  ])('%s', (problem, u, v) => {
    expect(answerTo(`/bezout ${problem}`)).toEqual({ u, v });
  });

  test.each(['6; 10; 3', 'x^2-1; x-1; x'])('refuses %s, whose right side the gcd does not divide', (problem) => {
    expect(refusalOf(`/bezout ${problem}`)).toMatchObject({ code: 'domain', reason: 'bezout-not-multiple' });
  });
});
