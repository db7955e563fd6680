import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { solveMessage } from '../../../../commands/solvers/catalogue.js';
import { judgeAnswer } from '../../../../commands/solvers/checking/judging.js';
import { inequality } from '../../../../commands/solvers/roots/inequality/inequality.js';
import { commandsFor } from '../../../../commands/solvers/suggestions.js';
import { Random } from '../../../../src/solution/random.js';
import { blocksToText } from '../../../../src/solution/text-view.js';
import { answerTo, pageOf, refusalOf } from '../../../support/solve.js';
import { understood } from '../../../support/wording.js';
import { marks } from '../../../support/workings.js';

const caption = (problem, language = 'ru') => blocksToText(solveMessage(`/inequality ${problem}`, language).answer);

const RELATIONS = { '<': [-1], '<=': [-1, 0], '>': [1], '>=': [0, 1], '≠': [-1, 1] };
const powers = fc.array(fc.tuple(fc.integer({ min: -4, max: 4 }), fc.integer({ min: 1, max: 3 })), { maxLength: 3 });
const fractions = fc.record({
  sign: fc.constantFrom(1, -1),
  above: powers.filter(({ length }) => length > 0),
  below: powers,
  relation: fc.constantFrom(...Object.keys(RELATIONS)),
});
const product = (own) => own.map(([root, power]) => `(x - (${root}))^${power}`).join('*') || '1';
const written = ({ sign, above, below, relation }) => `${sign}*${product(above)}/(${product(below)}) ${relation} 0`;
const valueAt = (own, x) => own.reduce((value, [root, power]) => value * (x - root) ** power, 1);
const holdsAt = ({ sign, above, below, relation }, x) =>
  valueAt(below, x) !== 0 && RELATIONS[relation].includes(Math.sign(sign * valueAt(above, x) * valueAt(below, x)) + 0);

describe('/inequality', () => {
  test.each([
    ['x^2 - 5x + 6 > 0', 'x ∈ (-∞; 2) ∪ (3; +∞)'],
    ['(x-1)^2(x+2) ≤ 0', 'x ∈ (-∞; -2] ∪ {1}'],
    ['(x^2-4)/(x-2) >= 0', 'x ∈ [-2; 2) ∪ (2; +∞)'],
    ['1/(1/x) >= 0', 'x ∈ (0; +∞)'],
    ['x/x \\geq 1', 'x ∈ (-∞; 0) ∪ (0; +∞)'],
    ['(x - sqrt2)/(x^2 - 2) => 0', 'x ∈ (-sqrt(2); sqrt(2)) ∪ (sqrt(2); +∞)'],
    ['t^2 ⩽ 0,25', 't ∈ [-1/2; 1/2]'],
    ['x^3 > 2', 'x ∈ (2^(1/3); +∞)'],
    ['x^2 != 1', 'x ∈ (-∞; -1) ∪ (-1; 1) ∪ (1; +∞)'],
    ['x^2 + 1 > 0', 'x ∈ (-∞; +∞)'],
    ['(x+1)^2 < x^2 + 2x', 'Решений нет.'],
    ['-3 < 1 - 2x <= 5', 'x ∈ [-2; 2)'],
    ['{х² > 1\n{х ≤ 5', 'x ∈ (-∞; -1) ∪ (1; 5]'],
    ['x < 1 или 2 < x < 3', 'x ∈ (-∞; 1) ∪ (2; 3)'],
    ['x^2 = 4, x > 0', 'x ∈ {2}'],
    ['f(x) = x^2 - 1; f(x) < 0 методом интервалов', 'x ∈ (-1; 1)'],
  ])('%s', (problem, answer) => expect(caption(problem)).toBe(answer));

  test('English pages part the ends with a comma', () => expect(caption('x^2 < 1', 'en')).toBe('x ∈ (-1, 1)'));

  test('an end with no closed form is a decimal, and says so', () => {
    expect(answerTo('/inequality x^5 - x - 1 >= 0')).toEqual({
      set: [{ from: '1.16730397826142', to: null, includesFrom: true, includesTo: false }],
      approximate: true,
    });
  });

  test('orders roots of different factors that agree to forty places', () => {
    const { set } = answerTo('/inequality (x^2 - 2)(x^2 - 2 - 1/10^40) < 0');
    expect([set[0].to, set[1].from]).toEqual(['-sqrt(2)', 'sqrt(2)']);
  });

  test('the text view draws the line', () => {
    expect(pageOf('/inequality (x-1)/(x+2) <= 0')).toContain(
      '  +     -     +\n   ─────○═════●──────> x\n        -2    1',
    );
  });

  test('the answer has just the numbers that satisfy every inequality', () => {
    fc.assert(
      fc.property(fc.array(fractions, { minLength: 1, maxLength: 2 }), (all) => {
        const { set } = answerTo(`/inequality ${all.map(written).join('; ')}`);
        for (let x = -4.5; x < 5; x += 0.5) {
          const isIn = set.some(
            ({ from, to, includesFrom, includesTo }) =>
              (from === null || x > Number(from) || (includesFrom && x === Number(from))) &&
              (to === null || x < Number(to) || (includesTo && x === Number(to))),
          );
          expect(isIn).toBe(all.every((one) => holdsAt(one, x)));
        }
      }),
    );
  });

  test.each([
    ['|x - 1| < 2', 'inequality-modulus'],
    ['sqrt(x) < 2', 'inequality-radical'],
    ['2^x < 2', 'inequality-not-rational'],
    ['ax > 1', 'inequality-parameter'],
    ['x^2 + i > 0', 'check-complex-order'],
    ['x^2 = 4', 'inequality-no-sign'],
    ['x >', 'inequality-no-side'],
    ['1 < x > 3', 'inequality-chain'],
    ['x < 1 or x > 3; x > 0', 'inequality-and-or'],
    ['2 > 1', 'inequality-no-unknown'],
    ['1/(x - x) > 0', 'division-by-zero'],
    ['x^1000 > 1', 'degree'],
    ['x^100 - 2(10^20x - 1)^2 < 0', 'effort'],
    ['x > 1; '.repeat(11), 'inequalities'],
  ])('refuses %s', (problem, reason) => expect(refusalOf(`/inequality ${problem}`).reason).toBe(reason));

  test('is offered for a bare inequality', () => expect(commandsFor('x^2 >= 4')).toEqual(['inequality']));

  test.each([1, 2, 3])('has over 100 exercises of level %i', (level) => {
    const exercises = Array.from({ length: 200 }, (_, seed) => inequality.practice(new Random(seed), level));
    expect(new Set(exercises).size).toBeGreaterThan(100);
  });
});

