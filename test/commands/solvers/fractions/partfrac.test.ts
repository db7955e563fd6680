import { describe, expect, test } from 'vitest';
import { solveMessage } from '../../../../commands/solvers/catalogue.js';
import { blocksToText } from '../../../../src/solution/text-view.js';
import { answerTo, refusalOf } from '../../../support/solve.js';

const captionOf = (problem) => blocksToText(solveMessage(`/partfrac ${problem}`, 'en').answer);

describe('/partfrac', () => {
  test.each([
    ['(x+7)/(x^2-x-2)', '3/(x - 2) - 2/(x + 1)'],
    ['x^3; x^2+1', 'x - x/(x^2 + 1)'],
    ['(4t+3)/(t+1)^2', '4/(t + 1) - 1/(t + 1)^2'],
    ['1/(x^2-2) over Q', '1/(x^2 - 2)'],
    ['(x^2-1)/(x-1)', 'x + 1'],
    ['0/(x+1)', '0'],
    ['1/(x^2+x) mod 2', '1/x + 1/(x + 1)'],
    ['1/x + 1/(x(x-1))', '1/(x - 1)'],
  ])('%s', (problem, caption) => {
    expect(captionOf(problem)).toBe(caption);
  });

  test('gives its data over monic denominators', () => {
    expect(answerTo('/partfrac 1/(2x-1)^2').terms).toEqual([{ numerator: '1/4', denominator: 'x - 1/2', power: 2 }]);
  });

  test('is exact wherever square roots suffice', () => {
    const { terms, approximate } = answerTo('/partfrac 1/(x^4+1)');
    expect(terms).toContainEqual({ numerator: 'sqrt(2)/4*x + 1/2', denominator: 'x^2 + sqrt(2)*x + 1', power: 1 });
    expect(approximate).toBeUndefined();
  });

  test('gives decimals for the other factors only', () => {
    const { terms, approximate } = answerTo('/partfrac 1/(x(x^5-2))');
    expect(approximate).toBe(true);
    expect(terms.slice(0, 2)).toEqual([
      { numerator: '-1/2', denominator: 'x', power: 1 },
      { numerator: '0.100000000000000', denominator: 'x - 1.14869835499704', power: 1 },
    ]);
  });

  test('leaves out a decimal coefficient that is zero', () => {
    const { terms } = answerTo('/partfrac 5x^4/(x^5-2)^2 + 1/(x^6+2)');
    expect(terms.find(({ denominator }) => denominator === 'x^2 + 1.25992104989487').numerator).not.toContain('x');
    expect(answerTo('/partfrac 5x^4/(x^5-2)^2 over C').terms.filter(({ power }) => power === 1)).toEqual([]);
  });

  test.each(['(3-x)/((x-1)(x^2+x+1)^2)', '(x^5+1)/(2x^3-x^2)', '1/(x^4+1)', 'x/(x^2+1)^2 over C', '1/(x^3+x) mod 7'])(
    'has one answer to %s by both methods, which reads back',
    (problem) => {
      const answer = answerTo(`/partfrac ${problem} method coefficients`);
      expect(answerTo(`/partfrac ${problem} методом частных значений`)).toEqual(answer);
      const options = / (over|mod) .*/.exec(problem)?.[0] ?? '';
      expect(answerTo(`/partfrac ${captionOf(problem)}${options}`)).toEqual(answer);
    },
  );

  test('offers particular values only where there are enough of them', () => {
    expect(solveMessage('/partfrac 1/(x^2-1)', 'en').methods).toEqual(['values', 'coefficients']);
    expect(solveMessage('/partfrac 1/(x^3+x) mod 2 method values', 'en').methods).toEqual(['coefficients']);
  });

  test.each([
    ['x/(x-x)', 'domain'],
    ['1/(x-i) over R', 'domain'],
    ['1/(x-√2) over Q', 'domain'],
    ['1/(x^2+1) mod 4', 'domain'],
    ['1/(x(x^3+a))', 'domain'],
    ['1/(x^500+1)', 'limit'],
  ])('refuses %s', (problem, code) => {
    expect(refusalOf(`/partfrac ${problem}`).code).toBe(code);
  });
});

test('a denominator typed in factors is shown in factors', () => {
  const problemOf = (typed) => JSON.stringify(solveMessage(`/partfrac ${typed}`, 'en').problem[0]);
  expect(problemOf('1/(x-1)^2(2+x)')).toMatch(/x - 1.*\^\{2\}.*x \+ 2/);
  expect(problemOf('1; [х−1]²·(x+2)')).toBe(problemOf('1/(x-1)^2(2+x)'));
});
