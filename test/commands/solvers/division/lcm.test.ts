import { describe, expect, test } from 'vitest';
import { answerTo } from '../../../support/solve.js';

describe('/lcm', () => {
  test.each([
    ['2x^3-2; x^2-1', 'x^4 + x^3 - x - 1'],
    ['x-1; x^2-1; 2x+4', 'x^3 + 2*x^2 - x - 2'],
    ['x^2+1; 2x-2i', 'x^2 + 1'],
    ['x+1; 0', '0'],
    ['4; 6; -10', '60'],
    ['0; 5', '0'],
  ])('%s', (problem, lcm) => {
    expect(answerTo(`/lcm ${problem}`)).toEqual({ lcm });
  });
});
