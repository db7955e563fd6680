import { expect, test } from 'vitest';
import { startChat } from '../../../support/chat.js';
import { codeIn, gradesOf, lastTo, problemIn, startCourse, storedText } from '../../../support/classroom.js';
import { STORES } from '../../../support/stores.js';
import { buttonOf, textOf } from '../../../support/telegram.js';

const DAY = 24 * 3600_000;
const PROBLEM = '/div x^3-2x+5; x-2';
const DISGUISED = '/simplify (2t^3-4t+10)/(t-2)';
const RIGHT = 'q = x^2+2x+2, r = 9';
const KEPT = 'keeping its solution back';

async function startClass(options) {
  const chat = await startChat(options);
  const teacher = chat.person('Teacher');
  const room = teacher.createGroup(-7, 'Class');
  const { students, code } = await startCourse(chat, ['Annabel', 'Bob'], { room }, teacher);
  const says = async (person, text, placement) => textOf(await chat.say(person, text, placement));
  return { chat, teacher, room, code, says, ann: students[0], bob: students[1] };
}

test('no command, button, link or inline query gives a problem away, and other problems are solved', async () => {
  const { chat, teacher, ann, says } = await startClass();
  const earlier = await chat.say(ann, '/gcd 120; 180');
  const link = (await ann.queryInline('horner x^3-2x+5; 2')).results[0].reply_markup.inline_keyboard[0][0].url;
  for (const problem of [PROBLEM, '/complex (21+3i)/(3+4i)', '/mod 8^99; 13', '/gcd 12; 18'])
    await chat.say(teacher, `/assign ${problem}`);

  for (const [k, message] of [DISGUISED, '/simplify (3i+21)/(4i+3)', '/div 8^99; 13', '/gcd -12; 18'].entries()) {
    expect(await says(ann, message), message).toMatch(new RegExp(`problem ${k + 1}, .*${KEPT}.*/hint ${k + 1}`));
  }
  expect(await says(ann, '/check 8^99 = 5 mod 13')).toBe(await says(ann, '/check 8^99 = 6 mod 13'));
  expect(await says(ann, `/start ${link.split('=')[1]}`)).toContain(KEPT);
  expect(textOf((await chat.tap(ann, earlier, /factor/i)).message)).toContain(KEPT);
  expect(textOf((await chat.tap(ann, await chat.say(ann, '(x^3-2x+5)/(x-2)'), /Partial/)).message)).toContain(KEPT);
  expect((await ann.queryInline('simplify (21+3i)/(3+4i)')).results).toEqual([]);
  for (const message of ['/div x^3-2x+5; x+2', '/gcd 48; 18', '/mod 3^100; 13', '/complex 3-3i', '/check 2*3 = 6']) {
    expect(await says(ann, message), message).not.toContain(KEPT);
  }
});

test('the solution at a deadline waits for a later problem that it would give away', async () => {
  const { chat, teacher, ann, says } = await startClass();
  await chat.say(teacher, `/assign ${PROBLEM}`);
  await chat.advanceTo(chat.now() + DAY / 2);
  await chat.say(teacher, '/assign /horner x^3-2x+5; 2');
  await chat.advanceTo(chat.now() + DAY / 2);
  const letter = chat.fromBot(ann.room).find((message) => textOf(message).includes('Time is up'));
  expect(textOf(letter)).toContain('would give away problem 2');
  expect(textOf((await chat.tap(ann, letter, 'solution')).message)).toContain(KEPT);
  expect(await says(ann, `/answer ${RIGHT}`)).toMatch(/^✅.*Problem 2/s);
  expect(textOf((await chat.tap(ann, letter, 'solution')).message)).toContain('r(x) = 9');
});

