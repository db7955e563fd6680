import { describe, expect, onTestFinished, test } from 'vitest';
import { startBot } from '../../../../dist/src/app/service/start.js';
import { storedText } from '../../../support/classroom.js';
import { startGroup } from '../../../support/group.js';
import { hasRedis, STORES } from '../../../support/stores.js';
import { buttonsOf } from '../../../support/telegram.js';

const DIVISION = '/board /div x^3-2x+5; x-2';
const DAY_MS = 24 * 3600_000;

const crowdOf = (chat, size) => Array.from({ length: size }, (_, k) => chat.person(`P${k}`));
const trueLine = (k) => `${k + 2}(x-2) = ${k + 2}x - ${2 * k + 4}`;

test.each(STORES)('three people solve a problem across a restart, on the %s store', async (store) => {
  const chat = await startGroup({ store });
  const { ann, bob, vera, room } = chat;
  const board = await chat.say(ann, DIVISION, { room });
  expect(board.caption).toMatch(/\/div x\^3-2x\+5; x-2\n.*q = ….*\nReply/);

  const first = await chat.reply(ann, board, 'x^3-2x+5 - x^2(x-2) = 2x^2-2x+5');
  expect(first.reaction).toBe('👍');
  expect(chat.current(board).photo).not.toEqual(board.photo);

  const slip = await chat.reply(bob, first, '2x^2-2x+5 - 2x(x-2) = -6x+5');
  expect(slip.reaction).toBe('👎');
  expect(chat.current(board).caption).toMatch(/❌ Bob: .*At x = 1/);
  expect((await chat.tap(bob, board, 'What is wrong')).notice.text).toContain('At x = 1');
  expect((await chat.tap(ann, board, 'What is wrong')).notice.text).toContain('no line');

  await chat.restart();
  expect((await chat.reply(vera, board, 'q = x^2+2x+2')).reaction).toBe('👍');
  await chat.effectOf(() => bob.edit(slip, '2x^2-2x+5 - 2x(x-2) = 2x+5'));
  expect(chat.current(slip).reaction).toBe('👍');
  expect(chat.current(board).caption).toMatch(/find the remainder\.\n.*\nWritten by: Ann, Bob, Вера$/);

  expect((await chat.reply(bob, board, 'r = 9')).reaction).toBe('🏆');
  await chat.aMinuteLater();
  expect(chat.current(board).caption).toContain('closed');
  for (const person of [ann, vera]) expect((await chat.reply(person, board, 'r = 9')).reaction).toBe('👀');
  expect(chat.fromBot(room).map(({ text }) => text)).toEqual([
    undefined,
    expect.stringContaining('Thank you, Ann, Bob, Вера'),
    expect.stringContaining('board is closed'),
  ]);
});

test('a crowd is marked and shown within the flood limits', async () => {
  const chat = await startGroup({ hasFloodLimits: true });
  const board = await chat.say(chat.ann, DIVISION, { room: chat.room });
  const lines = [];
  for (const [k, person] of crowdOf(chat, 30).entries()) lines.push(await chat.reply(person, board, trueLine(k)));
  lines.push(...crowdOf(chat, 10).map((person, k) => person.send(trueLine(30 + k), chat.placeOf(board))));
  await chat.settled();
  await chat.aMinuteLater();

  expect(lines.map((line) => chat.current(line).reaction)).toEqual(lines.map(() => '👍'));
  expect(chat.current(board).caption).toContain('and 28 more');
  expect(chat.calls.filter(({ refusal }) => refusal)).toEqual([]);
  expect(chat.fromBot(chat.room)).toHaveLength(1);

  const labels = () => buttonsOf(chat.current(board)).map(({ text }) => text);
  expect(labels()).not.toContain('Later lines ▶');
  await chat.tap(chat.bob, board, 'Earlier');
  expect(labels()).toEqual(expect.arrayContaining(['◀ Earlier lines', 'Later lines ▶']));
});

test.runIf(hasRedis)('replies that reach two replicas at once are all kept', async () => {
  const env = { WEBHOOK_URL: 'https://bot.invalid/hook', WEBHOOK_SECRET: 'a-secret-of-the-test' };
  const chat = await startGroup({ store: 'redis', env });
  const second = await startBot(chat.config, { now: chat.now });
  onTestFinished(second.stop);
  const { updates } = chat.world;
  const post = updates.post;
  updates.post = (update, hook) =>
    post(update, { ...hook, url: `${(update.update_id % 2 ? second : chat.bot).url}/hook` });
  const settled = async () => {
    for (const bot of [chat, second, chat]) await bot.settled();
  };

  chat.ann.send(DIVISION, { room: chat.room });
  await settled();
  const [board] = chat.fromBot(chat.room);
  const crowd = crowdOf(chat, 10);
  for (const [k, person] of crowd.entries()) person.send(trueLine(k), chat.placeOf(board));
  await settled();
  await chat.aMinuteLater();
  expect(chat.current(board).caption).toContain(crowd.map(({ user }) => user.first_name).join(', '));
});

test('an edit that Telegram delays past a newer one is followed by another', async () => {
  const chat = await startGroup();
  const board = await chat.say(chat.ann, DIVISION, { room: chat.room });
  let release;
  const isHeld = new Promise((held) => {
    chat.fault = ({ method }) => {
      if (method !== 'editMessageMedia' || release) return undefined;
      return new Promise((resolve) => {
        release = resolve;
        held();
      });
    };
  });
  chat.ann.send(trueLine(0), chat.placeOf(board));
  await isHeld;
  chat.bob.send(trueLine(1), chat.placeOf(board));
  const later = chat.aMinuteLater();
  await expect.poll(() => chat.current(board).caption, { timeout: 60_000 }).toContain('Ann, Bob');
  release();
  await later;
  expect(chat.current(board).caption).toContain('Ann, Bob');
});

