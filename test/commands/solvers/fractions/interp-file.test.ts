import { expect, test } from 'vitest';
import { catalogue } from '../../../../commands/solvers/catalogue.js';
import { requestKey } from '../../../../src/solution/catalogue.js';
import { workbook } from '../../../support/files.js';
import { failureIn, pointsIn } from '../../../support/uploads.js';

const keyOf = (message) => requestKey(catalogue.read(message));

test.each([
  '0.5,2\n1,-3\n2,1250',
  '0,5;2\n1;−3\n2;1 250',
  '0,5 2\n1 -3\n2\t1,25E+03',
  'Вариант 5\n1/2 2\n1 -3\n2 1250',
  'Вариант;5\n\n№;У;Х\n1;2;0,5\n2;-3;1\n3;1.250,0;2',
  '№;t;s\n1;0,5;2\n2;1;-3\n3;2;1250',
  'A,0.5,2\nB,1,-3\nC,2,1250',
  '0,5;1;2\n2;-3;1250',
  'Таблица\nf(x)\t2\t-3\t1250\nx\t0,5\t1\t2',
  '| x | y |\n|---|---|\n| .5 | 2 |\n| 1 | -3 |\n| 2 | 1250 |',
  'x: 0.5, 1, 2\ny: 2, -3, 1250',
  '(0.5, 2) (1, -3)\n(2, 1250)',
  'f(1/2) = 2\nf(1) = -3\nf(2) = 1250',
])('the same points as %j', async (content) => {
  expect(keyOf((await pointsIn(content)).message)).toBe(keyOf('/interp (1/2, 2) (1, -3) (2, 1250)'));
});

test('of a workbook, the sheet with points is taken', async () => {
  const file = workbook({
    Notes: [['Measured on Monday']],
    Data: [
      ['Узел', 'Значение'],
      [1e-7, '√2'],
    ],
  });
  expect(await pointsIn(file)).toEqual({ message: '/interp (1*10^(-7); √2)' });
});

test('a caption keeps its method and field, and loses other words', async () => {
  expect(await pointsIn('1;2', { message: '/newton вот точки, mod 5' })).toEqual({ message: '/newton (1; 2) mod 5' });
});

test('1,250 is a decimal only where something says so', async () => {
  const decimal = { message: '/interp (1; 1.250)' };
  expect(await pointsIn('1;1,250')).toEqual(decimal);
  expect(await pointsIn('1\t1,250', { language: 'ru' })).toEqual(decimal);
  expect((await pointsIn('1\t1,250')).badRows[0].cause).toContain('Write 1250 or 1.2500');
});

test('bad rows are named by number and cause', async () => {
  const bad = [
    ['1;', 'y is missing'],
    [';2', 'x is missing'],
    ['about 3;3', '“about 3” is not a number'],
    ['4;01.фев', 'is a date'],
    ['5;2026-02-01', 'is a date'],
    ['6;1;7', '“7” is a third'],
    ['7;(4)', 'Write -4 or 4'],
    ['8;#DIV/0!', 'spreadsheet error'],
  ];
  const { badRows } = await pointsIn(['x;y', '0;0', ...bad.map(([line]) => line)].join('\n'));
  expect(badRows).toEqual(bad.map(([, cause], k) => ({ row: k + 3, cause: expect.stringContaining(cause) })));
});

test('a slip in the first row is not taken for a title, nor a gap in a row closed', async () => {
  expect((await pointsIn('l;5\n2;6\n3;7')).badRows).toMatchObject([{ row: 1 }]);
  expect((await pointsIn('x;1;;3\ny;4;5;6')).badRows).toEqual([
    { row: 1, cause: 'Column 3. The value of x is missing.' },
  ]);
});

test.each([
  ['no points', '1\n2\n3'],
  ['more than two columns', '1;5;6\n2;7;8\n3;9;9'],
  ['more than two columns', 'x;y;x;y\n1;2;3;4'],
  ['more than two rows', 'x;1;2\ny;3;4\nz;5;6'],
  ['along the rows or down', 'A;1;2\nB;3;4'],
  ['several sheets: A, B', workbook({ A: [[1, 2]], B: [[1, 3]] })],
  ['more than 100 points', '1;2\n'.repeat(101)],
])('refusal %#: %s', async (cause, content) => {
  expect((await failureIn(pointsIn(content))).cause).toContain(cause);
});
