import { describe, expect, test } from 'vitest';
import { solveMessage } from '../../../../commands/solvers/catalogue.js';
import { Input } from '../../../../src/notation/input.js';
import { blocksToText } from '../../../../src/solution/text-view.js';
import { answerTo, pageOf, refusalOf, writtenProduct } from '../../../support/solve.js';

describe('/factor', () => {
  test.each([
    ['x^4 - 2x^2 - 8x - 3', '1 (x^2 - 2*x - 1) (x^2 + 2*x + 3)'],
    ['x^2 + x + 1/4', '1/4 (2*x + 1)^2'],
    ['-2t^3 + 2t', '-2 (t) (t - 1) (t + 1)'],
    ['x^2 = 4', '1 (x - 2) (x + 2)'],
    ['x^3 + ix^2 + x + i', '1 (x - i) (x + i)^2'],
    ['x^4 + 1 over R', '1 (x^2 - sqrt(2)*x + 1) (x^2 + sqrt(2)*x + 1)'],
    ['x^3 + 4x over C', '1 (x) (x - 2*i) (x + 2*i)'],
    ['x^4 + 1 mod 2', '1 (x + 1)^4'],
    ['3/4', '3/4'],
    ['-360', '-1 (2)^3 (3)^2 (5)'],
  ])('%s', (problem, expected) => {
    expect(writtenProduct(answerTo(`/factor ${problem}`))).toBe(expected);
  });

  test('gives decimals only for the factors that square and cube roots do not split', () => {
    const answer = answerTo('/factor (x^3 + x + 1)(x^2 - 2) over R');
    expect(answer.approximate).toBe(true);
    expect(writtenProduct(answer)).toBe(
      '1 (x - sqrt(2)) (x + sqrt(2)) (x + 0.682327803828019) (x^2 - 0.682327803828019*x + 1.46557123187677)',
    );
  });

  test('gives close roots enough digits to differ', () => {
    const { factors } = answerTo('/factor x^20 - 2(100x - 1)^2 over R');
    expect(new Set(factors.map(({ factor }) => factor)).size).toBe(12);
  });

  test.each([
    ['x^17 - 1 over R', 9],
    ['x^16 + 1 over C', 16],
    ['x^8 - 40x^6 + 352x^4 - 960x^2 + 576 over R', 8],
    ['(x^4 + x + 1)^2 - 2(x^3 + 1)^2 over C', 8],
  ])('stays exact for %s', (problem, count) => {
    const { approximate, factors } = answerTo(`/factor ${problem}`);
    expect([approximate, factors.length]).toEqual([undefined, count]);
  });

  test.each(['x^4 - 2 over C', 'x^8 - 2 over R', 'x^5 - 1 over R', '6x^2 + x - 1/2', '2x^3 + x mod 3'])(
    'writes for %s a caption that reads back as the polynomial',
    (problem) => {
      const [caption] = blocksToText(solveMessage(`/factor ${problem}`, 'en').answer).split('\n');
      const [product, f] = new Input(`${caption}; ${problem}`).polynomials({ min: 2 });
      expect(product.equals(f)).toBe(true);
    },
  );

  test.each([
    ['8x^3 - 27', 'difference of cubes'],
    ['x^4 + 64', 'Complete the square'],
    ['x^3 - x^2 + 2x - 2', 'Group the terms'],
    ['x^4 - 5x^2 + 6', 'Substitute t = x^2'],
    ['x^4 - 2x^2 - 8x - 3', 'undetermined'],
    ['x^105 - 1', 'cyclotomic'],
    ['x^5 + x + 1', 'Zassenhaus'],
    ['x^4 + x^3 + x^2 + x + 1 over R', 'Ferrari'],
    ['x^3 - (2+i)x^2 + (3+2i)x - 3i', 'By trial, i is a root'],
    ['x^7 - 1 over R', 'primitive roots of unity'],
  ])('explains %s by the method that suits it', (problem, method) => {
    expect(pageOf(`/factor ${problem}`)).toContain(method);
  });

  test.each([
    ['x^2 + 1 mod 4', 'domain'],
    ['x - x', 'domain'],
    ['x^2 + i over R', 'domain'],
    ['x^2 + sqrt(2) over Q', 'domain'],
    ['x^2012 + x + 1', 'limit'],
    ['x^4999 + x + 1 mod 7', 'limit'],
    ['x^90 + ix + 1', 'limit'],
  ])('refuses %s', (problem, code) => {
    expect(refusalOf(`/factor ${problem}`).code).toBe(code);
  });
});
