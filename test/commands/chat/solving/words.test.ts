import { expect, test } from 'vitest';
import { LIMITS } from '../../../../src/limits.js';
import { startChat } from '../../../support/chat.js';
import { lastTo, startCourse } from '../../../support/classroom.js';
import { startGroup } from '../../../support/group.js';
import { buttonOf, textOf } from '../../../support/telegram.js';
import { bankIn } from '../../../support/uploads.js';

const commandIn = (message) => /(?:Understood as|Понял так:) (.*)/.exec(textOf(message))?.[1];

test('a problem in words is answered under its command, and follow-ups go on from it', async () => {
  const chat = await startChat();
  const vera = chat.person('Вера', 'ru');
  const first = await chat.say(vera, 'помоги разделить x^3-2x+5 на x-2');
  expect(first.photo).toBeDefined();
  expect(first.caption).toMatch(/^Понял так: \/div x\^3-2x\+5; x-2\n\nЧастное/);
  expect(commandIn(await chat.say(vera, 'а если на x+1?'))).toBe('/div x^3-2x+5; x+1');
  expect(commandIn(await chat.say(vera, 'по схеме Горнера'))).toBe('/horner x^3-2x+5; x+1');
  expect(commandIn(await chat.say(vera, 'по схеме Горнера', { replyTo: first.message_id }))).toBe(
    '/horner x^3-2x+5; x-2',
  );
  expect(commandIn(await chat.say(vera, '/roots'))).toBe('/roots x^3-2x+5');
  expect((await chat.say(vera, 'какой цифрой оканчивается 7^2031?')).caption).toMatch(
    /^Последняя цифра: 3\.\nПонял так/,
  );
  expect((await chat.say(vera, '/gcd 12; 18')).caption).not.toContain('Понял');

  await chat.advanceTo(chat.now() + 3600_000);
  expect(await chat.say(vera, '/lcm')).toMatchObject({ asksForReply: true });
  expect(commandIn(await chat.say(vera, 'для 4 и 6 пожалуйста'))).toBe('/lcm 4; 6');
  await chat.bot.services.features.at(-1).forget(chat.bot.services, vera.user.id);
  expect(textOf(await chat.say(vera, 'а НОД?'))).toContain('Не вижу здесь задачи');
});

test('what is not accounted for is named, and answered only at a tap', async () => {
  const chat = await startChat();
  const ann = chat.person('Ann');
  const doubt = await chat.say(ann, 'find the largest root of x^2-4');
  expect(doubt.text).toContain('“largest”');
  expect((await chat.tap(ann, doubt, '/roots x^2-4')).message.caption).toContain('2');
  expect((await chat.say(ann, 'integrate x^2+1')).text).toMatch(/^“integrate” is outside my course.*\/diff [^\n]*$/);
  const offer = await chat.say(ann, 'roast x^2-4');
  expect(offer.text).toContain('roast');
  expect((await chat.tap(ann, offer, 'Factor')).message.caption).toContain('(x - 2)');
  expect((await chat.say(ann, 'please divide x^2+1 by x-x')).text).toMatch(/^Understood as .*zero/s);
});

test('several problems get an answer each, up to the limit', async () => {
  const chat = await startChat();
  const ann = chat.person('Ann');
  const three = await chat.effectOf(() => ann.send('factor x^4-4 over Q, R and C'));
  expect(three.map(commandIn)).toEqual(['Q', 'R', 'C'].map((field) => `/factor x^4-4 over ${field}`));
  const items = Array.from({ length: LIMITS.problems + 2 }, (_, k) => `${k + 1}) ${k + 10}`);
  const many = await chat.effectOf(() => ann.send(`Factor into primes:\n${items.join('\n')}`));
  expect(many.filter(({ photo }) => photo)).toHaveLength(LIMITS.problems);
  expect(many.at(-1).text).toContain('the other 2');
});

