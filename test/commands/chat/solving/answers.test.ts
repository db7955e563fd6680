import sharp from 'sharp';
import { describe, expect, test } from 'vitest';
import { startChat } from '../../../support/chat.js';
import { STORES } from '../../../support/stores.js';
import { buttonsOf, textOf } from '../../../support/telegram.js';

const uploads = (chat) => chat.calls.filter(({ isUpload }) => isUpload).length;

describe.each(STORES)('on the %s store', (store) => {
  test('a problem gets a picture, with the answer in the caption to copy', async () => {
    const chat = await startChat({ store });
    const answer = await chat.say(chat.person('Ann'), '/div x^4+2x^3+x-1; x^2+2');
    expect(answer.caption).toBe('Quotient: q(x) = x^2 + 2x - 2\nRemainder: r(x) = -3x + 3');
    expect(answer.caption_entities.map(({ type }) => type)).toEqual(['code', 'code']);
    expect(answer.reply_to_message.text).toMatch(/^\/div/);
    expect(await sharp(chat.fileOf(answer)).metadata()).toMatchObject({ width: 1080, hasAlpha: false });
  });

  test('a repeat, however spelled, is sent by file_id, also after a restart', async () => {
    const chat = await startChat({ store });
    const first = await chat.say(chat.person('Ann'), '/div x^2-1; x-1');
    await chat.restart();
    const second = await chat.say(chat.person('Bob'), 'DIV -1 + х², −1+x');
    expect(second.photo).toEqual(first.photo);
    expect(uploads(chat)).toBe(1);
    expect(await (await fetch(`${chat.bot.url}/metrics`)).text()).not.toContain('cache_miss');
  });

  test('the language follows Telegram until /lang chooses one, which survives a restart', async () => {
    const chat = await startChat({ store });
    const vera = chat.person('Вера', 'ru');
    expect((await chat.say(vera, '/div 7; 2')).caption).toContain('Остаток');
    await chat.tap(vera, await chat.say(vera, '/lang'), 'English');
    await chat.restart();
    expect((await chat.say(vera, '/div 7; 2')).caption).toContain('Remainder');
  });

  test('an edited message changes its answer, and a mended mistake replaces the error', async () => {
    const chat = await startChat({ store });
    const ann = chat.person('Ann');
    const asked = ann.send('/div x^2-1; x-');
    await chat.settled();
    await chat.effectOf(() => ann.edit(asked, '/div x^2-1; x-1'));
    const [answer] = chat.fromBot(ann.room);
    expect(answer.caption).toContain('q(x) = x + 1');
    await chat.effectOf(() => ann.edit(asked, '/div x^2-1; x+1'));
    expect(chat.fromBot(ann.room)).toMatchObject([
      { message_id: answer.message_id, caption: expect.stringContaining('= x - 1') },
    ]);
  });
});

test('buttons turn pages and change the method in place', async () => {
  const chat = await startChat();
  const ann = chat.person('Ann');
  const first = await chat.say(ann, '/interp (1, 2) (2, 3) (3, 7) (4, 1) (5, 0)');
  const { message: second } = await chat.tap(ann, first, 'Page 2');
  expect(second.photo).not.toEqual(first.photo);
  expect((await chat.tap(ann, first, 'Page 1')).message.photo).toEqual(first.photo);
  const { message: other } = await chat.tap(ann, first, 'Newton');
  expect(other).toMatchObject({ message_id: first.message_id, caption: first.caption });
  expect(buttonsOf(other).map(({ text }) => text)).toContainEqual(expect.stringContaining('Lagrange'));
});

test('a page keeps its method when somebody else has since asked for another', async () => {
  const problem = '/interp (1, 2) (2, 3) (3, 7) (4, 1) (5, 0)';
  const secondPage = async (meanwhile) => {
    const chat = await startChat();
    const ann = chat.person('Ann');
    const first = await chat.say(ann, problem);
    await chat.say(chat.person('Bob'), meanwhile);
    return chat.fileOf((await chat.tap(ann, first, 'Page 2')).message);
  };
  expect((await secondPage(`${problem} method newton`)).equals(await secondPage(problem))).toBe(true);
});

test('nor does the solution behind a check take up that method', async () => {
  const problem = '/interp (1, 2) (2, 3) (3, 7)';
  const chat = await startChat();
  const ann = chat.person('Ann');
  const usual = await chat.say(ann, problem);
  const verdict = await chat.say(ann, `/check ${problem}\nx`);
  await chat.say(chat.person('Bob'), `${problem} method newton`);
  expect((await chat.tap(ann, verdict, 'Show the solution')).message.photo).toEqual(usual.photo);
});

test('an answer longer than a caption comes whole as a file', async () => {
  const chat = await startChat();
  const ann = chat.person('Ann');
  const answer = await chat.say(ann, '/div x^2012 + 3; x + 1');
  expect(answer.caption).toBe('Remainder: r(x) = 4\n…');
  const { message } = await chat.tap(ann, answer, 'as text');
  expect(chat.fileOf(message).toString()).toContain('x^1000');
});

test('powers that an app turned into bold are restored', async () => {
  const chat = await startChat();
  expect((await chat.say(chat.person('Ann'), '/div (x+1)**2+(x-1)**3; x')).caption).toContain('q(x) = x^2 - 2x + 5');
});

test('a mistake gets its place, its cause and an example, and markup in it stays text', async () => {
  const chat = await startChat();
  const { text } = await chat.say(chat.person('Ann'), '/div x^2 <b>; x');
  expect(text).toMatch(/“<”.*\n\/div x\^2 <b>; x\n {9}\^\nFor example: \/div /);
});

test('a command with no argument asks for it, and takes the next message or a reply', async () => {
  const chat = await startChat();
  const ann = chat.person('Ann');
  const question = await chat.say(ann, '/div');
  expect(question.asksForReply).toBe(true);
  expect((await chat.say(ann, '17; 5')).caption).toContain('r = 2');
  expect((await chat.say(ann, '19; 5')).text).toContain('What shall I do');
  expect((await chat.say(ann, '23; 5', { replyTo: question.message_id })).caption).toContain('r = 3');
});

test('a bare formula gets buttons for what can be done with it', async () => {
  const chat = await startChat();
  const ann = chat.person('Ann');
  const offer = await chat.say(ann, 'x^3-1; x-1');
  expect((await chat.tap(ann, offer, 'Division')).message.caption).toContain('x^2 + x + 1');
  expect(textOf(await chat.say(ann, 'hello'))).toContain('/help');
  expect(textOf(await chat.say(ann, 'x^2 + (1'))).toContain('never closed');
});

test('a button with data that the bot never made is turned away', async () => {
  const chat = await startChat();
  const ann = chat.person('Ann');
  const answer = await chat.say(ann, '/div 7; 2');
  for (const data of ['nothing', 'page:x:de::-1', 'example:constructor:0', 'page:unknown:en::0']) {
    expect((await ann.press(answer, data)).text).toMatch(/no longer/);
  }
});

test('a flood from one person gets one warning, and others are still answered', async () => {
  const chat = await startChat({ env: { REQUESTS_PER_MINUTE: '3' } });
  const ann = chat.person('Ann');
  const effect = await chat.effectOf(() => Array.from({ length: 10 }, () => ann.send('/div 7; 2')));
  expect(effect.map(({ photo }) => photo !== undefined)).toEqual([true, true, true, false]);
  expect((await chat.say(chat.person('Bob'), '/div 7; 2')).photo).toBeDefined();
  await chat.advanceTo(chat.now() + 60_000);
  expect((await chat.say(ann, '/div 7; 2')).photo).toBeDefined();
});
