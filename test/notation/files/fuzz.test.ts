import fc from 'fast-check';
import { expect, test } from 'vitest';
import { listBank } from '../../../commands/chat/classroom/bank/routines.js';
import { bankRoutines } from '../../../commands/chat/classroom/bank/work.js';
import { fileOf, workbook } from '../../support/files.js';
import { failureIn, pointsIn, work } from '../../support/uploads.js';

const PIECES = [
  ...['\n', '\n', '\r\n', ';', ';', ',', '\t', ' ', '"', '|', '(', ')', '#', '-', '=', '\ufeff', 'sep=;\n'],
  ...['x', 'y', 'Задача', 'date', 'тема', '№', '/div', 'gcd', '/', 'x^2-1', 'mod', '√', '1', '0,5', '1.234', '1e999'],
  ...['21.12.2026', '01/02/2027', '99.99.99', '46377', '1 мая 26', 'constructor'],
];

const texts = (pieces, maxLength) =>
  fc.array(fc.constantFrom(...pieces), { maxLength, size: 'max' }).map((parts) => parts.join(''));

const cells = fc.oneof(texts(PIECES, 2), fc.double(), fc.date(), fc.constant(undefined));
const workbooks = fc.array(fc.array(cells, { maxLength: 4 }), { maxLength: 5 }).map((rows) => workbook({ A: rows }));

const SOUND = workbook(
  {
    A: [
      ['x', 'y'],
      [1, 2],
      ['/prime 7', new Date(0)],
    ],
  },
  { level: 0 },
);
const damaged = fc.array(fc.tuple(fc.nat(SOUND.length - 1), fc.nat(255)), { maxLength: 4 }).map((changes) => {
  const bytes = Buffer.from(SOUND);
  for (const [at, byte] of changes) bytes[at] = byte;
  return bytes;
});

test.each([
  ['text', texts(PIECES, 30), 200],
  ['bytes', fc.uint8Array({ maxLength: 60 }), 200],
  ['workbooks', workbooks, 100],
  ['damaged workbooks', damaged, 150],
])('random %s give rows or a refusal, never an internal error', (_, contents, numRuns) =>
  fc.assert(
    fc.asyncProperty(contents, async (content) => {
      const bank = work(bankRoutines.order('listBank', { message: '', language: 'ru', file: fileOf(content) }));
      for (const failure of await Promise.all([failureIn(bank), failureIn(pointsIn(content))])) {
        expect(failure?.trace).toBeUndefined();
      }
    }),
    { numRuns },
  ),
);

test('each line of a text is an entry, a bad row or a note', () => {
  const words = PIECES.filter((piece) => !/[\n"\ufeff]|Задача/.test(piece));
  const lines = fc.array(
    texts(words, 5).filter((line) => /\w/.test(line)),
    { minLength: 1, maxLength: 8 },
  );
  return fc.assert(
    fc.asyncProperty(lines, async (rows) => {
      const bank = await listBank({ message: '', language: 'en', file: fileOf(rows.join('\n')) });
      expect(Object.values(bank).flat()).toHaveLength(rows.length);
    }),
  );
});
