import { stringify } from 'csv-stringify/sync';
import { expect, test } from 'vitest';
import { bankRoutines } from '../../../../commands/chat/classroom/bank/work.js';
import { taskSolvers } from '../../../../commands/solvers/task-solvers.js';
import { LIMITS } from '../../../../src/limits.js';
import { translator } from '../../../../src/locales/translator.js';
import { listBadRows } from '../../../../src/telegram/bad-rows.js';
import { WorkFailed } from '../../../../src/telegram/work.js';
import { fileOf, workbook } from '../../../support/files.js';
import { bankIn, work } from '../../../support/uploads.js';

const day = new Date('2026-12-21');

test.each([
  ['plain text', '/div x^3-1; x-1 21.12.2026\ngcd 12, 18'],
  ['a list', 'Week 1\n1. 21.12.26 - /div x^3-1; x-1\n2) gcd 12, 18'],
  ['semicolons with no quotes', '/div x^3-1; x-1;21.12.2026\n/gcd 12, 18'],
  ['commas with no quotes', 'Problem,Date\n/div x^3-1; x-1,2026-12-21\n/gcd 12, 18'],
  ['a Russian Excel', 'Задачи, 1 курс;;\n;;\n№;ДАТА;задача\n1;21.12.2026;"/div x^3-1; x-1"\n2;;/gcd 12, 18'],
  ['an English Excel', '/div x^3-1; x-1,46377\n"/gcd 12, 18",'],
  ['a column of answers', 'Задача;Ответ;Дата\n/div x^3-1; x-1;x^2+x+1;21.12.2026\n/gcd 12, 18;6;'],
  ['tabs, with topics', '\tДеление с остатком\tx^3-1; x-1\t46377\n\t/gcd\t12, 18'],
  ['topics with no quotes', 'Тема;Условие;Дата\ndiv;x^3-1; x-1;21.12.2026\ngcd;12, 18;'],
  [
    'several sheets',
    workbook({
      A: [[day, 'div', 'x^3-1; x-1']],
      B: [
        ['Topic', 'Task'],
        ['gcd', '12, 18'],
      ],
    }),
  ],
])('the same bank as %s', async (_, content) => {
  const { entries, badRows } = await bankIn(content);
  expect(badRows).toEqual([]);
  expect(entries.map(({ message, date }) => [message, date])).toEqual([
    ['/div x^3-1; x-1', '2026-12-21'],
    ['/gcd 12, 18', undefined],
  ]);
});

test.each([
  ['/gcd 12;45000', '/gcd 12;45000'],
  ['/div (x+1)^2; x;', '/div (x+1)^2; x'],
  ['prime\t46381', '/prime 46381'],
  ['mod\t100 mod 7', '/mod 100 mod 7'],
  ['roots\t- x^2+1', '/roots - x^2+1'],
  ['Задача; Дата\n/gcd 4; 6; 8', '/gcd 4; 6; 8'],
])('no part of the problem in %j is taken for a date, a topic or a list mark', async (content, message) => {
  expect((await bankIn(content)).entries).toEqual([{ row: expect.any(Number), message }]);
});

const EXAMPLES = taskSolvers.solvers.flatMap(({ examples }) => examples).filter((example) => !example.includes('\n'));
const dated = EXAMPLES.map((example) => [example, '21.12.2026']);

test.each([
  ['plain text', EXAMPLES.join('\n')],
  ...[';', ',', '\t'].flatMap((delimiter) => [
    [`quoted, with ${delimiter}`, stringify(dated, { delimiter })],
    [`bare and with no header, with ${delimiter}`, dated.map((row) => row.join(delimiter)).join('\n')],
    [`bare, with ${delimiter}`, [['Problem', 'Date'], ...dated].map((row) => row.join(delimiter)).join('\n')],
  ]),
])('the examples of all commands come through unchanged: %s', async (_, content) => {
  const { entries } = await work(
    bankRoutines.order('listBank', { message: '', language: 'en', file: fileOf(content) }),
  );
  expect(entries.map(({ message }) => message)).toEqual(EXAMPLES);
});

test('every row that is not taken is named, with its cause', async () => {
  const bad = [
    [['/div x; 0'], 'Division by zero'],
    [['/dvi x; 1'], 'Did you mean /div'],
    [['x^2-1'], 'start with a command'],
    [['/roots x^2-'], 'must follow'],
    [['/roots x^3-x?'], 'have become'],
    [['/check 1 = 1'], 'not a problem'],
    [['/prime 7', '01/02/2027'], 'Write 01.02.2027 or 02.01.2027'],
    [[undefined, day], 'no problem'],
    [['/gcd 4; 6', undefined, undefined, '8'], 'the cell “8”'],
    [[{ xml: ' t="e"><v>#NAME?</v>' }], 'error #NAME'],
  ];
  const rows = [['Group 101'], ['Problem', 'Date', 'Note'], ['/prime 5', day, 'easy'], ...bad.map(([cells]) => cells)];
  expect(await bankIn(workbook({ A: rows }))).toEqual({
    entries: [{ row: 3, message: '/prime 5', date: '2026-12-21' }],
    badRows: bad.map(([, cause], k) => ({ row: k + 4, cause: expect.stringMatching(cause) })),
    notes: [expect.stringMatching(/^Row 1 .*Group 101/), 'These columns are not used: Note.'],
  });
});

test('a date with no year before a problem is not passed over as a label', async () => {
  expect(await bankIn('21.12\t/prime 7')).toMatchObject({ entries: [], badRows: [{ row: 1 }] });
});

test('a sheet of words alone is noted, and makes no bad rows', async () => {
  const bank = await bankIn(workbook({ Notes: [['Ask Maria']], Problems: [['/prime 7']] }));
  expect(bank).toMatchObject({
    entries: [{ sheet: 'Problems' }],
    badRows: [],
    notes: [expect.stringMatching('Maria')],
  });
});

test('a row that runs out of time fails alone, and rows past the time for the file are named', async () => {
  let time = 0;
  const slowly = async (order) => {
    const { input } = order;
    if (input.message === '/prime 3') throw new WorkFailed({ code: 'limit', cause: 'Too slow.' });
    if (input.message === '/prime 5') time = LIMITS.bankSeconds * 1000 + 1;
    return work(order);
  };
  const bank = await bankIn('/prime 2\n/prime 3\n/prime 5\n/prime 7', { work: slowly, now: () => time });
  expect(bank.entries.map(({ row }) => row)).toEqual([1, 3]);
  expect(bank.badRows).toEqual([
    { row: 2, cause: 'Too slow.' },
    { row: 4, cause: expect.stringContaining('ran out of time') },
  ]);
});

test('a list of bad rows is text, and counts those that do not fit', () => {
  const badRows = [1, 2, 3].map((row) => ({ row, sheet: 'A', cause: '<b>' }));
  expect(listBadRows(badRows, translator('en'), 30).markup).toBe('Sheet “A”, row 1: &lt;b&gt;\n…and 2 more.');
});
