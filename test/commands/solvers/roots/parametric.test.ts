import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { solveMessage } from '../../../../commands/solvers/catalogue.js';
import { judgeAnswer } from '../../../../commands/solvers/checking/judging.js';
import * as E from '../../../../src/algebra/expressions/expression.js';
import { exprOf } from '../../../../src/checker/task.js';
import { Arithmetic, compare } from '../../../../src/checker/values/arithmetic.js';
import { LANGUAGES } from '../../../../src/locales/translator.js';
import { attempt, Refusal } from '../../../../src/refusal.js';
import { blocksToText } from '../../../../src/solution/text-view.js';
import { answerTo, pageOf, refusalOf } from '../../../support/solve.js';
import { understood } from '../../../support/wording.js';
import { marks } from '../../../support/workings.js';

interface Root {
  value: string;
  multiplicity: number;
}

interface Case {
  when: string[];
  roots?: Root[];
  every?: string[];
  defined?: false;
}

const casesOf = (problem: string): Case[] => answerTo(`/roots ${problem}`).cases as unknown as Case[];

function written({ when, roots = [], every, defined }: Case): string {
  const values = roots.map(({ value, multiplicity }) => `${value}${multiplicity > 1 ? ` ×${multiplicity}` : ''}`);
  const outcome = every ? ['every', ...every] : defined === false ? ['undefined'] : values.sort();
  return `${when.join(', ')}: ${outcome.join(', ') || 'none'}`;
}