describe('a board', () => {
  test('passes over talk, sets aside what it cannot read, and marks again what an edit undermines', async () => {
    const chat = await startGroup();
    const { ann, bob, room } = chat;
    const board = await chat.say(ann, DIVISION, { room });
    for (const talk of ['hello all', 'ok', 'is it 5?'])
      expect((await chat.reply(bob, board, talk)).reaction).toBe('👀');
    expect(chat.current(board)).toEqual(board);
    for (const line of ['q = (x <b>', 'r = 9^9^9^9', `r = ${'1+'.repeat(600)}1`]) {
      expect((await chat.reply(bob, board, line)).reaction).toBe('🤔');
    }

    const definition = await chat.reply(ann, board, 'p = x + 1');
    const use = await chat.reply(bob, board, 'p(2) = 3');
    expect([definition.reaction, use.reaction]).toEqual(['👍', '👍']);
    await chat.effectOf(() => ann.edit(definition, 'p = x + 2'));
    expect(chat.current(use).reaction).toBe('👎');

    const answer = await chat.reply(ann, board, 'q = x^2+2x+2\nr = 9');
    await chat.effectOf(() => ann.edit(answer, 'q = x^2+2x+2\nr = 8'));
    await chat.aMinuteLater();
    expect(chat.current(board).caption).toMatch(/Reply to this[^❌]*❌ Ann: r = 8/);
  });

  test('is opened by a reply, an answer to the question or a mended command, each in its own topic', async () => {
    const chat = await startGroup({ topics: ['Division', 'Roots'] });
    const { ann, bob, vera, room } = chat;
    const [division, roots] = room.topics.keys();
    const question = await chat.say(ann, '/board', { room, topicId: division });
    const first = await chat.say(ann, '/div 17; 5', chat.placeOf(question));
    expect(first.message_thread_id).toBe(division);

    const typo = vera.send('/board /div x; 0', { room, topicId: roots });
    await chat.settled();
    expect(chat.fromBot(room).at(-1).photo).toBeUndefined();
    const [second] = await chat.effectOf(() => vera.edit(typo, '/board /roots x^2-9'));
    await chat.effectOf(() => vera.edit(typo, '/board /roots x^2-4'));
    expect(chat.current(second)).toMatchObject({
      message_thread_id: roots,
      caption: expect.stringMatching(/доска.*x\^2-4/),
    });

    const third = await chat.say(bob, '/board', chat.placeOf(first));
    expect(third.caption).toMatch(/board: \/div 17; 5/);
    expect((await chat.reply(bob, second, 'x = 2')).reaction).toBe('👍');
    expect((await chat.reply(bob, third, 'q = 3, r = 2')).reaction).toBe('🏆');
    expect((await chat.reply(ann, typo, 'x = -2')).reaction).toBe('🏆');
    expect(chat.fromBot(room).at(-1).message_thread_id).toBe(roots);
    expect((await chat.say(ann, DIVISION)).text).toContain('works in a group');
  });

  test('gives its solution in private, and keeps a withheld problem from its student', async () => {
    const chat = await startGroup();
    const { ann, bob, room } = chat;
    await chat.withholdFrom(bob, '/div x^3-2x+5; x-2');
    expect((await chat.say(bob, DIVISION, { room })).text).toBe('Withheld');
    const board = await chat.say(ann, DIVISION, { room });
    expect((await chat.say(bob, 'r = 9', chat.placeOf(board))).text).toBe('Withheld');
    const start = `/start ${(await chat.tap(ann, board, 'in private')).notice.url.split('=')[1]}`;
    expect((await chat.say(ann, start)).caption).toContain('r(x) = 9');
    expect((await chat.say(bob, start)).text).toBe('Withheld');
  });

  test('follows its group to a supergroup, forgets a member, and is deleted when old', async () => {
    const chat = await startGroup();
    const { ann, bob, vera, room } = chat;
    const old = await chat.say(ann, DIVISION, { room });
    await chat.reply(bob, old, 'q = x^2+2x+2');
    await chat.reply(bob, old, 'r = 777');
    const supergroup = ann.upgradeGroup(room, -1000);
    await chat.settled();
    const [board, ...others] = chat.fromBot(supergroup);
    expect([board.caption, others]).toEqual([expect.stringContaining('Written by: Bob'), []]);

    const { services } = chat.bot;
    expect(await storedText(chat)).toContain('Bob');
    for (const feature of services.features) await feature.forget?.(services, bob.user.id);
    await chat.settled();
    expect(await storedText(chat)).not.toMatch(new RegExp(`"Bob"|${bob.user.id}|r = 777`));
    expect(chat.current(board).caption).not.toContain('Bob');
    expect((await chat.reply(vera, board, 'r = 9')).reaction).toBe('🏆');

    await chat.advanceTo(chat.now() + 15 * DAY_MS);
    expect(await storedText(chat)).not.toContain('x^3');
    expect((await chat.say(ann, 'r = 9', chat.placeOf(board))).text).toContain('no longer');
  });

  test('is kept as text where pictures are not allowed', async () => {
    const chat = await startGroup();
    chat.room.allowsPhotos = false;
    const board = await chat.say(chat.ann, DIVISION, { room: chat.room });
    await chat.reply(chat.bob, board, 'q = x^2+2x+2');
    expect(chat.current(board).text).toMatch(/Bob\n1\. ✅ q = x\^2 \+ 2x \+ 2/);
    expect((await chat.reply(chat.ann, board, 'r = 9')).reaction).toBe('🏆');
  });
});
