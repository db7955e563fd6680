import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { solveMessage } from '../../../../commands/solvers/catalogue.js';
import { Q, rational } from '../../../../src/algebra/fields/rationals.js';
import { plain } from '../../../../src/notation/plain.js';
import { blocksToText } from '../../../../src/solution/text-view.js';
import { polynomials, RATIONALS } from '../../../support/generators.js';
import { answerTo, refusalOf } from '../../../support/solve.js';

const sumOf = (problem) => answerTo(`/sum ${problem}`).value;

describe('/sum', () => {
  test.each([
    ['1/(k(k+1)); 1; 99', '99/100'],
    ['1/(k(k+1)); 1; n', 'n/(n + 1)'],
    ['1/(k(k+1)); -10; -2', '9/10'],
    ['1/(k(k+1)(k+2)); 1; inf', '1/4'],
    ['(2k+1)/(k^2(k+1)^2); 1; ∞', '1'],
    ['k/(k^4+k^2+1); 1; oo', '1/2'],
    ['k^2/(4k^2-1); 1; n', '(n^2 + n)/(4*n + 2)'],
    ['1/((k+i)(k+1+i)); 1; inf', '1/2 - 1/2*i'],
    ['2k - 1; 1; 2m', '4*m^2'],
    ['n; 1; n', '1/2*n^2 + 1/2*n'],
    ['7; 3; 10', '56'],
    ['0; 1; inf', '0'],
    ['k; 1; 10^20', '5000000000000000000050000000000000000000'],
    ['1/k; 1; 10', '7381/2520'],
    ['1/(k(k-5)); 1; 4', '-5/6'],
  ])('%s', (problem, value) => {
    expect(sumOf(problem)).toBe(value);
  });

  test.each([
    'i^2; 1; 10',
    'k^2, k = 1..10',
    'k^2 for k from 1 to 10',
    'к² от 1 до 10',
    '\\sum_{j=1}^{10} j^2',
    '1^2 + 2^2 + ... + 10^2',
    '1*1 + 2*2 + \\dots + 10*10',
  ])('reads %s', (problem) => {
    expect(sumOf(problem)).toBe('385');
  });

  test.each([
    ['1/(1·3) + 1/(3·5) + … + 1/(9·11)', '5/11'],
    ['1/(1·3) + 1/(3·5) + …', '1/2'],
    ['1/2 + 1/6 + … + 1/(n(n+1)) + …', '1'],
    ['1 + 3 + … + (2n - 1)', 'n^2'],
  ])('finds the rule of %s', (problem, value) => {
    expect(sumOf(problem)).toBe(value);
  });

  test('writes a formula as a product', () => {
    expect(blocksToText(solveMessage('/sum k^2; 1; n', 'en').answer)).toMatch(/n\(n \+ 1\)\(2n \+ 1\)\)?\/6/);
  });

  test('agrees with adding the terms one by one', () => {
    const small = (min, max) => fc.integer({ min, max });
    fc.assert(
      fc.property(
        polynomials(RATIONALS, 4),
        small(1, 3),
        small(0, 4),
        small(1, 5),
        small(0, 12),
        (f, a, gap, from, more) => {
          let expected = Q.zero;
          for (let x = from; x <= from + more; x++)
            expected = expected.add(f.evaluate(rational(x)).add(rational(1, (a * x + 1) * (a * (x + gap) + 1))));
          expect(sumOf(`${plain(f)} + 1/((${a}x+1)(${a}(x+${gap})+1)); ${from}; ${from + more}`)).toBe(plain(expected));
        },
      ),
    );
  });

  test.each([
    ['1/(k-3); 1; 5', 'sum-pole'],
    ['k/k; -1; 1', 'sum-pole'],
    ['1/((k-50)(k-51)); 1; n', 'sum-pole'],
    ['\\sum_{i=1}^n i/n', 'parameter'],
    ['i/n; 1; n', 'parameter'],
    ['k; 5; 1', 'sum-reversed'],
    ['k; 1/2; 3', 'not-integer'],
    ['k; 1; n^2', 'sum-upper'],
    ['k; -inf; 0', 'sum-infinity'],
    ['2^k; 1; n', 'sum-no-bound'],
    ['k; 1; inf', 'sum-diverges'],
    ['1/k; 1; inf', 'sum-harmonic'],
    ['1/k^2; 1; inf', 'sum-series-no-telescope'],
    ['1/k; 1; n', 'sum-no-formula'],
    ['1/k; 1; 10^9', 'sum-terms'],
    ['k^1000; 1; n', 'degree'],
    ['1 + 4 + … + 100', 'sum-pattern'],
    ['1 + 2 + 4 + … + 64', 'sum-pattern'],
  ])('refuses %s', (problem, reason) => {
    expect(refusalOf(`/sum ${problem}`).reason).toBe(reason);
  });
});

test.each([
  ['2^k; 0; 10', '2047'],
  ['(-1)^k k; 1; 10', '5'],
  ['k/2^k; 1; 3', '11/8'],
  ['k*k!; 1; 5', '719'],
  ['1/(sqrt(k) + sqrt(k+1)); 1; 8', '2'],
  ['k^2; 1; 9 mod 7', '5'],
])('%s is added term by term', (problem, value) => {
  expect(answerTo(`/sum ${problem}`)).toEqual({ value });
});

test('a long sum of powers shows its first terms and its last', () => {
  expect(JSON.stringify(solveMessage('/sum 2^k; 0; 10', 'en').steps)).toContain('1 + 2 + 4 + \\\\ldots + 1024');
});
