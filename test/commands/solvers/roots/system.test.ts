import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { solveMessage } from '../../../../commands/solvers/catalogue.js';
import { commandsFor } from '../../../../commands/solvers/suggestions.js';
import { answerTo, pageOf, refusalOf } from '../../../support/solve.js';
import { understood } from '../../../support/wording.js';
import { check } from '../../../support/workings.js';

const solutionsOf = (problem) =>
  answerTo(`/system ${problem}`)
    .solutions.map((solution) => Object.values(solution).join(', '))
    .sort();

describe('/system', () => {
  test.each([
    ['x+y+z=2; 2x-y+z=-1; x+2y-z=6', ['1, 2, -1']],
    ['x+y=1; 2x+2y=3', []],
    ['x+y=3; x-y=1; 2x+y=5', ['2, 1']],
    ['x1+x2+x3=1; x1-x2=0', ['-1/2*x3 + 1/2, -1/2*x3 + 1/2']],
    ['(1+i)x+(2-i)y=3; ix+y=1+i', ['1, 1']],
    ['sqrt(2)x+y=3; x-sqrt(2)y=0', ['sqrt(2), 1']],
    ['x+2y=3; 3x+y=1 mod 7', ['4, 3']],
    ['(1+2i)x+(3-5i)y=1-3i over R', ['-4/11, 5/11']],
    ['(x+iy)^2=3+4i over R', ['-2, -1', '2, 1']],
    ['x^2+y^2=25; xy=12', ['-3, -4', '-4, -3', '3, 4', '4, 3']],
    ['x^2+y^2=0; xy=1 over R', []],
    ['x+y=0; xy=1', ['-i, i', 'i, -i']],
    ['y=2x+1; y=x^2', ['1 + sqrt(2), 3 + 2*sqrt(2)', '1 - sqrt(2), 3 - 2*sqrt(2)']],
    ['x^3=2; y=x^2 over R', ['2^(1/3), 4^(1/3)']],
    ['x^3=2; y^2=x over R', ['2^(1/3), -2^(1/6)', '2^(1/3), 2^(1/6)']],
    ['x+y+z=4; x^2+y^2+z^2=6; xyz=2', ['1, 1, 2', '1, 2, 1', '2, 1, 1']],
    ['x+y=2; xy-z^2=1 over R', ['1, 1, 0']],
    ['x/(x-1)=y/(x-1); x^2+y=2', ['-2, -2']],
    ['1/(x+y)+1/(x-y)=3/4; 1/(x-y)-1/(x+y)=1/4', ['3, 1']],
    ['x+y=5; xy=6; x≠2', ['3, 2']],
    ['2x+y=4; xy=3/2 over Z', []],
  ])('%s', (problem, solutions) => {
    expect(solutionsOf(problem)).toEqual(solutions);
  });

  test('keeps the values of a parameter apart', () => {
    expect(answerTo('/system ax+y=1; x+ay=1')).toEqual({
      solutions: [
        { a: '1', x: '-y + 1' },
        { x: '1/(a + 1)', y: '1/(a + 1)' },
      ],
      unknowns: ['x', 'y'],
      conditions: [[], ['a - 1 != 0', 'a + 1 != 0']],
    });
  });

  test('gives decimals where there is no closed form', () => {
    expect(answerTo('/system x^2+y^3=2; x^3+y=5 over R')).toMatchObject({
      solutions: [{ x: '1.82738935042584', y: '-1.10229598617715' }],
      approximate: true,
    });
  });

  test('merges two equations of which neither has a formula', () => {
    const [solution, another] = answerTo('/system x^5-x-1=0; y^3+y=x^2 over R').solutions;
    expect(solution).toEqual({ x: '1.16730397826142', y: '0.817086610869744' });
    expect(another).toBeUndefined();
  });

  test.each([
    ['x^2+y^2=1; x^2+y^2=4', 'R = 9 vanish. That is impossible'],
    ['x^2+y^2=1; x+y=3 over R', 'this polynomial has no real roots'],
    ['x^2+y^2=3; x+y=1 over Q', 'this polynomial has no rational roots'],
  ])('confirms by a resultant that %s has no solution', (problem, reason) => {
    expect(pageOf(`/system ${problem}`)).toContain(reason);
  });

  test('names its row operations, and shows why a system is inconsistent', () => {
    const page = pageOf('/system 2x+4y=2; 3x+6y=4');
    expect(page).toContain('R2 → R2 - 3R1');
    expect(page).toContain('Multiply the equations by -3, 2 and add them up. This gives 0 = 2');
  });

  const small = fc.integer({ min: -2, max: 2 });
  const conic = fc.array(small, { minLength: 5, maxLength: 5 });
  const monomials = (x, y) => [x * x, x * y, y * y, x, y];

  test('every method finds a planted solution of two conics, and as many others', () => {
    fc.assert(
      fc.property(conic, conic, small, small, fc.boolean(), (first, second, x, y, isSymmetric) => {
        const equations = [first, second].map(([a, b, c, d, e]) => {
          const row = isSymmetric ? [a, b, a, d, d] : [a, b, c, d, e];
          const value = monomials(x, y).reduce((sum, term, k) => sum + row[k] * term, 0);
          return `${['x^2', 'xy', 'y^2', 'x', 'y'].map((term, k) => `(${row[k]})${term}`).join('+')}=${value}`;
        });
        const problem = equations.join('; ');
        const { data, methods } = solveMessage(`/system ${problem}`, 'en');
        fc.pre(
          !/[xy]"[,}]|[xy][ ^)]/.test(JSON.stringify(data.solutions)) && data.solutions.every((one) => one.x && one.y),
        );
        for (const method of methods) {
          const found = solutionsOf(`${problem} method ${method}`);
          expect(found).toContain(`${x}, ${y}`);
          expect(found).toHaveLength(data.solutions.length);
        }
      }),
      { numRuns: 40 },
    );
  });

  test.each([
    'x+y=5\nx-y=1',
    'х+у=5 и х-у=1',
    '{x+y=5\n{x-y=1',
    '{x+y=5, x-y=1}',
    'x+y=5 x-y=1',
    'x+y=5,2x-2y=2',
    'x+y-5=0,2x-2y=2',
    '0,5x+0,5y=2,5; x-y=1',
    'x+y=5 (1)\nx-y=1 (2)',
    '1) x+y=5\n2) x-y=1',
    'x+y=2x-1=5',
    'x1+x2=5; x1-x2=1',
    'x2-y2=5; x-y=1',
    'x+y=5; x-y=1; x, y ∈ R',
    String.raw`\begin{cases} x+y=5, \\ \frac{x}{3}=y-1. \end{cases}`,
    String.raw`\left\{\begin{array}{l} x+y&=5 \\ x-y&=1 \end{array}\right.`,
  ])('reads %j', (typed) => {
    expect(solutionsOf(typed)).toEqual(['3, 2']);
  });

  test.each([
    ['x+y=5; x-y', 'system-equation'],
    ['x+y=5; x-y=', 'side-missing'],
    ['x + y = 2 x y = 4', 'two-readings'],
    ['x^2=4', 'system-one-equation'],
    ['1=1; 2=2', 'system-no-unknowns'],
    ['sqrt(x)+y=1; x=y', 'system-not-rational'],
    ['xy=1; x=y mod 5', 'system-modular'],
    ['x^2+y^2=1; z=x over R', 'system-over'],
    ['(x+y+z+t)^40=1; x=y', 'system-too-large'],
    ['x^9+y^8+xy=1; x^7+3xy+y^6=2', 'system-too-large'],
    [
      'x^3+2y^3+z^3+xyz+x^2y+y^2z+x+y=1; 2x^3-y^3+3z^3+x^2z+yz^2+xy+z=2; x^3+y^3-z^3+xy^2+2xz^2+yz+x=3',
      'system-too-large',
    ],
    ['x^3+xyz+y^2=2; y^3+xz^2+x=3; z^3+x^2y+y=5', 'system-too-large'],
  ])('refuses %s', (problem, reason) => {
    expect(refusalOf(`/system ${problem}`).reason).toBe(reason);
  });

  test('is offered for several bare equations, and not for one', () => {
    expect(commandsFor('x+y=5, xy=6')[0]).toBe('system');
    expect(commandsFor('x^2+ax=6')).not.toContain('system');
  });

  test.each([
    ['решите x+y=5, xy=6', '/system x+y=5; xy=6'],
    ['Решите систему {x+y=5\n{x-y=1', '/system x+y=5; x-y=1'],
    ['Решите систему уравнений методом Гаусса: x1+x2=2, x1-x2=0', '/system x1+x2=2; x1-x2=0 method gauss'],
    ['Solve the simultaneous equations y = 2x + 1 and x^2 + y^2 = 10', '/system y = 2x + 1; x^2 + y^2 = 10'],
    ['Решите систему { x^{2}+y=5\n- x + y=1', '/system x^2+y=5; - x + y=1'],
    ['решите систему y=x^2-1, y=0', '/system y=x^2-1; y = 0'],
    ['Решите систему x+y=3, y=1', '/system x+y=3; y=1'],
    ['Найдите действительные x и y, если (1+2i)x+(3-5i)y=1-3i', '/system (1+2i)x+(3-5i)y=1-3i over R'],
    ['Найдите положительные решения системы x^2+y^2=25, xy=12', 'unread-words'],
    ['При каких a система ax+y=1, x+ay=1 не имеет решений', 'unread-words'],
  ])('understands %j', (words, meant) => {
    expect(understood(words)).toEqual([meant]);
  });

  test.each([
    ['x+y=5; xy=6⏎(2; 3), (3; 2)', 'right'],
    ['x+y=5; xy=6⏎(x; y) ∈ {(2; 3), (3; 2)}', 'right'],
    ['x+y=5; xy=6⏎x = 5 - y⏎y^2 - 5y + 6 = 0⏎y1 = 2, y2 = 3⏎x1 = 3, x2 = 2', 'right'],
    ['x+y=5; xy=6⏎(2;3) (3;2)', 'right'],
    ['x+y=5; xy=6⏎(2; 3)', 'unfinished'],
    ['x+y=5; xy=6⏎x = 2, 3; y = 2, 3', 'unfinished'],
    ['x+y=5; xy=6⏎x = 2, y = 2', 'wrong'],
    ['x+y=5; xy=6⏎(1; 4)⏎(2; 3)⏎(3; 2)', 'wrong'],
    ['x+y=5; xy=6⏎нет решений', 'wrong'],
    ['x+y=7; x-y=3⏎x = 10/2, y = 2', 'unfinished'],
    ['x+y=7; x-y=3⏎x = y = 5', 'wrong'],
    ['x+y=7; x-y=3⏎infinitely many', 'wrong'],
    ['x+y=4; xy=4⏎x = y = 2', 'right'],
    ['x^2+y^2=25; x^2-y^2=7⏎x = ±4, y = ±3', 'right'],
    ['x^2+y^2=25; xy=12⏎(±3; ±4), (±4; ±3)', 'right'],
    ['x^2+y^2=25; xy=12⏎x = 1, y = 1⏎x = ±3, y = ±4⏎x = ±4, y = ±3', 'wrong'],
    ['x(y-1)=0; xy+x^2=6⏎x = 0 или y = 1⏎x^2 + x - 6 = 0⏎Ответ: (2; 1), (-3; 1)', 'right'],
    ['x/(x-1)=y/(x-1); x^2+y=2⏎x = 1, y = 1⏎x = -2, y = -2', 'unfinished'],
    ['x/(x-1)=y/(x-1); x^2+y=2⏎x = 1, y = 1⏎x = -2, y = -2⏎Ответ: (-2; -2)', 'right'],
    ['x/(x-1)=y/(x-1); x^2+y=2⏎(1; 1), (-2; -2)', 'wrong'],
    ['x+y=1; 2x+2y=3⏎x = 1 - y⏎2(1 - y) + 2y = 3⏎2 = 3⏎система несовместна', 'right'],
    ['x+y=1; x-y=1; x+2y=5⏎x = 1, y = 0⏎1 ≠ 5⏎no solutions', 'right'],
    ['x+y=1; 2x+2y=3⏎x = 1, y = 0', 'wrong'],
    ['x+y=1; 2x+2y=2⏎y = 1 - x', 'right'],
    ['x+y=1; 2x+2y=2⏎(2t; 1 - 2t), t ∈ R', 'right'],
    ['x+y=1; 2x+2y=2⏎x = t, y = 1 + t', 'wrong'],
    ['x+y=1; 2x+2y=2⏎x = 1, y = 0', 'unfinished'],
    ['x+y+z=3⏎x = 3 - t, y = t, z = 0', 'unfinished'],
    ['x1+x2+x3=1⏎x1 = 1 - c1 - c2, x2 = c1, x3 = c2', 'right'],
  ])('marks %s', (working, verdict) => {
    expect(check(`/system ${working}`).verdict).toBe(verdict);
  });
});
