import { describe, expect, test } from 'vitest';
import { solveMessage } from '../../../../commands/solvers/catalogue.js';
import { answerTo, refusalOf } from '../../../support/solve.js';

describe('/sturm', () => {
  test.each([
    ['x^3 - 5x + 1', '-3,-2 0,1 2,3'],
    ['x^3 - 7x + 7', '-4,-3 1,3/2 3/2,2'],
    ['(x - 1/3)^3 (x + 2)^2', '-2,-2 0,1'],
    ['x^4 + 1', ''],
    ['5', ''],
    ['x^3 - x; -1; 1', '-1,-1 0,0 1,1'],
    ['x^3 - x; 1; 1', '1,1'],
    ['(x^2 - 2)(x^2 - 3); sqrt(2) + 1/100; sqrt(5)', '3/2,2'],
    ['x^500 - 2', '-2,-1 1,2'],
  ])('%s', (problem, expected) => {
    const { count, intervals } = answerTo(`/sturm ${problem}`);
    expect([count, intervals.join(' ')]).toEqual([intervals.length, expected]);
  });

  test.each([
    '; 0; 9',
    ', 0, 9',
    '; 0,9',
    '; [0, 9]',
    '; (0; 9)',
    ' на отрезке [0; 9]',
    '; a = 0; b = 9',
    '; 0; inf',
    '; (0; +∞)',
  ])('reads the range in x^2 - 2%s', (range) =>
    expect(answerTo(`/sturm x^2 - 2${range}`).intervals).toEqual([['1', '2']]),
  );

  test('separates roots that differ in the thirtieth digit', () => {
    expect(answerTo('/sturm x^30 - 2(100x - 1)^2').count).toBe(4);
  });

  test('shows the signs and their changes, and plots the roots', () => {
    const blocks = solveMessage('/sturm x^2 - 2', 'en').steps.flatMap((step) => step.blocks);
    const { rows } = blocks.find((block) => block.kind === 'table');
    expect(rows.map((row) => row.map((cell) => cell.tex ?? cell).join(' '))).toEqual([
      'x -\\infty -3 0 3 +\\infty',
      'f_{0} + + - + +',
      'f_{1} - - 0 + +',
      'f_{2} + + + + +',
      'W 2 2 1 0 0',
    ]);
    expect(blocks.at(-1).points[1].at[0]).toBeCloseTo(Math.SQRT2, 4);
  });

  test.each([
    ['0', 'zero-polynomial'],
    ['x^2 + ix', 'coefficients-not-real'],
    ['x; 2; 1', 'ends-reversed'],
    ['x; inf; 1', 'ends-reversed'],
    ['x; 0; i', 'end-not-real'],
    ['x; (0; 1)', 'open-end-root'],
    ['x; 0', 'too-few-arguments'],
    ['x; 0; inf - 1', 'unexpected-symbol'],
    ['x^501 - 2', 'degree'],
  ])('refuses %s', (problem, reason) => expect(refusalOf(`/sturm ${problem}`).reason).toBe(reason));
});
