import { expect, test } from 'vitest';
import { startGroup } from '../../../support/group.js';
import { STORES } from '../../../support/stores.js';
import { buttonOf, buttonsOf } from '../../../support/telegram.js';

const SOLUTION = 'Multiply out\n(x+1)(x-2) = x^2 - 2x + x - 2\n= x^2 + x - 2\n= (x+2)(x-1)';

test.each(STORES)('a group votes and the author reveals who was right, on the %s store', async (store) => {
  const chat = await startGroup({ store });
  const { ann, bob, vera, room } = chat;
  const review = await chat.say(vera, '/review', chat.placeOf(bob.send(SOLUTION, { room })));
  expect(buttonsOf(review).map(({ text }) => text)).toEqual(['1', '2', '3', 'Ошибок нет', 'Открыть итог']);
  expect(review.caption).toContain('Автор решения: Bob');

  expect((await chat.tap(ann, review, '3')).notice.text).toContain('line 3');
  await chat.tap(vera, review, 'Ошибок нет');
  await chat.restart();
  await chat.tap(ann, review, '2');
  expect(chat.current(review)).toMatchObject({ caption: expect.stringMatching(/Голосов: 2$/), photo: review.photo });

  expect((await chat.tap(vera, review, 'итог')).notice.text).toContain('только автор');
  const { message: revealed } = await chat.tap(bob, review, 'итог');
  expect(revealed.caption).toMatch(/^❌.*2.*\nОтветили верно: Ann\nГолоса: ошибок нет — 1; строка 2 — 1$/);
  expect(revealed.photo).not.toEqual(review.photo);
  expect((await vera.press(review, buttonOf(review, '2').callback_data)).text).toContain('закончено');
  expect(chat.fromBot(room)).toEqual([revealed]);
});

test('a whole class votes within the flood limits, and an admin reveals a right solution', async () => {
  const chat = await startGroup({ hasFloodLimits: true });
  const { ann, bob, room } = chat;
  const review = await chat.say(bob, '/review /div 17; 5\n17 = 3*5 + 2\nq = 3, r = 2', { room });
  for (let k = 0; k < 30; k++) await chat.tap(chat.person(`P${k}`), review, k % 2 ? '1' : 'No mistake');
  await chat.tap(ann, review, 'Reveal');
  await chat.aMinuteLater();
  expect(chat.current(review).caption).toMatch(/^✅.*\nGot it right: P0, P2, .* and 3 more\n.*no mistake — 15/);
  expect(chat.calls.filter(({ refusal }) => refusal)).toEqual([]);
  expect((await chat.tap(bob, review, 'Show the solution')).message.caption).toContain('r = 2');
});

test('a review needs a readable solution, and takes only its own votes', async () => {
  const chat = await startGroup();
  const { ann, bob, vera, room } = chat;
  expect((await chat.say(ann, '/review', { room })).text).toContain('in reply to');
  expect((await chat.say(ann, '/review x = (2', { room })).text).toContain('never closed');
  expect((await chat.say(ann, `/review ${'1+1 = 2\n'.repeat(41)}`, { room })).text).toContain('more than 40');
  await chat.withholdFrom(bob, '/div 17; 5');
  expect((await chat.say(bob, '/review /div 17; 5\nq = 3', { room })).text).toBe('Withheld');

  const review = await chat.say(ann, `/review ${SOLUTION}`, { room });
  const data = buttonOf(review, '1').callback_data;
  expect((await bob.press(review, data.replace(/1$/, '9'))).text).toContain('no longer');
  expect((await bob.press(await chat.say(bob, '/start'), data)).text).toContain('no longer');

  await chat.tap(bob, review, '2');
  await chat.tap(vera, review, '2');
  const supergroup = ann.upgradeGroup(room, -1000);
  await chat.settled();
  const { services } = chat.bot;
  for (const feature of services.features) await feature.forget?.(services, bob.user.id);
  await chat.settled();
  expect((await chat.tap(ann, chat.fromBot(supergroup)[0], 'Reveal')).message.caption).toContain('right: Вера\n');
});
