import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Input } from '../../src/notation/input.js';
import { plain } from '../../src/notation/plain.js';
import { readPoints } from '../../src/notation/points.js';
import { Refusal } from '../../src/refusal.js';

function read(typed) {
  try {
    return readPoints(new Input(typed))
      .map(({ x, y }) => `${plain(x)}→${plain(y)}`)
      .join(' ');
  } catch (error) {
    if (error instanceof Refusal) return error.reason;
    throw error;
  }
}

describe('points', () => {
  test.each([
    '(1, 2) (3, -4) (5, 6)',
    '(1,2),(3,-4),(5,6).',
    '(1; 2); (3; −4) и (5; 6)',
    '(1 2)(3 -4)(5 6)',
    '{(1, 2), (3, -4), (5, 6)}',
    '[[1,2],[3,-4],[5,6]]',
    'A(1; 2), В(3; -4), M1(5; 6)',
    'A = (1, 2), B = (3, -4), C = (5, 6)',
    'Точки: (1, 2) (3, -4) (5, 6)',
    'f(1) = 2, f(3) = -4, f(5) = 6',
    'P(1)=2 P(3)=-4\nP(5)=6',
    'f(1)=2,f(3)=-4 and f(5)=6',
    '1 -> 2, 3 -> -4, 5 -> 6',
    'x: 1 3 5\ny: 2 -4 6',
    'х: 1, 3, 5; у: 2, -4, 6',
    'x 1 3 5 y 2 -4 6',
    'x = [1,3,5], y = [2,-4,6]',
    'x = (1, 3, 5)\nf(x) = (2, -4, 6)',
    'y: 2 -4 6\nx: 1 3 5',
    'x_j\t1\t3\t5\r\ny_j\t2\t-4\t6',
    'x;1;3;5\ny;2;-4;6',
    'x,1,3,5\ny,2,-4,6',
    'x0 = 1, y0 = 2, x1 = 3, y1 = -4, x2 = 5, y2 = 6',
    'x=1 y=2\nx=3 y=-4\nx=5 y=6',
    '| x | 1 | 3 | 5 |\n|---|---|---|---|\n| y | 2 | -4 | 6 |',
    'x & 1 & 3 & 5 \\\\ y & 2 & -4 & 6',
    'Вариант 3\nУзлы\t1\t3\t5\nЗначения\t2\t-4\t6',
    'Время, с\t1\t3\t5\nПуть, м\t2\t-4\t6',
    '1 3 5\n2 -4 6',
    '1 3 5; 2 -4 6',
    '\n1 2\n3 -4\n\n5 6\n',
    '1,2\n3,-4\n5,6',
    '1;2\n3;-4\n5;6',
    '1: 2\n3: -4\n5: 6',
    '1 2; 3 -4; 5 6',
    '1,2; 3,-4; 5,6',
    'x\ty\n1\t2\n3\t-4\n5\t6',
    'Y\tX\n2\t1\n-4\t3\n6\t5',
    'Таблица 1\nx\tf(x)\n1\t2\n3\t-4\n5\t6',
    'f(x)\tx\n2\t1\n-4\t3\n6\t5',
  ])('%j', (typed) => {
    expect(read(typed)).toBe('1→2 3→-4 5→6');
  });

  test.each([
    '(0,5; 2) (1; 2,5)',
    '(0,5, 2) (1, 2,5)',
    '(0.5,2) (1,2.5)',
    'f(0,5) = 2, f(1) = 2,5',
    'x: 0,5 1\ny: 2 2,5',
    '0,5\t2\n1\t2,5',
    '0,5;2\n1;2,5',
    'x = 0,5 y = 2\nx = 1 y = 2,5',
  ])('reads the decimal commas of %j', (typed) => {
    expect(read(typed)).toBe('1/2→2 1→5/2');
  });

  test.each([
    ['f(1) = f(2) = 0, f(3) = 1', '1→0 2→0 3→1'],
    ['x: 1,2\ny: 3,4', '1→3 2→4'],
    ['1,2 3,4 5,6', '1→2 3→4 5→6'],
    ['x: 1 + i √2\ny: 1/2 -i', '1 + i→1/2 sqrt(2)→-i'],
    ['(1 +i, 2 sqrt(3))', '1 + i→2*sqrt(3)'],
    ['(1+i)/2 3\n2 4', '(1 + i)/2→3 2→4'],
  ])('reads %j', (typed, points) => {
    expect(read(typed)).toBe(points);
  });

  test.each([
    ['', 'no-arguments'],
    ['(1,5,2)', 'two-readings'],
    ['(1, 2) (3)', 'point-coordinates'],
    ['(1;2;3)', 'point-coordinates'],
    ['(1, 2) (3, 4', 'unclosed-bracket'],
    ['(1, 2) 5', 'point-expected'],
    ['1 2\n3\n5 6', 'point-coordinates'],
    ['x: 1 2 3\ny: 4 5', 'points-unequal'],
    ['x\t1\t\t3\t4\ny\t5\t6\t\t8', 'points-empty-cell'],
    ['f(1) = , f(2) = 3', 'side-missing'],
    ['x^2 + 1', 'point-expected'],
  ])('refuses %j', (typed, reason) => {
    expect(read(typed)).toBe(reason);
  });

  test('reads or refuses any jumble', () => {
    const pieces = fc.constantFrom(...'( ) [ ] , ; : = | x y f 1 25 - . и →'.split(' '), ' ', '\t', '\n');
    fc.assert(
      fc.property(fc.array(pieces, { maxLength: 14 }), (parts) => read(parts.join('')) !== ''),
      { numRuns: 3000 },
    );
  });
});
