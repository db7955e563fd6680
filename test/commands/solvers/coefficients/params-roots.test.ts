import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { withRoots } from '../../../../commands/solvers/steps/practice.js';
import { plain } from '../../../../src/notation/plain.js';
import { answerTo, pageOf, refusalOf, solutionsOf } from '../../../support/solve.js';
import { understood } from '../../../support/wording.js';
import { check } from '../../../support/workings.js';

const small = fc.integer({ min: -5, max: 5 });

describe('relations between roots', () => {
  test.each([
    ['f = 2x^3 - x^2 - 7x + a; x1 + x2 = 1', ['a = -3']],
    ['f = x^3 - 7x + a; x2 = 2x3', ['a = -6', 'a = 6']],
    ['x^2 - ax + a + 7 = 0, x₁² + x₂² = 10', ['a = -4', 'a = 6']],
    ['f(t) = t^2 + at + 8 = 0; t1 = 2t2', ['a = -6', 'a = 6']],
    ['x^2 + ax + b; x1 = 2; x2 = 3', ['a = -5, b = 6']],
    ['arithmetic x^4 - (3a + 2)x^2 + a^2', ['a = -6/19', 'a = 6']],
    ['x^4 - 15x^3 + 70x^2 - 120x + a; геометрическая прогрессия', ['a = 64']],
    ['x^3 - 7x^2 + ax; geometric', []],
    ['x^2 + ax + 1; x1*x2 = 1', ['']],
    ['x^2 + ax + 1; x1*x2 = 2', []],
    ['x^2 - 5x + a; |x1 - x2| = 3', ['a = 4']],
    ['x^2 + ax + a; x1 = 2x2', ['a = 0', 'a = 9/2']],
    ['x^2 + ax + a; x1/x2 = 2', ['a = 9/2']],
    ['x^3 + ax; x1 = x2; x1 ≠ x3', []],
    ['(a^2 - 5a + 3)x^2 + (3a - 1)x + 2; x1 = 2x2', ['a = 2/3']],
    ['ax^3 + x^2 - x - 2; x1 + x2 = 1', ['a = -3', 'a = 0']],
    ['f = x^3 + ax + b; f(1) = 0; x1 = -x2; a ≠ 0', ['a = -1, b = 0']],
  ])('%s', (problem, solutions) => {
    expect(solutionsOf(problem)).toEqual(solutions);
  });

  test.each([
    ['x^3 + px^2 + qx + r; geometric', 'p^3*r - q^3'],
    ['x^3 + px^2 + qx + r; arithmetic', '2*p^3 - 9*p*q + 27*r'],
    ['ax^2 + bx + c; x1 = 2x2', '9*a*c - 2*b^2'],
    ['x^4 + ax^3 + bx^2 + cx + d; x1*x2 = x3*x4', 'a^2*d - c^2'],
  ])('gives the relation between the coefficients: %s', (problem, relation) => {
    expect(answerTo(`/params ${problem}`).relation).toBe(relation);
  });

  test('finds the coefficient of a polynomial that was built from such roots', () => {
    const law = (roots, power, [k, m]) => {
      const relation = `x1*x2 + (${k})*x1 + (${m})*x2 = ${roots[0] * roots[1] + k * roots[0] + m * roots[1]}`;
      const found = solutionsOf(`f = ${plain(withRoots(...roots))} + a*x^${power}; ${relation}`);
      expect(found.some((solution) => ['a = 0', ''].includes(solution))).toBe(true);
    };
    const roots = fc.array(small, { minLength: 2, maxLength: 3 });
    fc.assert(fc.property(roots, fc.nat(1), fc.tuple(small, small), law), { numRuns: 25 });
  });

  test('shows the roots, and says when they are not real', () => {
    const page = pageOf('/params x^2 - ax + a + 7; x1^2 + x2^2 = 10');
    expect(page).toContain('x1 = -1, x2 = -3');
    expect(page).toContain('x2 = 3 - 2i (not all real)');
  });
});

describe('a given root', () => {
  test.each([
    ['x^2 + ax = 18; x = -3', ['a = -3']],
    ['f(x) = x^2 + ax - 18; g = x; f(x) = 0; x = -3', ['a = -3']],
    ['x^5 - ax^2 - ax + 1; x = -1, кратности не ниже 2', ['a = -5']],
    ['x^2 + ax + b; x = 1; x = 1', ['a = -2, b = 1']],
    ['x^3 - 3x^2 + ax + b; x = 1 multiplicity 2', ['a = 3, b = -1']],
    ['x^3 - 3x^2 + ax + b; x = 1 multiplicity exactly 2', []],
    ['x^2 + ax + b; x = 1 + i over R', ['a = -2, b = 2']],
    ['x^2 + (a - 1)x = 2a; x0 = a', ['a = 0', 'a = 3/2']],
  ])('%s', (problem, solutions) => {
    expect(solutionsOf(problem)).toEqual(solutions);
  });
});

describe('an unknown polynomial', () => {
  test.each([
    ['x^5 - 32 = (x - 2)A(x)', ['A = x^4 + 2*x^3 + 4*x^2 + 8*x + 16']],
    ['g(t)(t + 1) + 3 = t^2 + 2', ['g = t - 1']],
    ['x^3 + 1 = (x - 1)*A(x)', []],
    ['x^3 + ax + b = (x - 1)^2*A(x)', ['A = x + 2, a = -3, b = 2']],
    ['ax^2 - a = a(x + 1)*A(x)', ['A = x - 1', 'a = 0']],
    ['3x + 3 = A(x + 1) + B(x)', ['A = 3, B = 0']],
  ])('%s', (problem, solutions) => {
    expect(solutionsOf(problem)).toEqual(solutions);
  });

  test('is the factor that was hidden', () => {
    const factors = fc.array(small, { minLength: 1, maxLength: 3 }).map((roots) => withRoots(...roots));
    const law = (g, q) => {
      expect(solutionsOf(`${plain(g.mul(q))} = (${plain(g)})*Q(x)`)).toEqual([`Q = ${plain(q)}`]);
    };
    fc.assert(fc.property(factors, factors, law), { numRuns: 25 });
  });
});

