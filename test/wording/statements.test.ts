import { expect, test } from 'vitest';
import { catalogue } from '../../commands/solvers/catalogue.js';
import { oneProblem } from '../../commands/solvers/set-problem.js';
import { statedIn } from '../../commands/solvers/statements.js';
import { taskSolvers } from '../../commands/solvers/task-solvers.js';
import { LIMITS } from '../../src/limits.js';
import { attempt, Refusal } from '../../src/refusal.js';
import { QUALIFIERS } from '../../src/wording/filler.js';
import { answerTo } from '../support/solve.js';
import { STATEMENTS, understood } from '../support/wording.js';

function meaningOf(message) {
  const meaning = attempt(() => JSON.stringify([catalogue.read(message).solver.name, answerTo(message)]));
  return meaning instanceof Refusal ? undefined : meaning;
}

test('each statement gets the answer of its command, or none', () => {
  const isRight = ({ text, same }) => {
    const meaning = meaningOf(understood(text)[0]);
    return same.length === 0 ? meaning === undefined : meaning !== undefined && same.map(meaningOf).includes(meaning);
  };
  expect(STATEMENTS.filter((statement) => !isRight(statement)).map(({ text }) => [text, understood(text)])).toEqual([]);
});

test.each([
  ['помоги разделить x^3-2x+5 на x-2', '/div x^3-2x+5; x-2'],
  ['Найти остаток от деления 2^100 на 7', '/mod 2^100; 7'],
  ['long divison x^5-1 by x^3+2', '/div x^5-1; x^3+2'],
  ['на x-2 надо поделить x^3+1', '/div x^3+1; x-2'],
  ['Делит ли x+1 многочлен x^3+1?', '/div x^3+1; x+1'],
  ['кратен ли x^3+1 многочлену x+1', '/div x^3+1; x+1'],
  ['Разделить g на f, где f = x-1, g = x^2', '/div x^2; x-1'],
  ['Разложите $\\dfrac{1}{x^2-1}$ на простейшие', '/partfrac 1/(x^2-1)'],
  ['нод не нужен, нужен нок 12 и 18', '/lcm 12; 18'],
  ['Найдите корни производной многочлена x^3-3x', "/roots f = x^3-3x; f'"],
  ['ИДЗ-2, п. 3. Разложить 360 на множители', '/factor 360'],
  ['1-i в 20 степени по муавру', '/complex (1-i)^20 method moivre'],
  ['многочлен с двойным корнем 1 и корнями 2, 3', '/fromroots 1; 1; 2; 3'],
  ["/diff Find f''(x) when f(x) = x^4", '/diff x^4; 2'],
  ['Simplify $\\frac{\\alpha - 2}{\\alpha^2 - 4}$', '/simplify (alpha - 2)/(alpha^2 - 4)'],
  ['проверь 10007 на простоту', '/prime 10007'],
  ['Problem set 2\nWhat is the gcd of 12 and 18?', '/gcd 12; 18'],
  ['В2. Найдите НОК чисел 12 и 18. [3]', '/lcm 12; 18'],
  ['Разминка. Разложите 360 на множители', '/factor 360'],
  ['без калькулятора посчитать x^4-9 при x=7', '/horner x^4-9; 7'],
  ['Find the remainder left by 2^340 on division by 19.', '/mod 2^340; 19'],
  ['четверая производная x^7', '/diff x^7; 4'],
  ['нод двухсот сорока и девяноста шести', '/gcd 240; 96'],
  ['корни четвёртой степени из минус шестнадцати', '/nthroot -16; 4'],
  ['производная от икс в пятой минус три икс', '/diff x^5 - 3x'],
  ['Найти НОД 12 и 18'.normalize('NFD'), '/gcd 12; 18'],
  ['is nine hundred ninety seven a prime', '/prime 997'],
])('“%s” is %s', (text, command) => {
  expect(understood(text)).toEqual([command]);
});

