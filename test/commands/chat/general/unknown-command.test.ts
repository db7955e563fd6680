import { expect, test } from 'vitest';
import { catalogue, failureOf } from '../../../../commands/solvers/catalogue.js';
import { attempt } from '../../../../src/refusal.js';
import { startChat } from '../../../support/chat.js';
import { lastTo, startCourse, storedText } from '../../../support/classroom.js';
import { startGroup } from '../../../support/group.js';
import { buttonsOf, textOf } from '../../../support/telegram.js';

const complaintAbout = (message) =>
  failureOf(
    attempt(() => catalogue.read(message)),
    message,
    'en',
  ).cause;

test.each(Object.entries({ facter: 'factor', gdc: 'gcd', rots: 'roots', вшм: 'div', yjl: 'нод', partf: 'partfrac' }))(
  '/%s is near /%s',
  (typed, meant) => {
    expect(complaintAbout(`/${typed} 12`)).toContain(`Did you mean /${meant}?`);
  },
);

test.each(['homework', 'lim', 'factorial', 'integrate', 'rat', 'x'])('/%s is near nothing', (typed) => {
  expect(complaintAbout(`/${typed} 12`)).toBe(`There is no command /${typed}.`);
});

test('the near command runs with the same arguments, for its sender alone and under the same rules', async () => {
  const chat = await startGroup();
  const { ann, bob, room } = chat;
  const far = await chat.say(ann, '/homework div gcd');
  expect([far.text, buttonsOf(far)[0].text]).toEqual(['There is no command /homework.', 'All commands']);

  const offer = await chat.say(ann, '/gdc@polybot 12; 18', { room });
  expect(await chat.tap(bob, offer, '/gcd 12; 18')).toMatchObject({ notice: { text: /only for/ }, message: undefined });
  expect((await chat.tap(ann, offer, '/gcd 12; 18')).message.caption).toContain('= 6');
  const off = await chat.say(bob, '/answres@polybot off', { room });
  expect((await chat.tap(bob, off, '/answers')).message.text).toContain('Only the group’s admins');
  const grades = await chat.say(ann, '/gardes@polybot', { room });
  expect((await chat.tap(ann, grades, '/grades')).message.text).toContain('private chat');
});

test('a second tap changes nothing, a reply keeps its problem, and an answer counts by the tap', async () => {
  const chat = await startChat();
  const { teacher, students } = await startCourse(chat, ['Ann']);
  const [ann] = students;
  const offer = await chat.say(teacher, '/asign /gcd 120; 180');
  await chat.tap(teacher, offer, '/assign');
  expect((await chat.tap(teacher, offer, '/assign')).message).toBeUndefined();
  const toFirst = { replyTo: lastTo(chat, ann).message_id };
  expect(textOf(await chat.say(teacher, '/assign /gcd 140; 210'))).toContain('Problem 2');

  const answer = await chat.say(ann, '/anwser 60', toFirst);
  expect(textOf((await chat.tap(ann, answer, '/answer')).message)).toMatch(/^✅.*Problem 1/s);

  const start = chat.now();
  await chat.advanceTo(start + 23.9 * 3600_000);
  const held = await chat.say(ann, '/anwser 2: 70');
  await chat.advanceTo(start + 24.1 * 3600_000);
  expect(textOf((await chat.tap(ann, held, '/answer')).message)).toContain('closed');

  const forget = await chat.say(ann, '/forgot');
  expect(forget.text).toContain('Erase all my data');
  await chat.tap(ann, forget, '/forget');
  expect(await storedText(chat)).not.toContain('Ann');
});
