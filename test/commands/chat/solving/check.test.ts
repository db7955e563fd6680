import { expect, test } from 'vitest';
import { lastTo, rightAnswer, startCourse } from '../../../support/classroom.js';
import { startGroup } from '../../../support/group.js';
import { buttonsOf } from '../../../support/telegram.js';

const TASK = '/div x^3-2x+5; x-2';

test('/check in reply takes a working or a task from any message', async () => {
  const chat = await startGroup();
  const { ann, bob, room } = chat;
  const check = async (message, text) => (await chat.say(ann, text, chat.placeOf(message))).caption;
  expect(await check(bob.send('x^3 = 4x\nx^2 = 4', { room }), '/check')).toMatch(/^❌ Line 2/);
  expect(await check(bob.send('q = x^2+2x+2', { room }), `/check ${TASK}`)).toMatch(/^🟡.*remainder/);
  expect(await check(bob.send('(x+1)**2 = x**2+2x+1', { room }), '/check')).toMatch(/^✅/);

  const answer = await chat.say(bob, '/div x^3-2x+5\nx-2', { room });
  const withWorking = bob.send(`${TASK}\nq = x^2+2x+2\nr = 8`, { room });
  const verdict = await chat.say(bob, `/check ${TASK}\nr = 8`, { room });
  const board = await chat.say(bob, `/board ${TASK}`, { room });
  expect(await check(withWorking, '/check')).toMatch(/^❌ Line 2/);
  for (const message of [answer, answer.reply_to_message, withWorking, verdict, verdict.reply_to_message, board]) {
    expect(await check(message, '/check q = x^2+2x+2\nr = 9')).toBe('✅ The answer is right.');
  }
  expect((await chat.say(ann, '/check', chat.placeOf(answer))).text).toContain('no working');
});

test('only the same working is served from the cache, and an edit is checked again', async () => {
  const chat = await startGroup();
  const { ann, bob } = chat;
  const wrong = await chat.say(ann, `/check ${TASK}\nq = x^2+2x+2\nr = 8`);
  expect((await chat.say(bob, `/check ${TASK}\nq = x^2+2x+2\nr = 8`)).photo).toEqual(wrong.photo);
  const [right] = await chat.effectOf(() => ann.edit(wrong.reply_to_message, `/check ${TASK}\nq = x^2+2x+2\nr = 9`));
  expect(right).toMatchObject({ message_id: wrong.message_id, caption: '✅ The answer is right.' });
  expect(right.photo).not.toEqual(wrong.photo);
  expect(buttonsOf(await chat.say(ann, '/check 2+2 = 4'))).toEqual([]);
});

test('the right answer is behind a button, which obeys the group and withholding', async () => {
  const chat = await startGroup();
  const { ann, bob, room } = chat;
  await chat.say(ann, '/answers off', { room });
  const verdict = await chat.say(ann, `/check ${TASK}\nr = 8`, { room });
  expect(verdict.caption).toMatch(/^❌[^9]*$/);
  expect((await chat.tap(ann, verdict, 'Show the solution')).message.text).toContain('turned my answers off');
  await chat.say(ann, '/answers spoiler', { room });
  expect((await chat.tap(ann, verdict, 'Show the solution')).message).toMatchObject({
    caption: expect.stringContaining('r(x) = 9'),
    has_media_spoiler: true,
  });

  await chat.withholdFrom(bob, TASK);
  expect((await chat.tap(bob, verdict, 'Show the solution')).message.text).toBe('Withheld');
  expect((await chat.say(bob, '/check /div 5-2t+t³, t-2\nr = 9')).text).toBe('Withheld');
  expect((await chat.say(bob, '/check r = 9', chat.placeOf(verdict))).text).toBe('Withheld');
  expect((await bob.queryInline(`check ${TASK}\nr = 9`)).results).toEqual([]);
  expect((await chat.say(bob, '/check /div 17; 5\nr = 2')).photo).toBeDefined();
});

test('/check in reply to a set problem is withheld until the problem is solved', async () => {
  const chat = await startGroup();
  const { teacher, students } = await startCourse(chat, ['Sam']);
  const [sam] = students;
  await chat.say(teacher, `/assign ${TASK}`);
  const problem = lastTo(chat, sam);
  const check = () => chat.say(sam, '/check r = 9', chat.placeOf(problem));
  expect((await check()).text).toMatch(/hint/i);
  await chat.say(sam, `/answer ${rightAnswer(problem)}`);
  expect((await check()).caption).toMatch(/^🟡.*quotient/);
});
