import { expect, test } from 'vitest';
import { readAddress } from '../../../../dist/commands/chat/classroom/address.js';
import { startChat } from '../../../support/chat.js';
import { gradesOf, lastTo, startCourse } from '../../../support/classroom.js';
import { STORES } from '../../../support/stores.js';
import { buttonOf, buttonsOf, textOf } from '../../../support/telegram.js';

const HOUR = 3600_000;
const [DIV, GCD] = ['/div x^3-2x+5; x-2', '/gcd x^2-1; x^3-1'];

async function withProblems(problems, options) {
  const chat = await startChat(options);
  const { teacher, students } = await startCourse(chat, ['Ann']);
  for (const problem of problems) await chat.say(teacher, `/assign ${problem}`);
  const [ann] = students;
  return {
    chat,
    teacher,
    ann,
    says: async (text, placement) => textOf(await chat.say(ann, text, placement)),
    taps: async (message, label) => {
      const pressed = await chat.tap(ann, message, label);
      return pressed.message ? textOf(pressed.message) : pressed.notice.text;
    },
    scores: async () => (await gradesOf(chat, teacher))[1].slice(2, 2 + problems.length),
  };
}

const labelsOf = (message) => buttonsOf(message).map(({ text }) => text);

test.each([
  ['2: x - 1', 'labelled', 'x - 1'],
  ['2:\nq = x\nr = 1', 'labelled', 'q = x\nr = 1'],
  ['2:q=x, r=1', 'labelled', 'q=x, r=1'],
  ['2 : нет', 'labelled', 'нет'],
  ['2: 3:4', 'labelled', '3:4'],
  ['2:', 'labelled', ''],
  ['№2 -3', 'named', '-3'],
  ['#2:3', 'named', '3'],
  ['Задача 2. x = 1', 'named', 'x = 1'],
  ['problem 2: 0.5', 'named', '0.5'],
  ['2:3', 'doubtful', '3'],
  ['2 : 3', 'doubtful', '3'],
  ['2:(x+1)', 'doubtful', '(x+1)'],
  ['2:sqrt 3', 'doubtful', 'sqrt 3'],
  ['2: 6\n3: x', 'numbered', '6\n3: x'],
])('the answer %j is %s', (typed, kind, answer) => {
  expect(readAddress(typed)).toEqual({ kind, number: 2, answer });
});

test.each(['2', '2 x', '2/3', '2.5: 3', '-2: 3', 'x = 2: 3', 'no, 7 divides it', 'No. 7 divides it'])(
  '%j names no problem',
  (typed) => {
    expect(readAddress(typed)).toEqual({ kind: 'none' });
  },
);

test.each(STORES)('with several problems open the bot asks which, and one press counts (%s)', async (store) => {
  const { chat, ann, says, taps, scores } = await withProblems([DIV, GCD], { store });
  const which = await chat.say(ann, '/answer x+1');
  expect(textOf(which)).toMatch(/^Which problem.*Problem 1\n\/div.*Problem 2\n\/gcd/s);
  expect(labelsOf(which)).toEqual(['No. 1 · Division with remainder', 'No. 2 · Greatest common divisor']);

  const press = (label) => ann.press(which, buttonOf(which, label).callback_data);
  const verdicts = await chat.effectOf(() => Promise.all([press('No. 2'), press('No. 2'), press('No. 1')]));
  expect(verdicts.map(textOf)).toEqual([expect.stringMatching(/^❌.*Problem 2.*Attempts left: 2/s)]);
  expect(await taps(which, 'No. 1')).toContain('already been handed in');

  // Neither the problem last shown, nor a wrong answer to it, nor a reply to the question says which is meant.
  expect(await says('/answer x+1')).toMatch(/^Which problem/);
  expect(labelsOf(await chat.say(ann, 'x-1', { replyTo: which.message_id })).slice(0, 2)).toEqual([
    expect.stringMatching(/^✍️ My answer: No. 1 · Division/),
    expect.stringMatching(/^✍️ My answer: No. 2 · Greatest/),
  ]);
  expect(await says('/answer')).toContain('which problem');
  expect(await says('x-1')).toMatch(/^Which problem/);
  expect(await says('/answer 1: r = 9\n2: x-1')).toContain('a message of its own');
  expect(await says('/answer 7: x-1')).toContain('no problem 7');
  expect(await says('/answer 2: x-1')).toMatch(/^✅.*Problem 2.*8 of 10/s);
  expect(await says('/answer 2: x-1')).toContain('already solved');

  expect(await says('/answer x-1')).toMatch(/^Which problem/);
  expect(await says('/answer q = x^2+2x+2, r = 9')).toMatch(/^✅.*Problem 1/s);
  expect(await scores()).toEqual(['10', '8']);
});

