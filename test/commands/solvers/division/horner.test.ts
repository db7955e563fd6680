import { describe, expect, test } from 'vitest';
import { answerTo } from '../../../support/solve.js';

describe('/horner', () => {
  test.each([
    ['x^4-3x^3+6x^2-10x+16; 4', 'x^3 + x^2 + 10*x + 30', '136', 0],
    ['x^5-5x^4+7x^3-2x^2+4x-8; x-2', 'x^4 - 3*x^3 + x^2 + 4', '0', 3],
    ['2x^3-x+1; 2x-1', 'x^2 + 1/2*x - 1/4', '3/4', 0],
    ['(x^2+1)^2; i', 'x^3 + i*x^2 + x + i', '0', 2],
    ['s^2+1; a', 's + a', 'a^2 + 1', 0],
    ['x^3+1; -1 mod 3', 'x^2 + 2*x + 1', '0', 3],
    ['5; 2', '0', '5', 0],
  ])('%s', (problem, quotient, value, multiplicity) => {
    expect(answerTo(`/horner ${problem}`)).toEqual({ quotient, value, multiplicity });
  });

  test('with a modulus and no point, lists every value', () => {
    expect(answerTo('/horner x^4-2x^3+x^2+2 mod 5')).toEqual({ values: ['2', '2', '1', '3', '1'] });
    expect(answerTo('/horner x^101-x mod 101').values).toEqual(new Array(101).fill('0'));
  });
});