describe('/roots with parameters', () => {
  test.each([
    ['a*x + b', ['a = 0, b = 0: every', 'a = 0, b != 0: none', 'a != 0: -b/a']],
    ['(a^2-1)x = a+1', ['a = -1: every', 'a = 1: none', 'a != -1, a != 1: 1/(a - 1)']],
    ['x^2 - 2ax + a^2 - 4', [': a + 2, a - 2']],
    ['x^3 - a^2x', ['a = 0: 0 ×3', 'a != 0: -a, 0, a']],
    ['(x-a)^2(x+1)', ['a = -1: -1 ×3', 'a != -1: -1, a ×2']],
    ['(x-a)/(x-1) = 0', ['a = 1: none', 'a != 1: a']],
    ['a(x-2)/(x-1) = 0', ['a = 0: every, x != 1', 'a != 0: 2']],
    ['x/a = 1', ['a = 0: undefined', 'a != 0: a']],
    ['x + a = x + 1', ['a = 1: every', 'a != 1: none']],
    ['x^2 = 2a^2', ['a = 0: 0 ×2', 'a != 0: -sqrt(2)*a, sqrt(2)*a']],
    ['x^2 + a^2 over R', ['a = 0: 0 ×2', 'a != 0: none']],
    ['(a^2+1)x = 1 over R', [': 1/(a^2 + 1)']],
    ['(a^2+b^2)x = a over R', ['a = 0, b = 0: every', 'a^2 + b^2 != 0: a/(a^2 + b^2)']],
    ['(a^3-2)x = a', ['a^3 = 2: none', 'a^3 != 2: a/(a^3 - 2)']],
    ['(x^2-a)/(x-2) over R', ['a = 0: 0 ×2', 'a = 4: -2', 'a < 0: none', 'a > 0, a != 4: -sqrt(a), sqrt(a)']],
    ['x^4 - a', ['a = 0: 0 ×4', 'a != 0: -a^(1/4), -i*a^(1/4), a^(1/4), i*a^(1/4)']],
    ['x^3 = a over R', ['a = 0: 0 ×3', 'a < 0: -(-a)^(1/3)', 'a > 0: a^(1/3)']],
    ['x^4 + a over R', ['a = 0: 0 ×4', 'a < 0: (-a)^(1/4), -(-a)^(1/4)', 'a > 0: none']],
    ['(x-a)(x^3-2) over R', ['a^3 = 2: a ×2', 'a^3 != 2: 2^(1/3), a']],
    ['x + y = 5', [': 5 - y']],
    ['x + y = 5; y', [': 5 - x']],
    ['y = 2x + 1; x', [': (y - 1)/2']],
    ['b = 2ax; a', ['b = 0, x = 0: every', 'x = 0, b != 0: none', 'x != 0: b/(2*x)']],
  ])('%s', (problem, cases) => {
    expect(casesOf(problem).map(written)).toEqual(cases);
  });

  test('`roots` holds the general case, with decimals only for a root that is a number', () => {
    expect(answerTo('/roots (x-a)(2x-1)').roots).toEqual([
      { value: 'a', multiplicity: 1 },
      { value: '1/2', re: '0.500000000000000', im: '0', multiplicity: 1 },
    ]);
    expect(answerTo('/roots ax^2 + 2x + 1 over R').roots).toEqual([
      { value: '(-1 + sqrt(1 - a))/a', multiplicity: 1 },
      { value: '(-1 - sqrt(1 - a))/a', multiplicity: 1 },
    ]);
  });

  test('the page lists the cases as a teacher does', () => {
    expect(pageOf('/roots (a^2-1)x = a+1')).toContain('For a ≠ ±1: x = 1/(a - 1).');
    expect(pageOf('/roots x^3 - ax^2 - x + a')).toMatch(/group/i);
    expect(pageOf('/roots x^2 + ax + 1 over R')).toContain('For -2 < a < 2: there are no real roots.');
  });

  test('at any value of the parameter one case holds, and gives the roots of the equation with that value', () => {
    const small = fc.integer({ min: -2, max: 2 });
    const coefficient = fc.tuple(small, small).map(([k, c]) => `((${k})a + (${c}))`);
    const line = fc.tuple(coefficient, coefficient).map(([k, c]) => `((a + ${k})x + ${c})`);
    const quadratic = fc.tuple(coefficient, line).map(([k, rest]) => `(${k}x^2 + ${rest})`);
    const equation = fc.oneof(
      quadratic,
      fc.tuple(line, line).map(([f, g]) => `${f}${g}`),
      fc.tuple(quadratic, coefficient).map(([f, c]) => `${f}/(x - ${c})`),
    );
    const arithmetic = new Arithmetic();
    fc.assert(
      fc.property(equation, small, fc.constantFrom('R', 'C'), (f, a, over) => {
        const cases = attempt(() => casesOf(`${f} = 0 over ${over}`));
        fc.pre(!(cases instanceof Refusal && cases.reason === 'identity'));
        const at = (text: string): E.Expr => E.substitute(exprOf(text), new Map([['a', E.integer(a)]]));
        const holds = (condition: string): boolean => {
          const [left, sign, right] = condition.split(/ (!?=|<|>) /);
          if (sign.endsWith('=')) return arithmetic.equal(at(left), at(right)) === (sign === '=');
          return compare(at(left), at(right)) === (sign === '<' ? -1 : 1);
        };
        const held = (cases as Case[]).filter(({ when }) => when.every(holds));
        expect(held).toHaveLength(1);
        const [{ roots = [], every }] = held;
        const numeric = attempt(() => answerTo(`/roots ${f.replaceAll('a', `(${a})`)} = 0 over ${over}`).roots);
        if (numeric instanceof Refusal) return void expect([numeric.reason, !every]).toEqual(['identity', false]);
        const placeOf = ({ value, multiplicity }: Root): number =>
          roots.findIndex((root) => root.multiplicity === multiplicity && arithmetic.equal(at(root.value), at(value)));
        expect(every).toBeUndefined();
        expect((numeric as unknown as Root[]).map(placeOf).sort()).toEqual([...roots.keys()]);
      }),
    );
  });

  test.each([
    ['x^3 + ax + 1', 'domain', 'parametric-degree'],
    ['(x-a)(x^5-x-1)', 'limit', 'parametric-too-hard'],
    ['a(x^5-x-1)', 'domain', 'parametric-degree'],
    ['(x+a+b+c+d)^16 = 1', 'limit', 'parametric-too-hard'],
    ['(x-a)(x-b)(x-c)(x-d)(x-k)(x-m)', 'limit', 'parametric-too-hard'],
    ['ax = 1 over Z', 'domain', 'parametric-field'],
    ['ax = i over R', 'domain', 'parametric-complex'],
    ['(x-a)/(x-a) = 1', 'domain', 'identity'],
    ['ab = 1', 'ambiguous', 'main-variable'],
    ['x + y = 5; x - y = 1', 'syntax', 'roots-system'],
    ['x + y = 5; x = 1', 'syntax', 'roots-system'],
    ['x^2 - 4; y', 'syntax', 'too-many-arguments'],
  ])('refuses %s', (problem, code, reason) => {
    expect(refusalOf(`/roots ${problem}`)).toMatchObject({ code, reason });
  });
});