test('a number, a reply and the bot’s own question each name a problem; practice is one of those open', async () => {
  const { chat, ann, says, taps } = await withProblems([GCD, DIV, '/lcm 12; 18']);
  const last = lastTo(chat, ann);
  expect(textOf(last)).toContain('/answer 3: …');
  expect(await says('/answer 2: r = 9', { replyTo: last.message_id })).toMatch(/^🟡.*Problem 2/s);
  expect(await says('/answer 2:')).toContain('Problem 2');
  expect(await says('q = x^2+2x+2, r = 9')).toMatch(/^✅.*Problem 2/s);
  expect(await taps(await chat.say(ann, '1: x-1'), 'my answer to problem 1')).toMatch(/^✅.*Problem 1/s);

  await chat.say(ann, '/quiz roots');
  expect(labelsOf(await chat.say(ann, '/answer 36'))).toEqual([
    expect.stringMatching(/^No. 3/),
    expect.stringMatching(/^Practice · Roots/),
  ]);
  expect(await says('36', { replyTo: last.message_id })).toMatch(/^✅.*Problem 3/s);
});

test('a colon that may be a division is asked about', async () => {
  const { chat, ann, says, taps } = await withProblems(['/lcm 12; 18']);
  const which = await chat.say(ann, '/answer 1:36');
  expect(textOf(which)).toContain('may be a division');
  expect(labelsOf(which)).toEqual([expect.stringMatching(/^36 → No. 1/), expect.stringMatching(/^1:36 → No. 1/)]);
  expect(await says('/answer 70:2')).toMatch(/Problem 1.*Attempts left/s);
  expect(await taps(which, /^36/)).toMatch(/^✅/);
});

test('a hint is not charged to a problem that was not chosen', async () => {
  const { chat, ann, says, taps } = await withProblems([DIV, GCD]);
  const which = await chat.say(ann, '/hint');
  expect(await says('x+1', { replyTo: which.message_id })).not.toMatch(/Attempts left/);
  expect(await taps(which, 'Division')).toMatch(/^💡 Hint 1.*Problem 1.*earns 8/s);
  expect(await taps(which, 'Division')).toMatch(/^💡 Hint 1.*earns 8/s);
  expect(await says('/hint 2')).toMatch(/^💡 Hint 1.*Problem 2.*earns 8/s);
  expect(await says('/hint 5')).toContain('no problem 5');
});

test('a kept answer keeps its time past the deadline, but not two answers to choose from', async () => {
  const { chat, ann, taps, scores, says } = await withProblems([GCD, '/lcm 12; 18']);
  const passedOver = await chat.say(ann, '/answer 36');
  const latest = await chat.say(ann, '/answer x-1');
  await chat.advanceTo(chat.now() + 24.5 * HOUR);
  expect(await taps(passedOver, 'No. 2')).toContain('closed');
  expect(await taps(latest, 'No. 1')).toMatch(/^✅.*10 of 10/s);
  expect(await scores()).toEqual(['10', '0']);
  expect(await says('/top')).toContain('Ann — 10');
});
