import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { catalogue } from '../../../../commands/solvers/catalogue.js';
import { problemsInWords } from '../../../../commands/solvers/understanding.js';
import { Q, rational } from '../../../../src/algebra/fields/rationals.js';
import { derivativeOfOrder, Polynomial } from '../../../../src/algebra/polynomials/polynomial.js';
import { plain } from '../../../../src/notation/plain.js';
import { answerTo, refusalOf } from '../../../support/solve.js';
import { understood } from '../../../support/wording.js';
import { marks } from '../../../support/workings.js';

describe('/interp with derivatives', () => {
  test.each([
    ["f(0) = 1, f'(0) = 2, f(1) = 6", '3*x^2 + 2*x + 1'],
    ['f′(1) = 0, f(1) = 2, f(-1) = -2, f’(-1) = 0 method newton', '-x^3 + 3*x'],
    ['f(0) = 1, f`(0) = 2, f″(0) = 4', '2*x^2 + 2*x + 1'],
    ['f(0) = f^{\\prime}(0) = f"(0) = 0, f^(3)(0) = 6, f⁽⁴⁾(0) = 24', 'x^4 + x^3'],
    ["f(0) = 0, f(1) = 1, f'(2) = 4", 'x^2'],
    ["f(-1) = 1, f(1) = 1, f'(0) = 0", '1'],
    ["f'(0) = 1, f'(1) = 3", 'x^2 + x + C'],
    ["f(-1) = 0, f(1) = 0, f'(0) = 1", '-x^3 + C*x^2 + x - C'],
    ["f(0) = 1, f'(0) = 2, f(1) = 1 mod 5", '3*x^2 + 2*x + 1'],
  ])('%s', (conditions, polynomial) => expect(answerTo(`/interp ${conditions}`)).toEqual({ polynomial }));

  test('gives back a polynomial from its values and derivatives by either method', () => {
    const nodes = fc.uniqueArray(fc.tuple(fc.integer({ min: -4, max: 4 }), fc.integer({ min: 1, max: 3 })), {
      minLength: 1,
      maxLength: 3,
      selector: ([x]) => x,
    });
    const lists = fc.array(fc.integer({ min: -9, max: 9 }), { maxLength: 9 });
    fc.assert(
      fc.property(nodes, lists, fc.constantFrom('newton', 'system'), (counts, list, method) => {
        const places = counts.flatMap(([x, count]) => Array.from({ length: count }, (_, order) => ({ x, order })));
        const f = Polynomial.fromIntegers(Q, list.slice(0, places.length));
        const typed = places.map(
          ({ x, order }) => `f${"'".repeat(order)}(${x}) = ${plain(derivativeOfOrder(f, order).evaluate(rational(x)))}`,
        );
        expect(answerTo(`/interp ${typed.reverse().join(', ')} method ${method}`)).toEqual({ polynomial: plain(f) });
      }),
      { numRuns: 40 },
    );
  });

  test.each([
    ["f(0) = 1, f'(0) = 2, f'(0) = 3", 'derivative-repeated'],
    ["f(0) = 1, f''(0) = 1 mod 2", 'derivative-vanishes'],
    ['f^(1000000)(0) = 2', 'derivative-conditions'],
  ])('refuses %s', (conditions, reason) => expect(refusalOf(`/interp ${conditions}`).reason).toBe(reason));

  marks([
    ["/interp f(0) = 1, f'(0) = 2, f(1) = 6⏎f(x) = ax^2+bx+c⏎f'(x) = 2ax+b⏎a+b+c = 6⏎f(x) = 3x^2+2x+1", 'right ++++'],
    ["/interp f(0) = 1, f'(0) = 2, f(1) = 6⏎5x+1", 'wrong x'],
    ["/interp f(0) = 1, f'(0) = 2, f(1) = 6⏎3x^3+2x+1", 'wrong x'],
    ["/interp f'(0) = 1, f'(1) = 3⏎x^2+x+5", 'right +'],
  ]);
});

describe('/interp with a value at a point', () => {
  test.each([
    '(1, 2) (2, 5) (3, 10) at 4',
    '(1, 2) (2, 5) (3, 10) method newton at 4',
    '(1, 2) (2, 5) (3, 10) в точке 4',
    '(1, 2) (2, 5) (3, 10) при x = 4',
    '(1, 2) (2, 5) (3, 10); x = 4',
    '(1, 2) (2, 5) (3, 10), найдите f(4)',
    'f(4) = ?, f(1) = 2, f(2) = 5, f(3) = 10',
    'f(1) = 2, f(2) = 5, f(3) = 10. Найдите f(4).',
    'x: 1 2 3\ny: 2 5 10\nat x = 4',
  ])('%s', (typed) => expect(answerTo(`/interp ${typed}`)).toEqual({ polynomial: 'x^2 + 1', value: '17' }));

  test('takes several points, and derivatives', () => {
    expect(answerTo("/interp (1, 2) (2, 5) (3, 10), f(0,5) = ?, f'(4) = ?").values).toEqual(['5/4', '8']);
  });

  test('reads several values in words', () => {
    expect(understood('Квадратный трёхчлен принимает значения f(0)=1, f(1)=3, f(4)=21. Найдите f(2) и f(3)')).toEqual([
      '/interp f(0)=1, f(1)=3, f(4)=21, f(2) = ?, f(3) = ?',
    ]);
  });

  test.each(['at a', 'at n', 'при а'])('does not drop “%s”', (ending) => {
    const message = `/interp (1, 2) (2, 5) ${ending}`;
    expect(problemsInWords(catalogue, message)).toBeUndefined();
    expect(refusalOf(message).code).toBe('domain');
  });

  test('does not take a named point for a question', () => {
    expect(answerTo('/interp A(1,2), B(2,5), P(3,10)')).toEqual({ polynomial: 'x^2 + 1' });
  });

  test('does not answer for another function', () => {
    expect(refusalOf('/interp f(1) = 2, f(2) = 5, g(4) = ?').code).toBe('syntax');
  });

  marks([
    ['/interp (1, 2) (2, 5) (3, 10) at 4⏎f(x) = x^2+1⏎f(4) = 17', 'right ++'],
    ['/interp (1, 2) (2, 5) (3, 10) at 4⏎x^2+1⏎f(4)', 'unfinished ++'],
    ['/interp (1, 2) (2, 5) (3, 10) at 4⏎f(4) = 18', 'wrong x'],
    ['Найдите f(4), если f(1) = 2, f(2) = 5, f(3) = 10⏎f(4) = 17', 'right +'],
  ]);
});
