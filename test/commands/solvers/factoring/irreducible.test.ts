import { describe, expect, test } from 'vitest';
import { answerTo, pageOf, refusalOf } from '../../../support/solve.js';

describe('/irreducible', () => {
  test.each([
    ['x^2 - 2', true, 'not a square'],
    ['x^3 + x + 1', true, 'no roots in Q'],
    ['x^1000 - 2', true, 'Eisenstein'],
    ['x^4 + 1', true, 'Replacing x by x + 1'],
    ['3x^4 + x + 1', true, 'Reduce modulo 2'],
    ['x^4 - 10x^2 + 1', true, 'no integer solution'],
    ['x^4 + x + 1 mod 2', true, 'No remainder is zero'],
    ['x^2 + 1 over R', true, 'negative'],
    ['x^4 + 4', false, '(x^2 - 2x + 2)(x^2 + 2x + 2)'],
    ['x^4 + x^2 + 1 mod 2', false, '(x^2 + x + 1)^2'],
    ['x^4 + 1 over R', false, 'conjugate roots'],
    ['x^2 + 1 over C', false, 'fundamental theorem'],
    ['3x^2', false, 'monomial'],
  ])('%s', (problem, irreducible, reason) => {
    expect(answerTo(`/irreducible ${problem}`)).toEqual({ irreducible });
    expect(pageOf(`/irreducible ${problem}`)).toContain(reason);
  });

  test('refuses a constant', () => {
    expect(refusalOf('/irreducible 7').code).toBe('domain');
  });
});