describe('whole solutions', () => {
  test.each([
    ['x^2 < 10 over Z', { least: '-3', greatest: '3', count: 7, sum: '0' }],
    ['x^5 - x - 1 > 0 over N', { least: '2', greatest: null, count: null, sum: null }],
    ['(2x-1)^2 > 0 over Z', { set: [{ from: null, to: null }] }],
    ['0 < x < 1 over Z', { set: [], least: null, count: 0 }],
    ['x^2 < 10^60 + 1 over N', { greatest: `1${'0'.repeat(30)}` }],
  ])('%s', (problem, answer) => expect(answerTo(`/inequality ${problem}`)).toMatchObject(answer));

  test('are those found by trying each number, and their caption is right', () => {
    fc.assert(
      fc.property(fractions, fc.constantFrom('Z', 'N'), (fraction, among) => {
        const task = `${written(fraction).replaceAll('x', '2x/3')} over ${among}`;
        const { set } = answerTo(`/inequality ${task}`);
        for (let x = -9; x <= 9; x++) {
          const isIn = set.some(({ from, to }) => Number(from ?? x) <= x && x <= Number(to ?? x));
          expect(isIn).toBe(holdsAt(fraction, (2 * x) / 3) && (among === 'Z' || x > 0));
        }
        expect(judgeAnswer(`/inequality ${task}`, caption(task), 'ru').verdict).toBe('right');
      }),
    );
  });
});