test.each([
  ['найти наибольший корень x^3-7x+6', 'unread-words'],
  ['найди флюберные корни x^3-7x+6', 'unread-words'],
  ['найти корни x^3-7x+6, завтра сдавать, но только левый', 'unread-words'],
  ['при каких a многочлен x^3+ax+1 не делится на x-1', 'unread-words'],
  ['найти НОД 12 и 18 плюс 5 раз', 'unread-words'],
  ['разложить x^2-1 на множители, если известен корень 5', 'unread-words'],
  ['Найдите многочлен, производная которого равна 6x^2', 'unread-words'],
  ['найди простые числа до 100', 'unread-words'],
  ['differentiate x^3-3x, then find the roots', 'unread-words'],
  ['We did the gcd of 252 and 198 in class on Monday.', 'only-mentioned'],
  ['НОД(g, h), где f = x-1, g = x^2-1, h = x+1', 'unread-words'],
  ['i did it over Q already, now factor x^4-49 over R pls', 'unread-words'],
  ['спасибо, с НОД 12 и 18 всё понятно', 'only-mentioned'],
  ['вычислить предел (x^2-1)/(x-1)', 'outside-course'],
  ['реши sin x = 1/2', 'outside-course'],
  ['x^2-1', 'no-command'],
  ['зажарь x^2-1', 'no-question'],
])('“%s” gets no answer: %s', (text, reason) => {
  expect(understood(text)).toEqual([reason]);
});

test('a word that may change the question is never passed over, in a remark or out of one', () => {
  const words = QUALIFIERS.map((word) => word.replace(/^=/, '').replace('*', /[a-z]/.test(word) ? 'ly' : 'ый'));
  const isAnswered = (word) => understood(`НОД 12 и 18, завтра сдавать, ${word}`)[0].startsWith('/');
  expect(words.filter(isAnswered)).toEqual([]);
});

test('unknown words in a remark about the sender are named, and a teacher must confirm such a problem', () => {
  const text = 'разложи x^2-1 на множители, я лекцию вдрызг забыла';
  expect(statedIn(text, 'ru').parts).toMatchObject([{ message: '/factor x^2-1', passed: 'вдрызг' }]);
  expect(attempt(() => oneProblem(text))).toMatchObject({ reason: 'unread-words', readings: ['/factor x^2-1'] });
});

test.each([
  ['разложи - x^2+4', '/factor x^2+4', '/factor - x^2+4'],
  ['разложи x+1 в квадрате', '/factor (x+1)^2', '/factor x+1^2'],
  ['нод 48 180 и 75', '/gcd 48; 180; 75', '/gcd 48180; 75'],
])('“%s” has two readings', (text, message, other) => {
  expect(statedIn(text, 'ru').parts).toMatchObject([{ message, readings: [other] }]);
});

test.each([
  ['разложи x^4-4 над Q, R и C', ['/factor x^4-4 over Q', '/factor x^4-4 over R', '/factor x^4-4 over C']],
  ['найти нод и нок 12 и 18', ['/gcd 12; 18', '/lcm 12; 18']],
  ['Решить уравнения: а) x^2=4; б) x^3=8', ['/roots x^2=4', '/roots x^3=8']],
  ['Дан f(x) = x^3-x. 1) найти корни; 2) найти производную', ['/roots x^3-x', '/diff x^3-x']],
  ['найди нод 12 и 18, разложи 360. реши x^2=4', ['/gcd 12; 18', '/factor 360', '/roots x^2=4']],
  ['1) factor x^2-1\n2) find the area of a circle of radius 2', ['/factor x^2-1', 'outside-course']],
  ['/gcd 4 6\n/lcm 4 6', ['/gcd 4 6', '/lcm 4 6']],
])('“%s” holds several problems', (text, commands) => {
  expect(understood(text)).toEqual(commands);
});

test('problems past the limit are counted', () => {
  const items = Array.from({ length: LIMITS.problems + 3 }, (_, k) => `${k + 1}) x^2-${k + 1}`);
  const { parts, omitted } = statedIn(`Разложить на множители:\n${items.join('\n')}`, 'ru');
  expect([parts.length, omitted]).toEqual([LIMITS.problems, 3]);
});

