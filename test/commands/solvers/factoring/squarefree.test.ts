import { describe, expect, test } from 'vitest';
import { answerTo, pageOf, refusalOf, writtenProduct } from '../../../support/solve.js';

describe('/squarefree', () => {
  test.each([
    ['2x^5 - 20x^3 - 40x^2 - 30x - 8', '2 (x - 4) (x + 1)^4'],
    ['(x^2+1)(x-2)^3(x-3)^3', '1 (x^2 + 1) (x^2 - 5*x + 6)^3'],
    ['x^3 - 3ix^2 - 3x + i', '1 (x - i)^3'],
    ['x^9 + 2x^6 + x^3 mod 3', '1 (x)^3 (x + 1)^6'],
    ['x^5000', '1 (x)^5000'],
    ['7', '7'],
  ])('%s', (problem, expected) => {
    expect(writtenProduct(answerTo(`/squarefree ${problem}`))).toBe(expected);
  });

  test('takes a root where the derivative vanishes', () => {
    expect(pageOf('/squarefree x^6 + 1 mod 3')).toContain('x^6 + 1 = (x^2 + 1)^3');
  });

  test('refuses zero', () => {
    expect(refusalOf('/squarefree 0').code).toBe('domain');
  });
});
