import { Context } from 'grammy';
import { expect, test } from 'vitest';
import { classroom } from '../../../../dist/commands/chat/classroom/index.js';
import { translator } from '../../../../dist/src/locales/translator.js';
import { startChat } from '../../../support/chat.js';
import { gradesOf, lastTo, problemIn, rightAnswer, startCourse, storedText } from '../../../support/classroom.js';
import { STORES } from '../../../support/stores.js';
import { buttonOf, textOf } from '../../../support/telegram.js';

const DAY = 24 * 3600_000;
const PROBLEM = '/div x^3-2x+5; x-2';
const RIGHT = 'q = x^2+2x+2, r = 9';

test('only a new wrong answer costs an attempt, and the problem is withheld until it is over', async () => {
  const chat = await startChat();
  const { teacher, students } = await startCourse(chat, ['Ann', 'Bob']);
  const [ann, bob] = students;
  const says = async (person, text, placement) => textOf(await chat.say(person, text, placement));
  expect(await says(ann, '/answer 1')).toContain('no open problem');
  await chat.say(teacher, `/assign ${PROBLEM}`);
  const problem = lastTo(chat, ann);
  expect(problemIn(problem)).toBe(PROBLEM);

  for (const spelling of [PROBLEM, 'DIV 5 − 2х + х³, х−2', '/div 2t^3-4t+10; t-2', `/check ${PROBLEM}\nr = 9`]) {
    expect(await says(ann, spelling), spelling).toContain('keeping its solution back');
  }
  expect(await says(ann, '/check r = 9', { replyTo: problem.message_id })).toContain('keeping its solution back');
  expect(await ann.queryInline('div x^3-2x+5; x-2')).toMatchObject({
    results: [],
    button: { start_parameter: 'hint' },
  });
  expect(problemIn(await chat.say(ann, '/start hint'))).toBe(PROBLEM);
  expect(await says(teacher, PROBLEM)).toContain('r(x) = 9');

  expect(await says(ann, '/answer q = ((')).toMatch(/^[^✅🟡❌].*Attempts left: 3/su);
  expect(await says(ann, '/answer r = 9')).toMatch(/^🟡.*quotient.*Attempts left: 3/s);
  expect(await says(ann, '/answer q = x^2-2x+2, r = 1')).toMatch(/^❌.*Likely slip.*Attempts left: 2/s);
  expect(await says(ann, '/answer q = x^2-2x+2,  r = 1')).toMatch(/^❌.*tried this answer.*Attempts left: 2/s);
  const offer = await chat.say(ann, RIGHT);
  expect(textOf((await chat.tap(ann, offer, 'my answer')).message)).toMatch(/^✅.*Points: 8 of 10/s);
  expect(await says(ann, PROBLEM)).toContain('r(x) = 9');
  expect(await says(ann, '/answer r = 0')).toContain('already solved');

  const reveal = buttonOf(problem, 'Hint').callback_data.replace(/^hint(.*):1$/, 'reveal$1');
  expect((await bob.press(lastTo(chat, bob), reveal)).text).toContain('still open');
  await chat.advanceTo(chat.now() + DAY);
  expect(textOf(lastTo(chat, bob))).toMatch(/Time is up: 0 of 10.*r\(x\) = 9/s);
  expect(textOf(lastTo(chat, teacher))).toMatch(/Solved: 1 of 2.*slips: Value taken.*No answer \(1\): Bob/s);
  expect(await says(bob, `/answer ${RIGHT}`)).toContain('closed');
  expect(await says(bob, PROBLEM)).toContain('r(x) = 9');
});

test.each(STORES)('double taps and repeated updates count once on the %s store', async (store) => {
  const chat = await startChat({ store });
  const { teacher, students } = await startCourse(chat, ['Ann']);
  const [ann] = students;
  const previews = await chat.say(teacher, '/assign');
  const twice = (person, message, label) =>
    chat.effectOf(() => Promise.all([1, 2].map(() => person.press(message, buttonOf(message, label).callback_data))));
  await twice(teacher, previews, 'Send 2');
  const problem = lastTo(chat, ann);
  expect(textOf(previews)).toContain(`2. ${problemIn(problem)}`);
  await twice(ann, problem, 'Hint');

  // Two replicas handle one update at the same moment.
  const { services } = chat.bot;
  const message = { message_id: 1, date: 1, chat: ann.room.chat, from: ann.user, text: '/answer r = 1000' };
  const ctx = Object.assign(new Context({ update_id: 1, message }, services.api, services.me), {
    services,
    person: ann.user,
    preferences: {},
    t: translator('en'),
  });
  const { run } = classroom.commands.find(({ name }) => name === 'answer');
  const verdicts = await chat.effectOf(() => Promise.all([run(ctx, 'r = 1000'), run(ctx, 'r = 1000')]));
  expect(verdicts.map(textOf)).toEqual(new Array(2).fill(expect.stringMatching(/^❌.*Attempts left: 2/s)));

  await chat.say(teacher, '/assign gcd');
  await chat.say(ann, '/answer', { replyTo: problem.message_id });
  await chat.effectOf(() => [ann.send(rightAnswer(problem)), ann.send(`/answer ${rightAnswer(problem)}`)]);
  expect(textOf(await chat.say(ann, '/quiz'))).toMatch(/Problem 2.*Attempts left: 3/s);
  expect((await gradesOf(chat, teacher))[1].slice(0, 5)).toEqual(['Ann', '', '6', '', '6']);
  expect(textOf(await chat.say(ann, '/top'))).toContain('1. Ann — 6');
});

