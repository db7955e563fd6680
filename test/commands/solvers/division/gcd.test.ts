import { describe, expect, test } from 'vitest';
import { solveMessage } from '../../../../commands/solvers/catalogue.js';
import { stepToText } from '../../../../src/solution/text-view.js';
import { answerTo, refusalOf } from '../../../support/solve.js';

const stepsOf = (message) => solveMessage(message, 'en').steps.map(stepToText).join('\n');

describe('/gcd', () => {
  test.each([
    ['x^4+3x^3-x^2-4x-3; 3x^3+10x^2+2x-3', 'x + 3', '3/5*x - 1', '-1/5*x^2 + 2/5*x'],
    ['x^2/2 - 1/2; 2/3(x+1)^2', 'x + 1', '-1', '3/4'],
    ['x - 1; 2x^2 - 2', 'x - 1', '1', '0'],
    ['x^2+1; x^2+(1-i)x-i', 'x - i', '-1/2 - 1/2*i', '1/2 + 1/2*i'],
    ['x^5+x^4+1; x^4+x^2+1 mod 2', 'x^2 + x + 1', 'x + 1', 'x^2'],
    ['6; 2t + 4', '1', '1/6', '0'],
    ['0; 2x', 'x', '0', '1/2'],
    ['2585; 7975', '55', '-37', '12'],
    ['-84; 36', '12', '-1', '-2'],
    ['0; -15', '15', '0', '-1'],
  ])('%s', (problem, gcd, u, v) => {
    expect(answerTo(`/gcd ${problem}`)).toEqual({ gcd, u, v });
  });

  test.each([
    ['x^12-1; 0; x^18-1; x^30-1', 'x^6 - 1'],
    ['x; x+1; x^2', '1'],
    ['4; 6; -10; 0', '2'],
  ])('gives no u and v for %s', (problem, gcd) => {
    expect(answerTo(`/gcd ${problem}`)).toEqual({ gcd });
  });

  test.each([
    ['2585; 7975', '55 = (7975 - 2585*3)*12 - 2585 = 7975*12 - 2585*37'],
    ['7392; 2145 method binary', '363 - 231 = 132 = 2^2*33'],
    ['2145; 1001 method combined', '2145 = 1001*3 - 858, 858 = 2*429'],
    ['360; 84 method factors', 'gcd(360, 84) = 2^2*3 = 12'],
    ['x^4+3x^3-x^2-4x-3; 3x^3+10x^2+2x-3', '9f = g*(3x - 1) - 5r1, r1 = x^2 + 5x + 6'],
  ])('for %s writes %s', (problem, line) => {
    expect(stepsOf(`/gcd ${problem}`)).toContain(line);
  });

  test('turns to the modular algorithm where the chain would swell, and says so', () => {
    const message = '/gcd (x^2+1)((x+3)^20+x); (x^2+1)((2x-5)^19+1)';
    expect(Object.keys(answerTo(message))).toEqual(['gcd', 'u', 'v']);
    expect(stepsOf(message)).toMatch(/modulo large primes.*\nd = gcd\(f, g\) = x\^2 \+ 1/);
  });

  test('leaves out u and v that are too long to write, but still gives the gcd', () => {
    expect(answerTo('/gcd x^5000 - x; 1000003x^2 + x')).toEqual({ gcd: 'x' });
  });

  test.each([
    ['0; 0', 'gcd-of-zeros'],
    ['7x; 14 mod 7', 'gcd-of-zeros'],
    ['12, 18,24', 'not-integer'],
    ['x^2 + 1 R; x', 'parameter'],
    ['x; x+1 mod 6', 'modulus-not-prime'],
    ['x; x+1 method binary', 'method-for-integers'],
  ])('refuses %s', (problem, reason) => {
    expect(refusalOf(`/gcd ${problem}`)).toMatchObject({ code: 'domain', reason });
  });
});
