import { describe, expect, test } from 'vitest';
import { catalogue, solveMessage } from '../../../../commands/solvers/catalogue.js';
import { workingBlocks } from '../../../../commands/solvers/checking/blocks.js';
import { checkWorking } from '../../../../commands/solvers/checking/judging.js';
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