test('in a group words need a command, a mention or a reply; a board and a check take them too', async () => {
  const chat = await startGroup();
  const { ann, bob, room } = chat;
  expect(await chat.say(ann, 'find the gcd of 12 and 18', { room })).toBeUndefined();
  const answer = await chat.say(ann, '/gcd@polybot please for 12 and 18', { room });
  expect(commandIn(answer)).toBe('/gcd 12; 18');
  expect(commandIn(await chat.say(bob, 'and the lcm?', chat.placeOf(answer)))).toBe('/lcm 12; 18');
  expect(await chat.say(bob, 'we had 2 of those on Monday', chat.placeOf(answer))).toBeUndefined();
  expect(commandIn(await chat.say(bob, '@polybot is 91 prime', chat.placeOf(answer)))).toBe('/prime 91');

  const board = await chat.say(ann, '/board factor x^2-9 over the reals', { room });
  await chat.reply(bob, board, '(x-3)(x+3)');
  await chat.aMinuteLater();
  expect(textOf(chat.current(board))).toContain('✅');
  expect(textOf(await chat.say(ann, '/check Разложить на множители x^4-1\n(x^2-1)(x^2+1)'))).toMatch(/^🟡/u);
  expect(textOf(await chat.say(ann, '/check Find the value of x^2+1 at x = 3\n10'))).toMatch(/^✅/u);

  const { results } = await ann.queryInline('does x+1 divide x^3+1');
  expect(results[0].input_message_content.message_text).toMatch(/^Yes, it is divisible.*\nUnderstood as/);
});

test('a teacher assigns in words, and words do not get round withholding or cost an attempt', async () => {
  const chat = await startChat();
  const {
    teacher,
    students: [ann],
  } = await startCourse(chat, ['Ann']);
  const choice = await chat.say(teacher, '/assign find the gcd and the lcm of 1386 and 3003');
  expect(choice.text).toContain('one problem');
  expect(buttonOf(choice, '/lcm 1386; 3003')).toBeDefined();
  expect(textOf(await chat.say(teacher, '/assign Разделите с остатком x^3-2x+5 на x-2'))).toContain(
    '/div x^3-2x+5; x-2',
  );
  const problem = lastTo(chat, ann);

  for (const text of [
    'what is the remainder of x^3-2x+5 by x-2',
    '/check Divide x^3-2x+5 by x-2\nq = x^2+2x+2\nr = 9',
  ]) {
    const reply = await chat.say(ann, text);
    expect([reply.photo, /remainder is|✅/.test(reply.text)], text).toEqual([undefined, false]);
  }
  expect(commandIn(await chat.say(ann, 'please factor x^4+4'))).toBe('/factor x^4+4');
  expect(buttonOf(await chat.say(ann, 'over C'), 'answer')).toBeDefined();
  expect(textOf(await chat.say(ann, 'q = x^2+2x+2, r = 9', { replyTo: problem.message_id }))).toMatch(/^✅.*10 of 10/s);
});

test('the rows of a bank may be in words', async () => {
  const rows = [
    'Разложить на множители 360',
    'Делится ли x^3+1 на x+1?',
    'Алгоритм Евклида\tдля чисел 12 и 18',
    'Найти предел 1/x',
    'Найти НОД и НОК 4 и 6',
  ];
  const { entries, badRows } = await bankIn(rows.join('\n'));
  expect(entries.map(({ message }) => message)).toEqual(['/factor 360', '/div x^3+1; x+1', '/gcd 12; 18']);
  expect(badRows.map(({ cause }) => cause)).toEqual([
    expect.stringContaining('outside my course'),
    expect.stringContaining('one problem'),
  ]);
});

test('a follow-up never reaches past a refusal, a bare formula or the message that it replies to', async () => {
  const chat = await startChat();
  const ann = chat.person('Ann');
  await chat.say(ann, 'divide x^3-1 by x-1');
  await chat.say(ann, 'divide x^5+7 by 0');
  expect(commandIn(await chat.say(ann, 'and by x+1?'))).toBeUndefined();
  const formula = ann.send('x^3-8');
  await chat.settled();
  expect(commandIn(await chat.say(ann, 'find its roots'))).toBe('/roots x^3-8');
  await chat.say(ann, '/roots x^2-49');
  expect(commandIn(await chat.say(ann, 'factor it'))).toBe('/factor x^2-49');
  expect(commandIn(await chat.say(ann, '/factor over C'))).toBe('/factor x^2-49 over C');
  expect(commandIn(await chat.say(ann, 'factor it', { replyTo: formula.message_id }))).toBe('/factor x^3-8');
  await chat.say(ann, 'factor a) x^2+1 b) x^2+2');
  expect(commandIn(await chat.say(ann, 'a) over C'))).toBeUndefined();
  await chat.say(ann, '/gcd 12; 18');
  expect(await chat.say(ann, '/prime')).toMatchObject({ asksForReply: true });
});

