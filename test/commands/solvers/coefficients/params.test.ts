import { describe, expect, test } from 'vitest';
import { answerTo, refusalOf, solutionsOf } from '../../../support/solve.js';

describe('/params', () => {
  test.each([
    ['x^2 - x - 2 | x^3 + ax^2 + bx + 6', ['a = -4, b = 1']],
    ['x^2 + 1 | x^3 + ax + 1', []],
    ['(x - 1)^2 | ax^101 + bx^100 + 1', ['a = 100, b = -101']],
    ['1/(x^2 - 1) = a/(x - 1) + b/(x + 1)', ['a = 1/2, b = -1/2']],
    ["f(t) = t^3 + at + b, f(1) = f'(1) = 0", ['a = -3, b = 2']],
    ['f = ax + b; f(f(x)) = 4x + 3', ['a = -2, b = -3', 'a = 2, b = 1']],
    ['f делится на g; f = x^2 + a; g = x - 2', ['a = -4']],
    ['общий корень x^2 + ax + 2 и x^2 + 2x + a', ['a = -3', 'a = 2']],
    ['multiple x^2 + ax - 1', ['a = -2*i', 'a = 2*i']],
    ['multiple x^4 - 4x + a over R', ['a = 3']],
    ['multiple x^3 - 12x + a; a ≠ 16', ['a = -16']],
    ['a^2 + b^2 = 5; a^2 + 2b^2 = 6; a + b ≠ 3; ab = 2', ['a = -2, b = -1']],
  ])('%s', (problem, solutions) => {
    expect(solutionsOf(problem)).toEqual(solutions);
  });

  test.each([
    ['common ax + 1, ax + 2', []],
    ['common ax^2 + x - 2, ax^2 + 3x - 6', ['a = 0']],
    ['multiple ax^2 + 2x + 1', ['a = 1']],
    ['multiple ax^3 + x^2 + 2x + 1', ['a = 0', 'a = 4/27']],
    ['ax + 1 | x - 1', ['a = -1', 'a = 0']],
    ['x/a = a^2x/a^2', ['a = 1']],
  ])('looks apart at a coefficient that vanishes: %s', (problem, solutions) => {
    expect(solutionsOf(problem)).toEqual(solutions);
  });

  test.each([
    ['x - 1 | x^2 + ax + b', ['a = -b - 1']],
    ['common x^2 + ax + b, x^2 + bx + a', ['a = -b - 1', 'a = b']],
    ['common x^2 + a^2, x - b', ['a = -i*b', 'a = i*b']],
    ['ab = 0; b(b - 1) = 0', ['a = 0, b = 1', 'b = 0']],
    ['a(x + 1) = ax + a', ['']],
  ])('gives families in the free letters: %s', (problem, solutions) => {
    expect(solutionsOf(problem)).toEqual(solutions);
  });

  test('says what the free letters must avoid', () => {
    expect(answerTo('/params ab = 1')).toEqual({ solutions: [{ a: '1/b' }], conditions: [['b != 0']] });
  });

  test('finds all six quadratic divisors of a quartic, and every ordering of the roots of a cubic', () => {
    expect(new Set(solutionsOf('x^2 + ax + b | x^4 + 1')).size).toBe(6);
    expect(new Set(solutionsOf('x^3 - 2 = (x - a)(x - b)(x - c)')).size).toBe(6);
  });

  test('says so where values are only decimals', () => {
    expect(answerTo('/params x - a | x^5 - x - 1')).toMatchObject({ approximate: true, solutions: { length: 5 } });
  });

  test.each([
    ['x^2 + a', 'syntax', 'params-condition'],
    ['common x + a', 'syntax', 'params-condition'],
    ['f(1) = 2', 'syntax', 'params-undefined'],
    ['x - 1 | x^2 - 1', 'domain', 'params-none'],
    ['0 | x + a', 'domain', 'division-by-zero'],
    ['multiple 1/x + a', 'domain', 'not-polynomial'],
    ['x - a | x^100 + x + 1', 'limit', 'params-too-hard'],
  ])('refuses %s', (problem, code, reason) => {
    expect(refusalOf(`/params ${problem}`)).toMatchObject({ code, reason });
  });
});
