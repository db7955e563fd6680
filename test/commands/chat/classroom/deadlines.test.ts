import { expect, test } from 'vitest';
import { ApiRefusal } from '../../../../dist/src/app/playground/telegram/refusal.js';
import { startChat } from '../../../support/chat.js';
import { gradesOf, lastTo, startCourse } from '../../../support/classroom.js';
import { until } from '../../../support/processes.js';
import { STORES } from '../../../support/stores.js';
import { textOf } from '../../../support/telegram.js';

const MINUTE = 60_000;
const DAY = 24 * 60 * MINUTE;
const PROBLEM = '/div x^3-2x+5; x-2';
const RIGHT = 'q = x^2+2x+2, r = 9';
const WEBHOOK = { WEBHOOK_URL: 'http://127.0.0.1/unused', WEBHOOK_SECRET: 'secret' };

/** A course with one problem open. `line.isCut` keeps updates from the bot, though it runs and can write. */
async function withProblem(names, { mode = 'polling', store, env } = {}) {
  const chat = await startChat({ store, env: { ...env, ...(mode === 'webhook' && WEBHOOK) } });
  const line = { isCut: false, probes: 0 };
  const { updates } = chat.world;
  const { post } = updates;
  updates.post = async (update, { secret }) => (line.isCut ? 502 : post(update, { url: chat.bot.url, secret }));
  chat.fault = ({ method }) => {
    if (!line.isCut || !['getUpdates', 'getWebhookInfo'].includes(method)) return;
    line.probes++;
    if (method === 'getUpdates') throw new ApiRefusal(502, 'Bad Gateway');
  };
  const course = await startCourse(chat, names);
  await chat.say(course.teacher, `/assign ${PROBLEM}`);
  const heard = (person) => chat.fromBot(person.room).map(textOf).join('\n');
  return { chat, line, heard, deadline: chat.now() + DAY, ...course };
}

const MODES = ['polling', 'webhook'].flatMap((mode) => STORES.map((store) => ({ mode, store })));

test.each(MODES)('after downtime the deadline waits for the backlog ($mode, $store)', async (options) => {
  const { chat, line, heard, deadline, teacher, students } = await withProblem(['Ann', 'Bob', 'Cy', 'Di'], options);
  const [ann, bob, cy, di] = students;
  await chat.restart(deadline + 60 * MINUTE, (setClock) => {
    line.isCut = true;
    setClock(deadline - 30 * MINUTE);
    // More than one batch lies before the answers.
    for (let k = 0; k < 110; k++) di.setBotStatus('member');
    ann.send(`/answer ${RIGHT}`);
    bob.send('/answer q = x, r = 1');
    bob.send(RIGHT, { replyTo: lastTo(chat, bob).message_id });
    di.send('/answer r = 9');
    setClock(deadline + MINUTE);
    cy.send(PROBLEM);
    cy.send(`/answer ${RIGHT}`);
  });
  await until(() => line.probes > 5);
  expect([teacher, ...students].map(heard).join()).not.toContain('Time is up');

  line.isCut = false;
  await until(() => [teacher, ...students].every((person) => heard(person).includes('Time is up')));
  await chat.settled();
  expect(heard(ann)).toMatch(/✅.*10 of 10.*Time is up. You solved it/s);
  expect(heard(bob)).toMatch(/❌.*deadline has passed.*✅.*8 of 10/s);
  expect(heard(cy)).toContain('takes no more answers');
  expect(heard(teacher)).toMatch(/Solved: 2 of 4.*Unfinished \(1\): Di\nNo answer \(1\): Cy/s);
  expect((await gradesOf(chat, teacher)).slice(1).map((row) => row[2])).toEqual(['10', '8', '0', '0']);
});