test('an edit replaces all the answers of its message, and goes on from the same problem', async () => {
  const chat = await startChat();
  const ann = chat.person('Ann');
  let sent;
  const first = await chat.effectOf(() => {
    sent = ann.send('factor x^4-9 over Q, R and C');
  });
  await chat.effectOf(() => ann.edit(sent, 'factor x^4-25 over Q and R'));
  expect(first.map((message) => chat.current(message) && commandIn(chat.current(message)))).toEqual([
    '/factor x^4-25 over Q',
    '/factor x^4-25 over R',
    undefined,
  ]);

  const [answer] = await chat.effectOf(() => {
    sent = ann.send('over C');
  });
  await chat.say(ann, '/factor x^2+9');
  await chat.effectOf(() => ann.edit(sent, 'over Q'));
  expect(commandIn(chat.current(answer))).toBe('/factor x^4-25 over Q');

  const coprime = await chat.say(ann, 'are 1386 and 3003 coprime');
  expect((await chat.tap(ann, coprime, 'Binary')).message.caption).toMatch(/^No, they are not coprime/);
});

test('beside a quiz, what tells is offered as an answer and what orders is solved', async () => {
  const chat = await startChat();
  const {
    teacher,
    students: [ann],
  } = await startCourse(chat, ['Ann']);
  const said = await chat.effectOf(() => teacher.send('/assign find the value of x^3+4x+1 at x = 3'));
  expect(said.map(textOf).join('\n')).toContain('more parts than you asked for');
  const toProblem = { replyTo: lastTo(chat, ann).message_id };
  for (const text of [
    'find the value of x^3+4x+1 at x = 3',
    '/simplify f(x) = x^3+4x+1; f(3)',
    '/simplify x^3+4x+1; x = 3',
  ])
    expect(textOf(await chat.say(ann, text)), text).not.toContain('40');
  for (const text of ['the derivative is 3x^2+5', 'остаток 3', 'the last digit is 7']) {
    const reply = await chat.say(ann, text);
    expect([reply.photo, buttonOf(reply, 'answer') !== undefined], text).toEqual([undefined, true]);
  }
  expect(textOf(await chat.say(ann, 'find the largest root of x^2-4'))).toContain('“largest”');
  expect(commandIn(await chat.say(ann, 'разложи на множители x^2-25', toProblem))).toBe('/factor x^2-25');
  expect(textOf(await chat.say(ann, 'q = x^2+3x+13, r = 40', toProblem))).toMatch(/^✅.*10 of 10/s);
});

test.each([
  ['Find the remainder of x^3-2x+5 by x-2\n9', '✅'],
  ['Find the remainder of x^3-2x+5 by x-2\n8', '❌'],
  ['How many real roots has x^3-3x+1?\n2', '❌'],
  ['Last digit of 7^2031\n3', '✅'],
])('a check marks only what its words ask: %j', async (working, verdict) => {
  const chat = await startChat();
  expect(textOf(await chat.say(chat.person('Ann'), `/check ${working}`)).startsWith(verdict)).toBe(true);
});

test('inline mode gives no answer that leaves a word out, and a slash may stand before a word', async () => {
  const chat = await startChat();
  const ann = chat.person('Ann');
  expect(await ann.queryInline('find the largest root of x^2-4')).toMatchObject({
    results: [],
    button: { text: expect.stringContaining('largest') },
  });
  expect(commandIn(await chat.say(ann, '/найди нод 12 и 18'))).toBe('/gcd 12; 18');
});
