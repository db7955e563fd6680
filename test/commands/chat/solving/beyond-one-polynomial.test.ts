import { expect, test } from 'vitest';
import { startChat } from '../../../support/chat.js';
import { lastTo, problemIn, rightAnswer, startCourse } from '../../../support/classroom.js';
import { startGroup } from '../../../support/group.js';
import { textOf } from '../../../support/telegram.js';

const refusals = (chat) => chat.calls.filter(({ refusal }) => refusal);

test('a bare formula gets the button of its command, and answers inline', async () => {
  const chat = await startChat();
  const ann = chat.person('Ann');
  for (const [formula, label, answer] of [
    ['1 < x^2 < 4', 'inequality', '(-2, -1) ∪ (1, 2)'],
    ['x^2 != 4', 'inequality', '(-2, 2)'],
    ['x+y=7, x-y=3', 'System', 'x = 5, y = 2'],
    ['cos(3x)', 'Multiple angles', '4cos(x)^3 - 3cos(x)'],
    ['a/(a-b); a=1; b=6', 'Simplifying', '-1/5'],
    ['x1^2+x2^2', 'Elementary', 'σ1^2 - 2σ2'],
    ['6 | n^3-n', 'Checking', '✅'],
  ]) {
    const { message } = await chat.tap(ann, await chat.say(ann, formula), label);
    expect(textOf(message), formula).toContain(answer);
  }
  expect(textOf(await chat.say(ann, 'cos(3x) = 0'))).toContain('outside my course');
  expect((await ann.queryInline('x^2 < 9')).results[0].description).toBe('x ∈ (-3, 3)');
  expect(refusals(chat)).toEqual([]);
});

test('/solve finds the command, whose methods, pages and follow-ups work', async () => {
  const chat = await startChat();
  const ann = chat.person('Ann');
  const system = await chat.say(ann, '/solve x+y+z=2; 2x-y+z=-1; x+2y-z=6');
  for (const label of ['Page 2', 'Cramer', 'Substitution', 'Gauss']) {
    const before = chat.fileOf(chat.current(system));
    const { message } = await chat.tap(ann, system, label);
    expect(textOf(message)).toContain('x = 1, y = 2, z = -1');
    expect(chat.fileOf(message).equals(before)).toBe(false);
  }
  expect(textOf(await chat.say(ann, '/solve x^2-5x+6 > 0'))).toContain('(-∞, 2) ∪ (3, +∞)');
  expect(textOf(await chat.say(ann, 'and x^2-4 < 0?'))).toMatch(/x\^2-4 ?< ?0.*\(-2, 2\)/s);
  await chat.say(ann, 'solve 7x+11y=100 in integers');
  expect(textOf(await chat.say(ann, 'and in natural numbers?'))).toContain('(8; 4)');
  expect(refusals(chat)).toEqual([]);
});

test.each([
  ['en', ['systems', 'inequalities', 'rule of signs', 'degree', 'symmetric polynomials', 'divisors', 'diophantine']],
  [
    'ru',
    [
      'системы',
      'неравенства',
      'правило Декарта',
      'степень',
      'симметрические многочлены',
      'делители',
      'диофантовы уравнения',
    ],
  ],
])('each topic is assigned by its name in %s, withheld, hinted at and marked', async (language, names) => {
  const chat = await startChat({ startAt: Date.UTC(2030, 0, 7, 12) });
  const { teacher, students } = await startCourse(chat, ['Ann'], {}, chat.person('Teacher', language));
  const [ann] = students;
  const commands = [];
  for (const name of names) {
    await chat.say(teacher, `/assign ${name}`);
    const post = lastTo(chat, ann);
    commands.push(problemIn(post).split(' ')[0]);
    expect(textOf(await chat.say(ann, problemIn(post)))).toContain('keeping its solution back');
    expect(textOf(await chat.say(ann, '/hint'))).toContain('Hint 1');
    expect(textOf(await chat.say(ann, `/answer ${rightAnswer(post)}`)), problemIn(post)).toMatch(/^✅/);
  }
  expect(commands.join(' ')).toBe('/system /inequality /descartes /degree /elementary /divisors /diophantine');
  await chat.say(teacher, `/daily 09:00 UTC ${names.slice(0, 2).join(', ')}`);
  const sent = await chat.advanceTo(Date.UTC(2030, 0, 8, 9));
  expect(sent.map(textOf).join('\n')).toMatch(/Problem 8\n.*\n\/(system|inequality) /);
  expect(refusals(chat)).toEqual([]);
});

test('a claim for every n is not set as some other problem', async () => {
  const chat = await startChat();
  const { teacher, students } = await startCourse(chat, ['Ann']);
  const last = lastTo(chat, students[0]);
  for (const claim of ['prove that n^3-n is divisible by 6 for all n', 'докажите, что 10^n-1 делится на 9'])
    expect(textOf(await chat.say(teacher, `/assign ${claim}`))).toMatch(/not proofs.*\/check \d \| /s);
  expect(lastTo(chat, students[0])).toEqual(last);
});

test('a group solves an inequality on a board', async () => {
  const chat = await startGroup();
  const board = await chat.say(chat.ann, '/board solve the inequality x^2-5x+6 > 0', { room: chat.room });
  await chat.reply(chat.bob, board, '(x-2)(x-3) > 0');
  await chat.reply(chat.vera, board, 'x < 2 или x > 3');
  await chat.aMinuteLater();
  expect(textOf(chat.current(board))).toContain('The answer is reached');
  expect(refusals(chat)).toEqual([]);
});