test('practice needs no course, and feeds the streak and mastery', async () => {
  const chat = await startChat();
  const vera = chat.person('Вера', 'ru');
  const { message: similar } = await chat.tap(vera, await chat.say(vera, '/gcd 12; 18'), 'Похожая');
  expect(problemIn(similar)).toMatch(/^\/gcd/);
  expect(problemIn(await chat.say(vera, '/quiz'))).toBe(problemIn(similar));
  expect(textOf(await chat.say(vera, rightAnswer(similar), { replyTo: similar.message_id }))).toMatch(/^✅/);

  await chat.advanceTo(chat.now() + DAY);
  const division = await chat.say(vera, '/quiz деление 2');
  const hints = [await chat.say(vera, '/hint'), await chat.say(vera, '/hint'), await chat.say(vera, '/hint')];
  expect(hints.map((hint) => /ответ: (\d+)/.exec(textOf(hint))[1])).toEqual(['8', '6', '6']);
  expect(hints[1].photo).not.toEqual(hints[0].photo);
  await chat.say(vera, `/answer ${rightAnswer(division)}`);

  const roots = await chat.say(vera, '/quiz roots');
  await chat.say(vera, '/answer 1000');
  expect((await chat.tap(vera, roots, 'Показать решение')).message.caption).toContain('x1 =');
  expect(textOf(await chat.say(vera, `/answer ${rightAnswer(roots)}`))).toContain('закрыта');
  expect(textOf(await chat.say(vera, '/progress'))).toMatch(/2 дня подряд.* 0% Корни.*60% Деление.*100% Наибольший/s);
  expect(textOf(await chat.say(vera, '/quiz calculus'))).toContain('Деление с остатком, Наибольший общий делитель');
});

test.each(STORES)('leaving keeps results, and /forget leaves no trace, on the %s store', async (store) => {
  const chat = await startChat({ store });
  const { teacher, students, code } = await startCourse(chat, ['Annabel', 'Bob']);
  const [ann, bob] = students;
  await chat.say(teacher, `/assign ${PROBLEM}`);
  await chat.say(ann, '/answer r = 1');
  await chat.say(ann, '/leave');
  expect(await chat.say(teacher, '/assign gcd')).toMatchObject({ text: expect.stringContaining('to 1 student') });
  expect(textOf(lastTo(chat, ann))).toContain('You have left');

  await chat.say(ann, `/start ${code}`);
  expect(textOf(await chat.say(ann, '/quiz'))).toMatch(/Problem 1.*Attempts left: 2/s);
  await chat.say(ann, `/answer ${RIGHT}`);
  await chat.tap(ann, await chat.say(ann, '/top'), 'Hide me');
  expect(textOf(await chat.say(bob, '/top'))).not.toContain('Annabel');
  await chat.say(ann, '/lang ru');
  await chat.say(ann, 'forget');
  expect(await storedText(chat)).toContain('Annabel');
  await chat.say(ann, '/forget');
  // The message itself stays in the inbox for a moment after it is handled.
  const stored = () => expect.poll(() => storedText(chat), { timeout: 30_000 });
  await stored().not.toMatch(new RegExp(`Annabel|\\b${ann.user.id}\\b`));
  expect((await gradesOf(chat, teacher)).map(([name]) => name)).toEqual(['Student', 'Bob']);

  const farewell = await chat.effectOf(() => teacher.send('/forget'));
  expect(String(chat.fileOf(farewell.find(({ document }) => document)))).toContain('Bob');
  expect(textOf(lastTo(chat, bob))).toContain('is over');
  expect(await chat.advanceTo(chat.now() + 2 * DAY)).toEqual([]);
  await stored().not.toMatch(new RegExp(`Teacher|\\b(${teacher.user.id}|${ann.user.id})\\b`));
});