test('practice and a course of one’s own do not check a set problem', async () => {
  const { chat, teacher, ann, says } = await startClass();
  await chat.say(teacher, `/assign ${PROBLEM}`);
  const practice = await chat.say(ann, '/quiz simplify');
  const identity = 'x^3-2x+5 = (x-2)(x^2+2x+2) + 9';
  expect(await says(ann, identity, { replyTo: practice.message_id })).toContain('give away problem 1');

  await chat.say(ann, `/start ${codeIn(await chat.say(ann, '/newcourse Mine'))}`);
  await chat.say(ann, '/assign /horner x^3-2x+5; 2');
  const copy = chat.fromBot(ann.room).findLast(({ photo }) => photo);
  expect(await says(ann, RIGHT, { replyTo: copy.message_id })).toContain('give away problem 1');
  expect((await chat.tap(ann, copy, 'Hint')).notice.text).toContain('give away problem 1');
});

test.each(STORES)('/leave and /forget lift nothing and bring no new attempts (%s)', async (store) => {
  const { chat, teacher, ann, bob, code, says } = await startClass({ store });
  await chat.say(bob, '/leave');
  await chat.say(teacher, `/assign ${PROBLEM}`);
  expect(await says(bob, DISGUISED)).toContain(KEPT);
  await chat.say(ann, '/answer q = x, r = 1');
  await chat.say(ann, '/leave');
  expect(await says(ann, DISGUISED)).toContain(KEPT);

  expect(await says(ann, '/forget')).toContain('without your name');
  await expect
    .poll(() => storedText(chat), { timeout: 30_000 })
    .not.toMatch(new RegExp(`Annabel|\\b${ann.user.id}\\b`));
  expect(await says(ann, DISGUISED)).toContain(KEPT);
  await chat.say(ann, `/start ${code}`);
  expect(await says(ann, '/quiz')).toContain('Attempts left: 2');
  expect(await says(ann, `/answer ${RIGHT}`)).toMatch(/^✅.*8 of 10/s);
  expect((await gradesOf(chat, teacher))[1].slice(0, 3)).toEqual(['Annabel', '', '8']);
  expect(await says(ann, PROBLEM)).toContain('r(x) = 9');
  expect(await says(ann, '/forget')).not.toContain('without your name');

  await chat.advanceTo(chat.now() + DAY);
  expect(await says(bob, PROBLEM)).toContain('r(x) = 9');
});

test('nobody but its teacher gets a solution posted in the course’s group', async () => {
  const { chat, teacher, room, ann, bob, says } = await startClass();
  const outsider = chat.person('Outsider');
  const board = await chat.say(outsider, '/board /roots x^2-9', { room });
  await chat.say(teacher, `/assign ${PROBLEM}`);
  await chat.say(bob, `/answer ${RIGHT}`);
  await chat.say(teacher, '/assign gcd 2');
  const variant = problemIn(lastTo(chat, ann));

  for (const message of [
    PROBLEM,
    DISGUISED,
    variant,
    `/board ${PROBLEM}`,
    `/review ${PROBLEM}\nr = 9`,
    `/check ${PROBLEM}\n${RIGHT}`,
  ]) {
    expect(await says(outsider, message, { room }), message).toContain(KEPT);
  }
  expect(await says(bob, PROBLEM, { room })).toContain(KEPT);
  expect(await says(outsider, PROBLEM, { room, isAnonymous: true })).toContain(KEPT);
  expect(await says(outsider, 'x^3-2x+5 = (x-2)(x^2+2x+2) + 9', { room, replyTo: board.message_id })).toContain(KEPT);
  expect((await outsider.queryInline(DISGUISED, room)).results).toEqual([]);
  expect((await outsider.queryInline('gcd 12; 18', room)).results).not.toEqual([]);

  // Elsewhere it is a problem like any other to them, and the link does nothing for a student.
  const start = `/start ${buttonOf(await chat.say(outsider, PROBLEM, { room }), /private/i).url.split('=')[1]}`;
  expect(await says(outsider, start)).toContain('r(x) = 9');
  expect(await says(ann, start)).toContain(KEPT);
  expect(await says(outsider, PROBLEM, { room: outsider.createGroup(-8, 'Other') })).toContain('r(x) = 9');
  expect(await says(outsider, '/div x^3-1; x-1', { room })).toContain('r(x) = 0');
  expect(await says(teacher, PROBLEM, { room })).toContain('r(x) = 9');
  await chat.advanceTo(chat.now() + DAY);
  expect(await says(outsider, PROBLEM, { room })).toContain('r(x) = 9');
});