test.each([
  ['x1 = 2x2', 'params-whose-roots'],
  ['f = x^2 + a; g = x^2 - a; x1 = 2x2', 'params-whose-roots'],
  ['x^2 + ax + 1; x3 = x1', 'vieta-letter'],
  ['x^2 + ax + 1; |x1 - x2| = -2', 'params-root-relation'],
  ['f = x^2 + ax + 1; f(x1) = 0', 'params-root-relation'],
  ['x^2 + ax + 1; arithmetic', 'params-short-progression'],
  ['x^2 + ax + 1; x = 1 multiplicity 0', 'params-multiplicity'],
  ['x^9 + ax + 1; x1 = 2x2', 'degree'],
  ['A(x)^2 = x^2', 'params-sought'],
  ['x^2 - 1 = (x - 1)A(x); x = 2', 'params-sought'],
  ['x^3 = (x - 1)q(x) + r(x)', 'params-two-sought'],
])('refuses %s', (problem, reason) => {
  expect(refusalOf(`/params ${problem}`).reason).toBe(reason);
});

test.each([
  ['Сумма двух корней уравнения 2x^3-x^2-7x+a=0 равна 1. Найти a.', 'f = 2x^3-x^2-7x+a; x1 + x2 = 1'],
  ['При каком a один корень уравнения x^2-9x+a=0 вдвое больше другого', 'f = x^2-9x+a; x1 = 2*x2'],
  ['Сумма корней x^2+(a-2)x-3 равна нулю', 'f = x^2+(a-2)x-3; x1 + x2 = 0'],
  [
    'При каком a уравнение x^2+ax+a=0 имеет два различных корня, один из которых вдвое больше другого?',
    'f = x^2+ax+a; x1 = 2*x2; x1 ≠ x2',
  ],
  ['The roots of x^2+kx+12=0 differ by 1. Find k.', 'f = x^2+kx+12; x1 - x2 = 1'],
  ['Find k if the sum of the squares of the roots of x^2-kx+3=0 equals 10', 'f = x^2-kx+3; x1^2 + x2^2 = 10'],
  ['При каком a корни уравнения x^3-6x^2+ax-6=0 образуют арифметическую прогрессию?', 'f = x^3-6x^2+ax-6; arithmetic'],
  ['Число -3 является корнем уравнения 2x^2+7x+c=0. Найдите c и второй корень', 'f = 2x^2+7x+c; x1 = -3'],
  ['Найдите действительные a и b, если 1+i является корнем x^3+ax+b', 'f = x^3+ax+b; x = 1+i over R'],
  ['Найдите многочлен A, для которого верно равенство x^5-32 = (x-2)A', 'x^5-32 = (x-2)A(x)'],
  ['Найдите делитель, если известны делимое x^3+2, частное x^2+x+1 и остаток 3', 'x^3+2 = (x^2+x+1)*g(x) + (3)'],
])('reads %s', (statement, problem) => {
  expect(understood(statement)).toEqual([`/params ${problem}`]);
});

test.each([
  'При каком a сумма квадратов корней x^2-ax+a-1=0 наименьшая',
  'При каких a корни x^2+ax+a-3 имеют противоположные знаки',
  'При каких a три корня уравнения x^4-10x^2+a=0 образуют арифметическую прогрессию?',
  'Find k if one root of x^2-6x+k is 2 more than twice the other',
  'При каком a сумма квадратов действительных корней уравнения x^2+ax+a+5=0 равна 5?',
  'roots of 2x^2+9x-4 r a and b, need a^2+b^2',
  'Найдите многочлен P, если P(x+1)=x^2',
])('does not answer %s', (statement) => {
  expect(understood(statement)[0]).toMatch(/^(unread-words|no-command)$/);
});

test.each([
  ['f = x^2-8x+a; x1 = 3x2⏎x1+x2 = 8⏎4x2 = 8⏎x2 = 2⏎x1 = 6⏎a = x1x2 = 12', 'right'],
  ['f = x^3-28x+a; x1 = 2x2⏎a = 48', 'unfinished'],
  ['x^2+ax-18 = 0; x = -3⏎a = -3, x2 = 6', 'right'],
  ['x^2+ax-18 = 0; x = -3⏎a = -3, x2 = 5', 'wrong'],
  ['f = x^2+ax+b; f(1) = 0; multiple x^2+ax+4⏎a = 4, a = -4⏎b = -5, b = 3', 'right'],
  ['f = x^2+ax+b; f(1) = 0; multiple x^2+ax+4⏎a = 4⏎b = 3', 'wrong'],
  ['x^3+px^2+qx+r; geometric⏎q^3 = p^3r', 'right'],
  ['x^2+px+q; x1 = 2x2⏎2p^2 = 3q', 'wrong'],
  ['x^4-1 = (x+1)A(x)⏎A(x) = (x-1)(x^2+1)', 'right'],
  ['x^4-1 = (x+1)A(x)⏎A = (x^4-1)/(x+1)', 'unfinished'],
  ['x^4-1 = (x+1)A(x)⏎решений нет', 'wrong'],
  ['x^3+1 = (x-1)A(x)⏎A = x^2+x+1', 'wrong'],
  ['x^3+1 = (x-1)A(x)⏎no solutions', 'right'],
])('marks %s', (working, verdict) => {
  expect(check(`/params ${working}`).verdict).toBe(verdict);
});
