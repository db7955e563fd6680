import { zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { LIMITS } from '../../../src/limits.js';
import { readDate } from '../../../src/notation/files/dates.js';
import { decodeText } from '../../../src/notation/files/decode.js';
import { readFile } from '../../../src/notation/files/read-file.js';
import { encoded, fileOf, workbook } from '../../support/files.js';

const read = (content) => readFile(fileOf(content), ({ cells }) => cells.length);

describe('encodings', () => {
  const text = 'Задача;Дата\r\n/нод 4; 6;\r\n';
  const utf16 = (from) => Buffer.from(from, 'utf16le');
  test.each([
    ['UTF-8', Buffer.from(text)],
    ['UTF-8 with a mark', Buffer.from(`\ufeff${text}`)],
    ['UTF-8 with Ctrl+Z', Buffer.from(`${text}\x1a`)],
    ['UTF-16', utf16(text)],
    ['UTF-16 with a mark', utf16(`\ufeff${text}`)],
    ['big-endian UTF-16', utf16(text).swap16()],
    ['Windows-1251', encoded(text, 'windows-1251')],
    ['MS-DOS', encoded(text, 'ibm866')],
    ['Macintosh', encoded(text.replaceAll('\n', ''), 'x-mac-cyrillic')],
  ])('%s', (_, bytes) => expect(decodeText(bytes)).toBe('Задача;Дата\n/нод 4; 6;\n'));

  test('a Western square is not taken for a Cyrillic letter', () => {
    expect(decodeText(Buffer.from('2×x²', 'latin1'))).toBe('2×x²');
  });
});

describe('rows', () => {
  test('are numbered as Excel shows them', async () => {
    const [{ rows }] = await read('sep=,\n"a\nb",c\n,\n\nd;e;f,"g,""h"""');
    expect(rows).toEqual([
      { number: 1, cells: ['a\nb', 'c'], glue: ',' },
      { number: 4, cells: ['d;e;f', 'g,"h"'] },
    ]);
  });

  test.each(['"a;1\nb;2\nc;3', '"a;1\n"b;2\nc;3'])('a stray quote in %j spoils no other row', async (text) => {
    const [{ rows }] = await read(text);
    expect(rows[2]).toMatchObject({ number: 3, cells: ['c', '3'] });
  });

  test('a workbook gives dates, numbers as shown, the values of formulas, and errors', async () => {
    const formulas = ['><f>1+1</f><v>2</v>', ' t="e"><f>x</f><v>#NAME?</v>', '><f>A1</f>'].map((xml) => ({ xml }));
    const sheets = await read(
      workbook({ Empty: [], Used: [[new Date('2026-12-21T09:30Z'), 0.1 + 0.2], [], formulas] }),
    );
    const rows = [
      { number: 1, cells: ['2026-12-21', '0.3'] },
      { number: 3, cells: ['2', '#NAME?', '#N/A'] },
    ];
    expect(sheets).toEqual([{ rows }]);
  });
});

test.each([
  ['file-empty', ' \n;;\n'],
  ['file-old-excel', Buffer.from('d0cf11e0a1b11ae1', 'hex')],
  ['file-pdf', '%PDF-1.7'],
  ['file-picture', Buffer.from('89504e470d0a1a0a', 'hex')],
  ['file-other-office', zipSync({ 'word/document.xml': Buffer.from('<a/>') })],
  ['file-other-office', '<html><table>'],
  ['file-unknown', Buffer.from('7f454c4602010101ff', 'hex')],
  ['file-broken', workbook({ A: [[1, 2]] }).subarray(0, 300)],
  ['file-size', Buffer.alloc(LIMITS.fileMegabytes * 2 ** 20 + 1, 'a')],
  ['file-unpacked', zipSync({ 'a.xml': new Uint8Array(LIMITS.unpackedMegabytes * 2 ** 20 + 1) }, { level: 1 })],
  ['file-rows', '1\n'.repeat(LIMITS.fileRows + 1)],
  ['file-rows', `${'1;'.repeat(200)}\n`.repeat(LIMITS.fileCells / 200 + 1)],
  ['file-row-length', 'a'.repeat(LIMITS.fileRowLength + 1)],
  ['file-lines', workbook({ A: [[{ address: 'A1048576', xml: '><v>1</v>' }]] })],
  ['file-columns', workbook({ A: [[{ address: 'XFD1', xml: '><v>1</v>' }]] })],
])('refusal %#: %s', (reason, content) => expect(read(content)).rejects.toMatchObject({ reason }));

describe('dates', () => {
  test.each([
    '21.12.2026',
    '21.12.26',
    ' 21.12.2026 9:00',
    '2026-12-21',
    '2026-12-21T23:30:00+03:00',
    '20261221',
    '21/12/2026',
    '12/21/26 9:00 PM',
    '21-Dec-26',
    'Monday, December 21, 2026',
    '21 декабря 2026 г.',
    '46377',
    '46377,75',
  ])('%s', (cell) => expect(readDate(cell)).toBe('2026-12-21'));

  test.each([
    ['01/02/2027', 'date-ambiguous'],
    ['31.02.2027', 'date-impossible'],
    ['21.12.1026', 'date-impossible'],
    ['21.12', 'date-unreadable'],
    ['завтра', 'date-unreadable'],
  ])('%s is refused', (cell, reason) => expect(() => readDate(cell)).toThrow(reason));
});
