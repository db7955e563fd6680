import { describe, expect, test } from 'vitest';
import { catalogue, solveMessage } from '../../../../commands/solvers/catalogue.js';
import { workingBlocks } from '../../../../commands/solvers/checking/blocks.js';
import { checkWorking, judgeAnswer } from '../../../../commands/solvers/checking/judging.js';
import { SLIPS } from '../../../../src/checker/outcome.js';
import { LANGUAGES, translator } from '../../../../src/locales/translator.js';
import { blocksToText, solutionToText } from '../../../../src/solution/text-view.js';
import { answerTo, refusalOf } from '../../../support/solve.js';

describe('/check', () => {
  test.each([
    ['/check 2+2 = 4', '✅', { correct: true, line: null }],
    ['/check\n2+2 = 4\nso\n= 5', '❌', { correct: false, line: 2 }],
    ['/check /div 17; 5\nq = 3\nr = 1', '❌', { correct: false, line: 2 }],
    ['/check\n/roots x^2-1\nx = 1', '🟡', { correct: false, line: null, unfinished: true }],
    ['/check factor x^4-1\r\n(x^2-1)(x^2+1)', '🟡', { correct: false, line: 1, unfinished: true }],
  ])('answers %j with %s', (message, mark, data) => {
    expect(answerTo(message)).toMatchObject(data);
    expect(blocksToText(solveMessage(message, 'ru').answer).startsWith(mark)).toBe(true);
  });

  test('lists the lines that are not checked, and they do not spoil a right answer', () => {
    const message = '/check /sturm x^3-3x+1\nW(-inf) = 3\nW(inf) = 0\nОтвет: 3';
    expect(answerTo(message)).toEqual({ correct: true, line: null, unchecked: [1, 2] });
    expect(blocksToText(solveMessage(message, 'ru').answer)).toBe('✅ Ответ верный.\nСтроки 1, 2 не проверены.');
  });

  test('gives the answer its own verdict', () => {
    const { answer } = solveMessage('/check /gcd 84; 30\n84 = 30*2 + 25\nОтвет: 6', 'en');
    expect(blocksToText(answer)).toMatch(/^❌ Line 1 is wrong.*\nThe final answer itself is right\.$/s);
  });

  test.each([
    ['/check /disc x^2+3x+1\nОтвет - 5', [true, false]],
    ['/check /gcd 90; 54\n9\n18', [true, false]],
    ['/check x^2-4/x+2 = x-2', [true]],
    ['/check /roots x^2-x-1\nx = 1±√5/2', [true]],
    ['/check /roots x^2-5x+6\nx1 = 5+1/2 = 3\nx2 = 5-1/2 = 2', [true]],
    ['/check /partfrac 1/(x^2-1)\n1/2(x-1) - 1/2(x+1)', [true]],
  ])('asks which reading of %j is meant, and judges neither', (message, verdicts) => {
    const { code, readings } = refusalOf(message);
    expect(code).toBe('ambiguous');
    expect(readings.map((reading) => answerTo(reading).correct)).toEqual(verdicts);
  });

  test('never shows the right answer', () => {
    expect(solutionToText(solveMessage('/check /div x^3+770; x-1\nq = x^2+x+1\nr = 769', 'en'))).not.toContain('771');
  });

  test.each([
    ['/check', 'syntax', 'no-arguments'],
    ['/check /div x; 2', 'syntax', 'check-no-working'],
    ['/check just words', 'syntax', 'check-nothing'],
    ['/check (x+1 = 2', 'syntax', 'check-unreadable'],
    ['/check 9^9^9^9 = 1', 'limit', 'check-unreadable'],
    ['/check /div x; 0\nq = 1', 'domain', 'division-by-zero'],
    ['/check /dvi x; 1\nq = 1', 'unknown_command', 'unknown-command'],
    [`/check ${'1 = 1\n'.repeat(101)}`, 'limit', 'check-lines'],
  ])('refuses %j', (message, code, reason) => {
    expect(refusalOf(message)).toMatchObject({ code, reason });
  });

  test('refuses definitions that double at every line, without expanding them', () => {
    const lines = Array.from({ length: 60 }, (_, k) => `h${k + 1} = h${k} + h${k}`);
    expect(refusalOf(['/check h0 = x', ...lines, 'h60 = x'].join('\n')).code).toBe('limit');
  });
});

test.each([
  ['/check@polybot /div x^2; x\nq = x', '/div x^2; x'],
  ['/check\n\n/нод 4; 6\n2', '/нод 4; 6'],
  ['/check gcd(4, 6) = 2', undefined],
  ['/check\nКорни: 1, 2', undefined],
  ['/check\nДеление столбиком\n7 = 2*3 + 1', undefined],
])('the task line of %j is %s', (message, task) => {
  expect(catalogue.read(message).problem.task).toBe(task);
});

test('a shared working names each author where the author changes, as text', () => {
  const report = checkWorking(undefined, ['2+2 = 4', '= 3+1', '= 5'], 'en');
  const lines = blocksToText(workingBlocks(report, ['Ann', 'Ann', '$Bob$'])).split('\n');
  expect(lines.slice(0, 5)).toEqual(['Ann', '1. ✅ 2 + 2 = 4', '2. ✅ = 3 + 1', '$Bob$', '3. ❌ = 5']);
});

test.each(LANGUAGES)('every slip has a short label in %s', (language) => {
  for (const slip of SLIPS) expect(translator(language)(`slip-${slip}`)).toMatch(/^[^$]{5,36}$/);
});

describe('a quiz', () => {
  test('grades the announced answer, and tells of a slip in the working', () => {
    const { verdict, explanation } = judgeAnswer('/gcd 90; 54', '90 = 54 + 35\nОтвет: 18', 'en');
    expect(verdict).toBe('right');
    expect(explanation).toContain('line 1 of the working is wrong');
  });

  test.each([
    ['/sum k; 1; 9', '5*9 = 45', '5*8 = 40'],
    ['/gcd 90; 54', 'h = 18', 'h = 9'],
    ['/gcd 90; 54', 'наверное, выйдет 18', 'наверное, выйдет 9'],
    ['/mod 2^100; 1000', '2^100 ≡ 376?', '2^100 ≡ 375?'],
    ['/div 257; 23', 'r = 4\n1 = 1\nq = 11', 'r = 5\n1 = 1\nq = 11'],
  ])('on %s, where %j earns points, makes a wrong try of that form cost one', (task, right, wrong) => {
    expect([right, wrong].map((answer) => judgeAnswer(task, answer, 'en').verdict)).toEqual(['right', 'wrong']);
  });

  test.each([
    [
      '/prime 221',
      ['нет', 'да', 'нет, 7', 'нет; 3, 5, 7, 11, 13'],
      ['нет, 13', 'No: 221 = 13*17', 'составное, делится на 17'],
    ],
    ['/irreducible x^3-1', ['no', 'no, x+1'], ['no, x-1', 'f(1) = 0\nприводим', 'нет, корень 1']],
    ['/sturm x^3-5x+1', ['3', '1', '3, (0; 1)'], ['(-3; -2), (0; 1), (2; 3)']],
    ['/gcd x^2+1; x', ['1', 'взаимно просты'], ['d = 1, u = 1, v = -x']],
    ['/mod 2^100; 7', ['2', '5'], []],
    ['/mod 2^100; 1000', [], ['376', '5']],
  ])('on %s tells guesses from answers with a witness', (task, guesses, others) => {
    const found = [...guesses, ...others].filter((answer) => judgeAnswer(task, answer, 'en').isGuess);
    expect(found).toEqual(guesses);
  });
});