test.each([
  ['/div x^3-1; x-2', 'а если на x+1?', '/div x^3-1; x+1'],
  ['/div x^3-1; x-2', 'по схеме Горнера', '/horner x^3-1; x-2'],
  ['/div x^3-1; x-2 mod 5', '/roots', '/roots x^3-1 mod 5'],
  ['/factor x^4+1 over R', 'над C', '/factor x^4+1 over C'],
  ['/roots x^3-1=0', 'теперь разложи на множители', '/factor x^3-1'],
  ['/lcm 12; 18', 'по алгоритму Евклида', '/lcm 12; 18 method euclid'],
  ['/gcd 12; 18', 'а для 20 и 30', '/gcd 20; 30'],
  ['/horner x^3-1; 2', 'what about at 3?', '/horner x^3-1; 3'],
  ['/div x^3-1; x-2', 'а x^2+1?', 'no-command'],
  ['/diff x^3-x', 'now find its roots', 'no-command'],
  ['/roots x^2-4', 'x = 2 и x = -2', 'no-command'],
])('after %s, “%s” is %s', (earlier, text, command) => {
  expect(understood(text, earlier)).toEqual([command]);
});

test.each([
  ['делится ли x^3+1 на x+1', 'Да, делится: остаток равен 0.'],
  ['делится ли 2^10 на 7', 'Нет, не делится: остаток равен `2`.'],
  ['найти остаток от деления x^3 на x-2', 'Остаток равен `8`.'],
  ['две последние цифры 7^4', 'Последние цифры: 01.'],
  ['обратный к 3 по модулю 7', 'Обратный элемент равен `5`.'],
  ['взаимно просты ли 14 и 21', 'Нет, они не взаимно просты.'],
  ['является ли 1 корнем (x-1)^2(x+3)', 'Это корень кратности 2.'],
  ['значение x^2+1 при x=3', 'Значение равно `10`.'],
  ['сумма коэффициентов (x+1)^5', 'Сумма коэффициентов равна `32`.'],
  ['имеет ли x^3-3x+2 кратные корни', 'Да, кратные корни есть.'],
  ['имеют ли x^2-1 и x^2+x общий корень', 'Да, общий корень есть.'],
  ['является ли Z_6 полем', 'Нет, это не поле.'],
])('“%s” has a short answer', (text, short) => {
  expect(statedIn(text, 'ru').parts[0].short).toBe(short);
  expect(statedIn(text, 'en').parts[0].short).toMatch(/^[A-Z][^а-я]+\.$/);
});

test('every solver declares phrases for its own methods only', () => {
  for (const { name, wording, methods = {} } of taskSolvers.solvers)
    expect(Object.keys(methods), name).toEqual(expect.arrayContaining(Object.keys(wording.methods ?? {})));
});

test.each([
  ['Найдите значение выражения x^2+xy при x = 1, y = 2', '/simplify y = 2; x^2+xy; x = 1'],
  ['plug p=-2, q=7 into (p+q)^2/(p-q)', '/simplify p=-2; q=7; (p+q)^2/(p-q)'],
  ['list all the factors of 168', '/divisors 168'],
  ['list all the prime factors of 168', '/factor 168'],
  ['реши нер-во x^2>=4', '/inequality x^2>=4'],
  ['/solve y=2x+1, x+y=4', '/system y=2x+1, x+y=4'],
  ['/roots x^2 != 4', '/inequality x^2 != 4'],
  ['7x+11y=100', 'no-command'],
  ['/solve x^2 => 4', '/inequality x^2 => 4'],
  ['/solve x=2 mod 3; x=3 mod 5', '/congruence x=2 mod 3; x=3 mod 5'],
  ['/solve 3x+5y=7 over Z', '/diophantine 3x+5y=7 over Z'],
  ['/solve x^2+ax+1=0; a=2', '/solve x^2+ax+1=0; a=2'],
])('%s goes to the command for it', (text, message) => {
  expect(understood(text)).toEqual([message]);
});
