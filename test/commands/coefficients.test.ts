import { describe, expect, test } from 'vitest';
import { solveMessage } from '../../commands/solvers/catalogue.js';
import { answerTo, refusalOf } from '../support/solve.js';

describe('/resultant and /disc', () => {
  test.each([
    ['/resultant x - 3; x^3 + 1', '28'],
    ['/resultant x^3 + 1; x - 3', '-28'],
    ['/resultant x^4 - 1; x^6 - 1', '0'],
    ['/resultant 2; x^3 + 1', '8'],
    ['/resultant ax + b; cx + d', 'a*d - b*c'],
    ['/resultant t^2 - 2; t - sqrt(3)', '1'],
    ['/resultant x^2012 + 3; x + 1', '4'],
    ['/disc 3x + 1', '1'],
    ['/disc x^2 = x + 1', '5'],
    ['/disc x^3 + px + q', '-4*p^3 - 27*q^2'],
    ['/disc x^4 + 1', '256'],
    ['/disc 2x^3 + x + 1 mod 3', '1'],
    ['/disc x^3 + 1 mod 3', '0'],
    ['/дискриминант х2 + 1', '-4'],
  ])('%s', (message, value) => {
    expect(answerTo(message)).toEqual({ value });
  });

  test("writes out Sylvester's matrix", () => {
    const [{ rows }] = solveMessage('/resultant x^2 + 5; 2x + 3', 'en').steps[0].blocks;
    expect(rows.map((row) => row.map((cell) => cell.tex).join(' '))).toEqual(['1 0 5', '2 3 0', '0 2 3']);
  });
});

describe('/vieta', () => {
  test('gives the elementary polynomials of the roots', () => {
    expect(answerTo('/vieta 2x^3 - 4x^2 + x + 6')).toEqual({ elementary: ['2', '1/2', '-3'] });
  });

  test.each([
    ['(x-1)(x-2)(x-3); x1^2 + x2^2 + x3^2', '14'],
    ['(x-1)(x-2)(x-3); 1/x1 + 1/x2 + 1/x3', '11/6'],
    ['(x-1)(x-2)(x-3); (x1-x2)^2(x1-x3)^2(x2-x3)^2', '4'],
    ['(x-1)(x-2); x1^10 + x2^10 + 1', '1026'],
    ['(z-1)(z-2); z₁/z₂ + z₂/z₁', '5/2'],
    ['x2 - 3x + 2; x1x2', '2'],
    ['(x - sqrt3)(x - 1); sqrt2(x1 + x2)', 'sqrt(2) + sqrt(6)'],
    ['(x-2)(x-3); x1^2 + x2^2 mod 5', '3'],
  ])('%s', (problem, value) => {
    expect(answerTo(`/vieta ${problem}`).value).toBe(value);
  });
});

describe('/fromroots', () => {
  test.each([
    ['1; 2; 2', 'x^3 - 5*x^2 + 8*x - 4'],
    ['1; 2; 2 method product', 'x^3 - 5*x^2 + 8*x - 4'],
    ['x1 = 1, x2 = -1', 'x^2 - 1'],
    ['1 ± i', 'x^2 - 2*x + 2'],
    ['i; i; -i over R', 'x^4 + 2*x^2 + 1'],
    ['sqrt2 over R', 'x - sqrt(2)'],
    ['sqrt2 + sqrt3 over Q', 'x^4 - 10*x^2 + 1'],
    ['1; 2 mod 3', 'x^2 + 2'],
  ])('%s', (roots, polynomial) => {
    expect(answerTo(`/fromroots ${roots}`)).toEqual({ polynomial });
  });
});

test.each([
  ['/resultant 0; x + 1', 'domain', 'zero-polynomial'],
  ['/resultant x^900 + x + 1; x^800 + 2', 'limit', 'resultant-degrees'],
  ['/disc 7', 'domain', 'constant-polynomial'],
  ['/vieta x^2 + x + 3; x1 - x2', 'domain', 'vieta-not-symmetric'],
  ['/vieta x^2 + x + 3; x1 + x2 + x3', 'domain', 'vieta-letter'],
  ['/vieta x^2 + x; 1/x1 + 1/x2', 'domain', 'vieta-denominator'],
  ['/fromroots 1; a', 'domain', 'not-number'],
])('refuses %s', (message, code, reason) => {
  expect(refusalOf(message)).toMatchObject({ code, reason });
});

test('/vieta sees a zero denominator even where it cancels', () => {
  for (const problem of ['x^2-x; x1*x2/(x1*x2)', '(x-1)^2; (x1^2-x2^2)/(x1-x2)', 'x^3-3x+2; (x1-x3)^2(x1-x3)^-2'])
    expect(refusalOf(`/vieta ${problem}`).reason, problem).toBe('vieta-denominator');
  const lagrange = 'x1^2/((x1-x2)(x1-x3)) + x2^2/((x2-x1)(x2-x3)) + x3^2/((x3-x1)(x3-x2))';
  expect(answerTo(`/vieta x^3-3x+1; ${lagrange}`).value).toBe('1');
});
