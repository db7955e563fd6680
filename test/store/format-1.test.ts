// The fixture was written by the first release. Never make it anew: a change of format needs a migration.
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { gradesOf, lastTo, problemIn } from '../support/classroom.js';
import { startGroup } from '../support/group.js';
import { runPolybot } from '../support/processes.js';
import { freshStore, STORES } from '../support/stores.js';
import { textOf } from '../support/telegram.js';

const fixture = (name) => fileURLToPath(new URL(`../fixtures/format-1/${name}`, import.meta.url));

test.each(STORES)('a course from a backup of format 1 goes on in the %s store', async (kind) => {
  const env = await freshStore(kind);
  expect(await runPolybot(['restore', fixture('backup.jsonl')], { env })).toMatchObject({ code: 0, stderr: '' });
  const chat = await startGroup({ env, startAt: Date.parse('2026-09-08T13:00Z') });
  const { ann: teacher, bob, vera, room } = chat;
  for (const person of [teacher, bob, vera]) person.room.bot = 'member';

  const [headings, ...rows] = await gradesOf(chat, teacher);
  expect(headings.slice(2, 4)).toEqual([expect.stringContaining('07.09.2026'), expect.stringContaining('08.09.2026')]);
  expect(rows.map((row) => row.slice(0, 5)).sort()).toEqual([
    ['Bob', '', '8', '10', '18'],
    ['Вера', '', '10', '', '10'],
  ]);

  // Her problem is still open, with one attempt spent, and she has chosen English.
  expect(textOf(await chat.say(vera, '/gcd 18; 12'))).toContain('keeping its solution back');
  expect(textOf(await chat.say(vera, '/lcm -12; 18'))).toContain('keeping its solution back');
  expect(textOf(await chat.say(bob, '/gcd 12; 18', { room }))).toContain('решение я пока не покажу');
  expect(textOf(await chat.say(vera, '/answer 6'))).toMatch(/^✅.*8 of 10/s);
  expect(await chat.say(bob, '/div 17; 5', { room })).toHaveProperty('has_media_spoiler', true);

  const board = JSON.parse(readFileSync(fixture('board-message.json'), 'utf8'));
  room.messages.set(board.message_id, board);
  await chat.reply(vera, board, 'r = 2');
  await chat.aMinuteLater();
  expect(textOf(chat.current(board))).toMatch(/closed.*Bob, Вера|Bob, Вера.*closed/s);

  await chat.advanceTo(Date.parse('2026-09-08T14:00Z'));
  expect(problemIn(lastTo(chat, bob))).toMatch(/^\/horner /);
});
