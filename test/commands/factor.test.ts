import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { solveMessage } from '../../commands/solvers/catalogue.js';
import { Input } from '../../src/notation/input.js';
import { blocksToText, solutionToText } from '../../src/solution/text-view.js';
import { answerTo, refusalOf } from '../support/solve.js';

const written = ({ constant, factors }) =>
  [
    constant,
    ...factors.map(({ factor, multiplicity }) => `(${factor})${multiplicity > 1 ? `^${multiplicity}` : ''}`),
  ].join(' ');
const pageOf = (message) => solutionToText(solveMessage(message, 'en'));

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
    expect(written(answerTo(`/factor ${problem}`))).toBe(expected);
  });

  test('gives decimals only for the factors that square roots do not split', () => {
    const answer = answerTo('/factor (x^3 - 2)(x^2 - 2) over R');
    expect(answer.approximate).toBe(true);
    expect(written(answer)).toBe(
      '1 (x - sqrt(2)) (x + sqrt(2)) (x - 1.25992104989487) (x^2 + 1.25992104989487*x + 1.58740105196820)',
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

describe('/squarefree', () => {
  test.each([
    ['2x^5 - 20x^3 - 40x^2 - 30x - 8', '2 (x - 4) (x + 1)^4'],
    ['(x^2+1)(x-2)^3(x-3)^3', '1 (x^2 + 1) (x^2 - 5*x + 6)^3'],
    ['x^3 - 3ix^2 - 3x + i', '1 (x - i)^3'],
    ['x^9 + 2x^6 + x^3 mod 3', '1 (x)^3 (x + 1)^6'],
    ['x^5000', '1 (x)^5000'],
    ['7', '7'],
  ])('%s', (problem, expected) => {
    expect(written(answerTo(`/squarefree ${problem}`))).toBe(expected);
  });

  test('takes a root where the derivative vanishes', () => {
    expect(pageOf('/squarefree x^6 + 1 mod 3')).toContain('x^6 + 1 = (x^2 + 1)^3');
  });

  test('refuses zero', () => {
    expect(refusalOf('/squarefree 0').code).toBe('domain');
  });
});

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

describe('/ratroots', () => {
  const rootsOf = (problem) => answerTo(`/ratroots ${problem}`).roots.map((root) => [root.value, root.multiplicity]);

  test('finds the roots that a polynomial was built from', () => {
    const roots = fc.uniqueArray(fc.tuple(fc.integer({ min: -30, max: 30 }), fc.integer({ min: 1, max: 3 })), {
      selector: ([sixths]) => sixths,
      maxLength: 4,
    });
    fc.assert(
      fc.property(roots, (built) => {
        const found = answerTo(`/ratroots (x^2 - 7)${built.map(([p, k]) => `(6x - (${p}))^${k}`).join('')}`).roots;
        const sixths = found.map(({ re, multiplicity }) => [Math.round(6 * Number(re)), multiplicity]);
        expect(sixths).toEqual(built.toSorted(([a], [b]) => a - b));
      }),
    );
  });

  test('needs no factorization of a hard constant term', () => {
    expect(rootsOf('(3x - (2^89 - 1))(x^2 + 2^107 - 1)')).toEqual([[`${2n ** 89n - 1n}/3`, 1]]);
  });

  test('sifts by f(1) and f(−1)', () => {
    expect(pageOf('/ratroots 18x^4 + 9x^3 - 56x^2 - x + 6')).toContain('f(1) = -24, f(-1) = -40');
  });

  test.each([
    ['x^2 - i', []],
    ['x^2 - (1 + i)x + i', [['1', 1]]],
    ['(2x - 1)^2 (x - sqrt(2))(x + i sqrt(3))', [['1/2', 2]]],
    ['sqrt(2)x + sqrt(8)', [['-2', 1]]],
  ])('finds those of %s, whose coefficients are not rational', (problem, roots) => {
    expect(rootsOf(problem)).toEqual(roots);
  });

  test('refuses zero', () => {
    expect(refusalOf('/ratroots 0').code).toBe('domain');
  });
});