describe('in words', () => {
  test.each([
    ['Решить методом интервалов (x-1)(x+3) < 0', ['(x-1)(x+3) < 0']],
    ['решите неравенство x^2 => 4', ['x^2 >= 4']],
    ['Решите систему неравенств x^2>4, x<5', ['x^2>4; x<5']],
    ['Решите совокупность неравенств x<1, x^2>9', ['x<1 or x^2>9']],
    ['Решите неравенства: x^2>4; x^2<9', ['x^2>4', 'x^2<9']],
    ['Find all x satisfying the inequalities x>1 and x^2<9', ['x>1; x^2<9']],
    ['При каких x выражение x^2-5x+6 положительно?', ['x^2-5x+6 > 0']],
    ['For what values of x is x^2-1 non-negative?', ['x^2-1 >= 0']],
    ['When is x^2 greater than 2x+3?', ['x^2 > 2x+3']],
    ['при каких x дробь 1/x не больше 2', ['1/x <= 2']],
    ['Find all real x such that 1/x > 2', ['1/x > 2']],
    ['Найдите наименьшее целое решение неравенства x^2<9', ['x^2<9 over Z']],
    ['Решите в натуральных числах неравенство x^2<10', ['x^2<10 over N']],
    ['Find the smallest positive integer x satisfying x^2>10', ['x^2>10 over N']],
    ['Solve x < -1 or x^2 < 9', ['x < -1 or x^2 < 9']],
  ])('%s', (statement, problems) => expect(understood(statement)).toEqual(problems.map((one) => `/inequality ${one}`)));

  test.each([
    'Найдите наибольшее целое отрицательное решение неравенства x^2>9',
    'Найдите произведение целых решений неравенства x^2<9',
    'Найдите положительные решения неравенства x^2<9',
    'При каких a корни x^2+ax+1 положительны',
    'solve x<1 or 2<x<3; x>0',
  ])('does not answer another question for %s', (statement) => expect(understood(statement)[0]).not.toMatch(/^\//));
});

describe('marking', () => {
  test.each([
    ['x^2-5x+6>0', 'x є (−oo;2) u (3;+oo).', 'right'],
    ['x^2-5x+6>0', '$x\\in(-\\infty,2)\\cup(3,+\\infty)$', 'right'],
    ['x^2-5x+6>0', 'x<2, x>3', 'right'],
    ['x^2-5x+6>0', 'R \\ [2;3]', 'right'],
    ['(x-1)^2(x+2)<=0', 'Ответ: (-∞; -2]; 1', 'right'],
    ['(x-1)^2(x+2)<=0', 'x ≤ -2 or x = 1', 'right'],
    ['1/x>2', '(0, 0,5)', 'right'],
    ['1/x>1', '(0,1)', 'right'],
    ['1/x>2', 'x>0 и x<1/2', 'right'],
    ['(x-1)^2>0', 'x ∈ R, x != 1', 'right'],
    ['(x-1)^2>0', 'все числа, кроме 1', 'right'],
    ['(x-1)^2<=0', '{1}', 'right'],
    ['x^2+1>0', 'x - любое число', 'right'],
    ['x^2+1<0', '∅', 'right'],
    ['(x^2-1)^2>0', 'x ≠ -1; 1', 'right'],
    ['x^2>4', 'x < -2\nили\nx > 2', 'right'],
    ['x^5-x-1>0', 'x > 1.167', 'right'],
    ['x^2<=4', '{x | -2 <= x <= 2}', 'right'],
    ['4x^2<1', '|x| < 1/2', 'right'],
    ['x^2<5 over Z', '0; ±1; ±2', 'right'],
    ['x^2>5 over N', 'x = 3, 4, ...', 'right'],
    ['x^2>5 over Z', '{…, -4, -3, 3, 4, …}', 'right'],
    ['x^2<5 over Z', '(-√5; √5)', 'unfinished'],
    ['x^2<5 over Z', '-1,0,1,2', 'unfinished'],
    ['x^2<5 over N', '0, 1, 2', 'wrong'],
    ['x^2<5 over N', '1, 1.5, 2', 'wrong'],
    ['x^2<2', '(-1.41; 1.41)', 'unfinished'],
    ['x^2<4', '(-2; 4/2)', 'unfinished'],
    ['x^2>4', 'x > 2', 'unfinished'],
    ['x^2>4', '[-∞; -2) ∪ (2; ∞]', 'unfinished'],
    ['x^2>4', 'x^2 > 4', 'unfinished'],
    ['x^2>4', '(-∞; -2] ∪ [2; ∞)', 'wrong'],
    ['x^2>4', 'x > 3', 'wrong'],
    ['x^2>4', 'x = ±2', 'wrong'],
    ['x^2>4', 'нет решений', 'wrong'],
    ['1/x<=2', 'x ≠ 0', 'wrong'],
    ['x^2+1<0', '(1; -1)', 'unreadable'],
    ['x^2>4', 'x > 9^9^9', 'unreadable'],
  ])('%s: %s', (task, answer, verdict) =>
    expect(judgeAnswer(`/inequality ${task}`, answer, 'en').verdict).toBe(verdict),
  );

  test('reads any caption back', () => {
    fc.assert(
      fc.property(fractions.map(written), fc.constantFrom('ru', 'en'), (task, language) => {
        expect(judgeAnswer(`/inequality ${task}`, caption(task, language), language).verdict).toBe('right');
      }),
    );
  });

  marks([
    ['/inequality x^2-5x+6>0⏎x^2-5x+6=0⏎D=25-24=1⏎x1=2, x2=3⏎(x-2)(x-3)>0⏎Ответ: (-∞;2)∪(3;+∞)', 'right +++++'],
    ['/inequality (x+2)/(x-3)>=0⏎ОДЗ: x≠3⏎(x+2)(x-3)>=0 => x<=-2 или x>3', 'right ++'],
    ['/inequality x^2>1; x<5⏎x<-1 или x>1⏎Ответ: (-∞;-1)∪(1;5)', 'right ++'],
    ['/inequality x^2-5x+6>0⏎x-2>0 и x-3>0⏎x>3⏎x-2<0 и x-3<0⏎x<2', 'right ?+?+'],
    ['/inequality x^2-5x+6>0⏎x^2-5x+6=0⏎x=2, x=3', 'unfinished ++'],
    ['/inequality x^2-5x+6>0⏎(x+2)(x+3)>0⏎x<-3 или x>-2', 'wrong x~'],
    ['/inequality 1/x<2⏎1<2x⏎x>1/2', 'wrong x~'],
    ['/inequality x^2+1>0⏎0-4=4 => x ∈ R', 'wrong x'],
  ]);
});