describe('in words', () => {
  test.each([
    ['Решите уравнение (a^2-1)x = a+1 при всех значениях параметра a', '/roots (a^2-1)x = a+1'],
    ['Найти действительные корни уравнения x^2-2x+a=0 в зависимости от параметра a', '/roots x^2-2x+a over R'],
    ['Решите уравнение ab=1 при всех значениях параметра a', '/roots ab=1; b'],
    ['Решить уравнение x+y=5 относительно y', '/roots x+y=5; y'],
    ['Выразите y из уравнения 2x+3y=6', '/roots 2x+3y=6; y'],
    ['Solve ax=3, where a is a parameter', '/roots ax=3'],
    ['Solve y = 2x+1 for x', '/roots y = 2x+1; x'],
    ['Find y if x+y=5', '/roots x+y=5; y'],
  ])('%s', (statement, message) => {
    expect(understood(statement)).toEqual([message]);
  });

  test.each([
    'Найдите все значения параметра a, при которых уравнение x^2+ax+1=0 имеет решение',
    'For which k does x^2+kx+1=0 have real roots?',
    'Решите x+y=5, x-y=1',
  ])('“%s” asks for something else', (statement) => {
    expect(understood(statement).filter((message) => message.startsWith('/roots'))).toEqual([]);
  });
});

describe('an answer by cases', () => {
  test.each(['ax^2 + bx + c over R', 'x^2 + ax + 1 over R', 'x/a + 1/(x-1) = 2', 'x + y + a = 5; y', 't^2 = a'])(
    'the caption to %s is right in both languages',
    (problem) => {
      for (const language of LANGUAGES) {
        const caption = blocksToText(solveMessage(`/roots ${problem}`, language).answer);
        expect(judgeAnswer(`/roots ${problem}`, caption, language).verdict).toBe('right');
      }
    },
  );

  const LINEAR = '/roots (a^2-1)x = a+1⏎';
  const REAL = '/roots ax^2+2x+1 over R⏎';
  marks([
    [`${LINEAR}при a = 1 корней нет; при a = -1 x — любое число; при a ≠ ±1 x = 1/(a-1)`, 'right +'],
    [`${LINEAR}Ответ: если а=1, то решений нет, если а=-1, то х ∈ R, иначе х=1/(а-1)`, 'right +'],
    [`${LINEAR}x = 1/(a-1) for a != 1, a != -1; no solutions for a = 1; any x for a = -1`, 'right +'],
    [`${LINEAR}1) a = 1:⏎0x = 2⏎корней нет⏎2) a = -1:⏎x любое⏎3) a ≠ ±1⏎x = 1/(a-1)`, 'right +++++++'],
    [`${LINEAR}x = 1/(a-1)`, 'unfinished +'],
    [`${LINEAR}при a=1 корней нет; при a≠1 x = 1/(a-1)`, 'unfinished +'],
    [`${LINEAR}(a^2-1)x = a+1`, 'unfinished +'],
    [`${LINEAR}при a = -1 корней нет; при a = 1 x любое; при a ≠ ±1 x = 1/(a-1)`, 'wrong x'],
    [`${LINEAR}x = 1/(a+1)`, 'wrong x'],
    [`${REAL}при a ∈ (-∞; 0) ∪ (0; 1] x = (-1±√(1-a))/a; при a=0 x=-0,5; при a ∈ (1; +∞) корней нет`, 'right +'],
    [`${REAL}a≤1: x = (-1±√(1-a))/a; a>1: no roots`, 'unfinished +'],
    [`${REAL}a=0: x=-1/2; a>2: no roots; a≤2, a≠0: x = (-1±√(1-a))/a`, 'wrong x'],
    ['/roots x^2-(a+3)x+3a⏎x1 = 3, x2 = a', 'right +'],
    ['/roots x^2-(a+3)x+3a⏎x = a', 'unfinished +'],
    ['/roots x^2-(a+3)x+3a⏎при a=3 x=3 (кратность 3); при a≠3 x1=3, x2=a', 'wrong x'],
    ['/roots x^2-2ax+a^2-4⏎D = 4a^2 - 4(a^2-4) = 16⏎x1 = (2a+4)/2 = a+2⏎x2 = a-2', 'right +++'],
    ['/roots a(x-2)/(x-1) = 0⏎при a=0 x любое, кроме 1; при a≠0 x=2', 'right +'],
    ['/roots a(x-2)/(x-1) = 0⏎при a=0 x любое; при a≠0 x=2', 'unfinished +'],
    ['/roots ax+b⏎если a≠0, x=-b/a; если a=0, b≠0, корней нет; если a=b=0, x любое', 'right +'],
    ['/roots x^3 = a over R⏎x = ∛a', 'right +'],
    ['/roots x^3 = a⏎x = ∛a', 'unfinished +'],
    ['/roots (x-a)(x^3-2) over R⏎x = a, x = ∛2', 'right +'],
    ['/roots ax = 5⏎for all a ≠ 0: x = 5/a⏎for a = 0 there is no solution', 'right ++'],
    ['/roots ax = 5⏎при a=1 x=5; при a=0 нет корней', 'unfinished +'],
  ]);
});