test('an edit counts by its own time, and a backlog is no flood and no answer to a newer problem', async () => {
  const options = { env: { REQUESTS_PER_MINUTE: '5' } };
  const { chat, heard, deadline, teacher, students } = await withProblem(['Ann', 'Bob', 'Cy'], options);
  const [ann, bob, cy] = students;
  const drafts = [ann, bob].map((student) => student.send('/answer r = 9'));
  await chat.settled();
  await chat.restart(deadline + 60 * MINUTE, (setClock) => {
    for (let k = 20; k > 10; k--) {
      setClock(deadline - k * MINUTE);
      cy.send('/progress');
    }
    teacher.send('/assign /gcd 24; 36');
    cy.send(`/answer ${RIGHT}`);
    ann.edit(drafts[0], `/answer ${RIGHT}`);
    setClock(deadline + MINUTE);
    bob.edit(drafts[1], `/answer 1: ${RIGHT}`);
  });
  await until(() => heard(teacher).includes('Time is up'));
  await chat.settled();
  expect(heard(cy)).toMatch(/✅.*Problem 1/s);
  expect(heard(bob)).toContain('An edit does not change a mark');
  const offer = chat.fromBot(ann.room).find((message) => textOf(message).includes('An edit does not count by itself'));
  expect(textOf((await chat.tap(ann, offer, 'problem 1')).message)).toMatch(/^✅/);
  expect((await gradesOf(chat, teacher)).slice(1).map((row) => row[2])).toEqual(['10', '0', '10']);
});

test('an answer that Telegram delivers after all else still counts by its date', async () => {
  const { chat, deadline, teacher, students } = await withProblem(['Ann']);
  const [ann] = students;
  await chat.say(ann, '/answer q = x, r = 1');
  await chat.advanceTo(deadline + 5 * MINUTE);
  await chat.say(teacher, '/assign /gcd 24; 36');
  const date = Math.floor((deadline - MINUTE) / 1000);
  const message = { message_id: 1, date, chat: ann.room.chat, from: ann.user, text: `/answer ${RIGHT}` };
  expect(textOf((await chat.effectOf(() => chat.world.updates.add({ message })))[0])).toMatch(
    /^✅.*Problem 1.*8 of 10/s,
  );
  expect(textOf(await chat.say(ann, '/progress'))).toMatch(/Points: 8 of 10.* 80% Division/s);
});

test('an answer that is unfinished at the deadline is reported so everywhere', async () => {
  const { chat, heard, deadline, teacher, students } = await withProblem(['Ann', 'Bob', 'Cy', 'Di', 'Ed']);
  const [ann, bob, cy, di] = students;
  const [unfinished, wrong] = ['r = 9', 'q = x, r = 1'];
  const answers = [
    [ann, unfinished],
    [bob, wrong, unfinished],
    [cy, unfinished, wrong],
    [di, unfinished, RIGHT],
  ];
  for (const [student, ...texts] of answers) for (const text of texts) await chat.say(student, `/answer ${text}`);
  expect((await gradesOf(chat, teacher))[0].at(-1)).toBe('Note');
  await chat.advanceTo(deadline - MINUTE);
  expect(textOf(lastTo(chat, ann))).toContain('still unfinished');

  await chat.advanceTo(deadline);
  expect(heard(teacher)).toContain('Unfinished (2): Ann, Bob\nTried but did not solve (1): Cy\nNo answer (1): Ed');
  expect(textOf(lastTo(chat, ann))).toContain('true but unfinished');
  expect(textOf(await chat.say(ann, '/progress'))).toContain('left unfinished: 1');
  expect(textOf(await chat.say(teacher, '/stats'))).toContain('left unfinished: 2');
  expect((await gradesOf(chat, teacher)).map((row) => row.slice(3)).slice(0, 4)).toEqual([
    ['Total', 'Out of', 'Percent', 'Solved', 'Note', 'Unfinished'],
    ['0', '10', '0', '0', '', 'No. 1'],
    ['0', '10', '0', '0', '', 'No. 1'],
    ['0', '10', '0', '0', '', ''],
  ]);
});
