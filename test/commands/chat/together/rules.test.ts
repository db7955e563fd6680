import { expect, test } from 'vitest';
import { onOneLine } from '../../../../commands/chat/solving/replies.js';
import { openFaults, withReply, workingOf } from '../../../../commands/chat/together/board/board.js';
import { markReply } from '../../../../commands/chat/together/board/marking.js';
import { signature } from '../../../../commands/chat/together/board/picture.js';
import { memberOf } from '../../../../commands/chat/together/members.js';
import { solveMessage } from '../../../../commands/solvers/catalogue.js';
import { translator } from '../../../../src/locales/translator.js';

test.each([
  '/div x^3-1\nx-1',
  'gcd\n12;\n18',
  '/divx^2-1; x-1',
  '/factor@polybot x^2+1\nmod 5',
  '/div f = x^3-1,\ng = x-1',
  '/interp\n1 2\n2 5\n3 10',
  '/interp\nx: 1 2 3\ny: 2 5 10',
  '/interp\n(1, 2)\n(2, 5)',
])('%j is the same problem on one line', (task) => {
  expect(onOneLine(task)).toMatch(/^\/.*$/);
  expect(solveMessage(onOneLine(task), 'en').data).toEqual(solveMessage(task, 'en').data);
});

test.each([
  [{ first_name: 'Анна 🌸' }, 'Анна'],
  [{ first_name: '𝓑𝓸𝓫', last_name: '✅' }, 'Bob'],
  [{ first_name: '\u202eNguyễn' }, 'Nguyễn'],
  [{ first_name: '李明', username: 'liming' }, '@liming'],
  [{ first_name: 'علي 🔥' }, 'Member 2'],
])('%j signs a line in the picture as %s', (user, expected) => {
  const member = memberOf({ id: 2, ...user });
  expect(signature(member, [{ id: 1 }, member], translator('en'))).toBe(expected);
});

test.each([
  ['/div x^3-2x+5; x-2', 'f = x^3-2x+5', 'right'],
  ['/gcd x^5-1; x^3-1', 'r1 = x^2-1', 'right'],
  ['/gcd x^5-1; x^3-1', 'd = x^2-1', 'wrong'],
  ['/gcd x^5-1; x^3-1', 'x-1', 'solved'],
  ['/roots x^2-5x+6', 'D = 1', 'right'],
  ['/roots x^2-5x+6', 'D = 2', 'wrong'],
  ['/factor x^4-5x^2+4', 't = x^2', 'right'],
  ['/interp (0,1) (1,2) (2,5)', 'P(x) = x^2+1', 'solved'],
])('on a board for %s, the first line %s is %s', (message, line, outcome) => {
  expect(markReply({ message, language: 'en', working: [], lines: [line] }).outcome).toBe(outcome);
});

const mark = async (_, [line]) => ({ outcome: line === 'slip' ? 'wrong' : 'right' });

async function boardOf(replies) {
  let board = { entries: [] };
  for (const [at, [messageId, id, line]] of replies.entries()) {
    board = await withReply(board, { messageId, author: { id }, lines: [line], at }, mark);
  }
  return board;
}

test('replies keep the order of the chat, however they arrive, and count once', async () => {
  const { entries } = await boardOf([
    [3, 1, 'c'],
    [1, 2, 'a'],
    [2, 3, 'b'],
    [3, 1, 'c'],
  ]);
  expect(workingOf(entries)).toEqual(['a', 'b', 'c']);
});

test('a slip is shown until its author writes something right, and slips do not pile up', async () => {
  const board = await boardOf([
    [1, 1, 'slip'],
    [2, 2, 'slip'],
    [3, 1, 'a'],
  ]);
  expect(openFaults(board).map(({ messageId }) => messageId)).toEqual([2]);
  const flooded = await boardOf([[1, 1, 'a'], ...Array.from({ length: 100 }, (_, k) => [k + 2, 2, 'slip'])]);
  expect([flooded.entries.length, workingOf(flooded.entries)]).toEqual([41, ['a']]);
});
