import { describe, expect, test } from 'vitest';
import { answerTo, pageOf, refusalOf } from '../../../support/solve.js';

describe('/mod', () => {
  test.each([
    ['-257; 23', '19', '23*(-12) + 19'],
    ['3; 7', '3', 'its own remainder'],
    ['6^1001 + 1 mod 7', '0', 'parity'],
    ['2^100 на 7', '2', 'period 3'],
    ['2^1001; 12', '8', 'From k = 2 on'],
    ['2^2026; 37', '25', 'Fermat'],
    ['3^1234; 100', '69', 'Euler'],
    ['2^1000; 1000', '376', 'not coprime'],
    ['9^9^9^9; 1000', '289', 'Euler'],
    ['17^-1; 3120', '2753', 'Euclid'],
    ['3^(-10^10000); 1001', '100', 'Euclid'],
    ['2/3; 7', '3', 'inverse'],
    ['6/2; 4', '3', 'Compute'],
    ['3/8^-1; 7', '3', 'inverse'],
    ['100!; 101', '100', 'one by one'],
    ['(10^100)!; 7', '0', 'one of the factors'],
    ['5^77; 1', '0', 'found at once'],
  ])('%s', (problem, value, method) => {
    expect(answerTo(`/mod ${problem}`)).toEqual({ value });
    expect(pageOf(`/mod ${problem}`)).toContain(method);
  });

  test.each([
    ['2^-1; 4', 'no-inverse'],
    ['3/2; 4', 'no-inverse'],
    ['0^0; 5', 'zero-to-zero'],
    ['1/0; 5', 'division-by-zero'],
    ['5; 0', 'modulus-not-positive'],
    ['4^(1/2); 5', 'exponent-not-integer'],
    ['x^2; 5', 'not-integer-expression'],
    ['2^(10^10000 - 10^9999); 7', 'exponent-unclear'],
    ['(10^9)!; 10^9 + 7', 'effort'],
    ['2; 10^2000', 'modulus-digits'],
  ])('refuses %s', (problem, reason) => expect(refusalOf(`/mod ${problem}`).reason).toBe(reason));
});
