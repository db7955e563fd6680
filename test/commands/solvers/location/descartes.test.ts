import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { answerTo, refusalOf } from '../../../support/solve.js';
import { understood } from '../../../support/wording.js';
import { marks } from '../../../support/workings.js';

describe('/descartes', () => {
  test.each([
    ['x^5 - 4x - 2', [1], [2, 0], 0, [4, 2]],
    ['t^2 + 1', [0], [0], 0, [2]],
    ['x^3', [0], [0], 3, [0]],
    ['-x^4 + sqrt(2)x^3 = x^2', [2, 0], [0], 2, [2, 0]],
  ])('%s', (f, positive, negative, zero, nonreal) => {
    expect(answerTo(`/descartes ${f}`)).toEqual({ positive, negative, zero, nonreal });
  });

  test('the true numbers of roots are among those allowed', () => {
    const roots = fc.array(fc.integer({ min: -5, max: 5 }), { minLength: 1, maxLength: 6 });
    fc.assert(
      fc.property(roots, fc.array(fc.integer({ min: -3, max: 3 }), { maxLength: 2 }), (real, centres) => {
        const factors = [...real.map((root) => `(x - (${root}))`), ...centres.map((c) => `((x - (${c}))^2 + 1)`)];
        const { positive, negative, zero, nonreal } = answerTo(`/descartes ${factors.join('')}`);
        expect(positive).toContain(real.filter((root) => root > 0).length);
        expect(negative).toContain(real.filter((root) => root < 0).length);
        expect(zero).toBe(real.filter((root) => root === 0).length);
        expect(nonreal).toContain(2 * centres.length);
      }),
    );
  });

  test.each(['0', '5', 'x^2 + i', 'x^2 - a'])('refuses %s', (f) =>
    expect(refusalOf(`/descartes ${f}`).code).toBe('domain'),
  );

  test.each([
    'Примените правило знаков Декарта к многочлену x^3-3x+1',
    "Use Descartes' rule of signs to find the possible number of positive and negative real zeros of x^3-3x+1",
    'Сколько положительных и отрицательных корней может иметь x^3-3x+1',
  ])('%s', (statement) => expect(understood(statement)).toEqual(['/descartes x^3-3x+1']));

  test('Descartes’ method is still one for the roots of a quartic', () => {
    expect(understood('Найти корни x^4+8x-3 методом Декарта')).toEqual(['/roots x^4+8x-3 method euler']);
  });

  test('is asked for the number of sign changes', () =>
    expect(understood('Сколько перемен знака в коэффициентах x^4-x^3+2x-1')).toEqual(['/descartes x^4-x^3+2x-1']));

  marks([
    ['/descartes x^3-3x+1⏎положительных 2 или 0, отрицательных 1', 'right +'],
    ['/descartes x^3-3x+1⏎two or no positive roots, exactly one negative root', 'right +'],
    ['/descartes x^3-3x+1⏎2 или 0; 1', 'right +'],
    [
      '/descartes x^3-3x+1⏎2 перемены знака, значит 2 или 0 положительных⏎f(-x) = -x^3+3x+1 => 1 отрицательный',
      'right ++',
    ],
    ['/descartes x^3-3x+1⏎не более двух положительных, один отрицательный', 'unfinished +'],
    ['/descartes x^3-3x+1⏎положительных 2 или 0', 'unfinished +'],
    ['/descartes x^3-3x+1⏎положительных 1, отрицательных 2 или 0', 'wrong x'],
    ['/descartes x^3-3x+1⏎3 sign changes, so 2 or 0 positive roots', 'wrong x'],
    ['Сколько положительных корней у x^3-3x+1 по правилу Декарта?⏎положительных 2 или 0', 'right +'],
  ]);
});
