import { expect, test } from 'vitest';
import { startChat } from '../../../support/chat.js';
import { lastTo, problemIn, startCourse } from '../../../support/classroom.js';
import { startGroup } from '../../../support/group.js';
import { buttonOf, buttonsOf, textOf } from '../../../support/telegram.js';
import { bankIn } from '../../../support/uploads.js';

const DOUBTFUL = '/partfrac 1/x^2-1';
const MEANT = '1/(x^2-1)';
const QUESTION = `Did you mean ${MEANT}?`;

const firstLine = (message) => textOf(message).split('\n')[0];

test('the first line asks about the other reading, whose button solves it, also after a restart', async () => {
  const chat = await startChat();
  const ann = chat.person('Ann');
  const answer = await chat.say(ann, DOUBTFUL);
  expect(firstLine(answer)).toBe(QUESTION);
  expect(buttonsOf(answer)[0].text).toBe(MEANT);
  await chat.restart();
  const { message: other } = await chat.tap(ann, answer, MEANT);
  expect(other.message_id).not.toBe(answer.message_id);
  expect(other.caption).toMatch(/^[^?]*x - 1[^?]*$/);
});

test('the question stays with its message, while the picture is shared', async () => {
  const chat = await startChat();
  const [ann, bob] = [chat.person('Ann'), chat.person('Bob')];
  const clean = await chat.say(bob, '/gcd 12345; 678');
  const asked = await chat.say(ann, '/gcd 12 345; 678');
  expect(asked.photo).toEqual(clean.photo);
  expect(firstLine((await chat.tap(bob, clean, 'Binary')).message)).not.toContain('Did you mean');
  await chat.say(bob, '/gcd 12345; 678');
  expect(firstLine((await chat.tap(ann, asked, 'Binary')).message)).toBe('Did you mean 12; 345; 678?');
});

test('an edit that mends the message takes the question away', async () => {
  const chat = await startChat();
  const ann = chat.person('Ann');
  const typed = ann.send(DOUBTFUL);
  await chat.settled();
  await chat.effectOf(() => ann.edit(typed, `/partfrac ${MEANT}`));
  const [answer, extra] = chat.fromBot(ann.room);
  expect([textOf(answer).includes('?'), buttonsOf(answer)[0].text === MEANT, extra]).toEqual([false, false, undefined]);
});

test('an ambiguous message gets a button for each reading, with or without a command', async () => {
  const chat = await startChat();
  const ann = chat.person('Ann');
  const refusal = await chat.say(ann, '/simplify (x+1)2');
  expect(buttonsOf(refusal).map(({ text }) => text)).toEqual(['(x+1)^2', '(x+1)*2']);
  expect((await chat.tap(ann, refusal, '(x+1)*2')).message.caption).toBe('2x + 2');

  const { message: asked } = await chat.tap(ann, await chat.say(ann, '(x+1)2'), 'Simplif');
  expect((await chat.tap(ann, asked, '(x+1)^2')).message.caption).toBe('x^2 + 2x + 1');
});

test('long readings differ on their buttons, and a long answer still fits under the question', async () => {
  const chat = await startChat();
  const answer = await chat.say(chat.person('Ann'), `/simplify (x+2)^60*(${'x+'.repeat(60)}1)*(a^2-9/a+3)`);
  expect(firstLine(answer)).toContain('(a^2-9)/(a+3)');
  const labels = buttonsOf(answer).map(({ text }) => text);
  expect(new Set(labels).size).toBe(labels.length);
  expect(chat.calls.filter(({ refusal }) => refusal)).toEqual([]);
});

test('in a group a reading is withheld like any problem, and inline it is a result and a link', async () => {
  const chat = await startGroup();
  const { ann, bob, room } = chat;
  const { results } = await ann.queryInline(DOUBTFUL.slice(1));
  expect(
    results.map(({ input_message_content }) => input_message_content.message_text.includes('Did you mean')),
  ).toEqual([true, false]);
  expect((await chat.say(ann, `/start ${buttonOf(results[0], MEANT).url.split('=')[1]}`)).caption).toContain('x - 1');
  expect((await ann.queryInline('simplify (x+1)2')).results).toHaveLength(2);

  const answer = await chat.say(ann, DOUBTFUL, { room });
  await chat.withholdFrom(bob, `/partfrac ${MEANT}`);
  expect((await chat.tap(bob, answer, MEANT)).message.text).toBe('Withheld');
  expect((await chat.tap(ann, answer, MEANT)).message.caption).toContain('x - 1');
});

test('/assign sets a doubtful problem only once the teacher has chosen a reading', async () => {
  const chat = await startChat();
  const {
    teacher,
    students: [ann],
  } = await startCourse(chat, ['Ann']);
  const before = lastTo(chat, ann);
  const asked = await chat.say(teacher, `/assign ${DOUBTFUL}`);
  expect(buttonsOf(asked).map(({ text }) => text)).toEqual([MEANT, '(1/x^2)-1']);
  expect(lastTo(chat, ann)).toBe(before);
  for (const _ of [1, 2]) await chat.tap(teacher, asked, MEANT);
  const problems = chat.fromBot(ann.room).filter(({ photo }) => photo);
  expect(problems.map(problemIn)).toEqual([`/partfrac ${MEANT}`]);
});

test('/board opens once a reading is chosen', async () => {
  const chat = await startGroup();
  const asked = await chat.say(chat.ann, `/board ${DOUBTFUL}`, { room: chat.room });
  expect(asked.photo).toBeUndefined();
  const { message: board } = await chat.tap(chat.ann, asked, MEANT);
  expect(board.caption).toContain(`/partfrac ${MEANT}`);
  expect((await chat.reply(chat.bob, board, 'x^2-1 = (x-1)(x+1)')).reaction).toBe('👍');
});

test('a doubtful row of a bank is a bad one, and its readings are named', async () => {
  const { entries, badRows } = await bankIn(`${DOUBTFUL}\n/gcd 12; 18`);
  expect(entries).toHaveLength(1);
  expect(badRows).toMatchObject([{ row: 1, cause: expect.stringContaining(`/partfrac ${MEANT}`) }]);
});
