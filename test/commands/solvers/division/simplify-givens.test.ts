import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { answerTo, pageOf, refusalOf } from '../../../support/solve.js';
import { marks } from '../../../support/workings.js';

describe('/simplify with definitions and values', () => {
  test.each([
    ['(a^2-b^2)/(a+b) при a = 0,5, b = −2', '5/2'],
    ['(a^2-b^2)/(a+b); a = 1', '-b + 1'],
    ['a+b; a = b = 2', '4'],
    ['x^2-2x; x = 1+√3', '2'],
    ['a^n; a = 3; n = 4', '81'],
    ['z1/z2; z1 = 1+i; z2 = 1-i', 'i'],
    ['(2x-3)^999999+x; x = 1', '0'],
    ['f(x) = x^2+1; x = 2', '5'],
    ["f = x^3; x = 2; f'", '12'],
    ['f = x^2+1; g = x-2; f(g(x))', 'x^2 - 4*x + 5'],
    ['f = x^2+1; g = x-2; g∘f', 'x^2 - 1'],
    ['f = x^2+1; g = x-2; (f∘g∘g)(1)', '10'],
    ['f(x) = (2x-3)^100000; f(1) + f(2)', '2'],
  ])('%s', (problem, value) => expect(answerTo(`/simplify ${problem}`)).toEqual({ value }));

  test.each([
    ['x^2-2x при x = 1; -2; 0,5', ['-1', '8', '-3/4']],
    ['x^2-2x; x = 1 ± √2', ['1', '1']],
    ['a-b; a = 1, b = 2; a = 5, b = 3', ['-1', '2']],
    ['f = x+1; g = x-1; f+g; f*g', ['2*x', 'x^2 - 1']],
  ])('%s has several results', (problem, values) => expect(answerTo(`/simplify ${problem}`)).toEqual({ values }));

  test('simplifies first, substitutes then, and checks by the expression as it was given', () => {
    expect(pageOf('/simplify (a^2-b^2)/(a+b); a = 7; b = 3')).toMatch(/= a - b.*7 - 3 = 4.*40\/10 = 4/s);
  });

  test('gives the value that the expression has with the numbers written in', () => {
    const small = fc.integer({ min: -9, max: 9 });
    fc.assert(
      fc.property(small, small, small, (a, b, c) => {
        const expr = `((a+b)^2 - (${c})a*b)/(a^2+1) - (a-b)(a+b)`;
        const put = expr.replaceAll('a', `(${a})`).replaceAll('b', `(${b}/2)`);
        expect(answerTo(`/simplify ${expr}; a = ${a}; b = ${b}/2`)).toEqual(answerTo(`/simplify ${put}`));
      }),
      { numRuns: 25 },
    );
  });

  test.each([
    ['(a^2-b^2)/(a+b); a = 1; b = -1', 'simplify-denominator'],
    ['1/(1-1/x); x = 0', 'simplify-denominator'],
    ['a+b; a = 1; b = 2; c = 3', 'unused-value'],
    ['a+b; a = 1, 2; b = 3, 4', 'simplify-cases'],
    ['x^2; x = 1; 2; 3; 4; 5; 6; 7; 8; 9', 'simplify-results'],
    ["f = 1/x; f'; x = 2", 'not-polynomial'],
    ['x^2+1; 2', 'too-many-arguments'],
  ])('refuses %s', (problem, reason) => expect(refusalOf(`/simplify ${problem}`).reason).toBe(reason));

  marks([
    ['/simplify (a^2-b^2)/(a+b); a=7; b=1/3⏎(a^2-b^2)/(a+b) = a-b⏎a-b = 7-1/3 = 20/3', 'right ++'],
    ['/simplify (x^2-4)/(x+2); x=5⏎x-2', 'unfinished +'],
    ['/simplify (x^2-4)/(x+2); x=5⏎7', 'wrong x'],
    ['/simplify f = x^2+1; g = x-2; f(g(x))⏎f(g(x)) = (x-2)^2+1 = x^2-4x+5', 'right +'],
    ['/simplify f = x^2+1; g = x-2; f(g(x))⏎f(g(x))', 'unfinished +'],
    ['/simplify x^2-2x; x = 1, 2, 3⏎-1; 0; 3', 'right +'],
    ['/simplify x^2-2x; x = 1, 2, 3⏎-1; 0; 4', 'wrong x'],
  ]);
});
