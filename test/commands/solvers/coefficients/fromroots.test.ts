import { describe, expect, test } from 'vitest';
import { answerTo } from '../../../support/solve.js';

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
