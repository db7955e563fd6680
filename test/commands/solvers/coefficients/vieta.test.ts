import { describe, expect, test } from 'vitest';
import { answerTo, refusalOf } from '../../../support/solve.js';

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

test('/vieta sees a zero denominator even where it cancels', () => {
  for (const problem of ['x^2-x; x1*x2/(x1*x2)', '(x-1)^2; (x1^2-x2^2)/(x1-x2)', 'x^3-3x+2; (x1-x3)^2(x1-x3)^-2'])
    expect(refusalOf(`/vieta ${problem}`).reason, problem).toBe('vieta-denominator');
  const lagrange = 'x1^2/((x1-x2)(x1-x3)) + x2^2/((x2-x1)(x2-x3)) + x3^2/((x3-x1)(x3-x2))';
  expect(answerTo(`/vieta x^3-3x+1; ${lagrange}`).value).toBe('1');
});
