import { test } from 'vitest';
import { CHROMIUM, openPage } from '../../support/browser.js';
import { servePlayground } from '../../support/playground.js';

test.skipIf(!CHROMIUM)('a board and a review can be tried on the chat page', async () => {
  const { page, ask, send, pick, answerTo, button, shows, lastSent } = await openPage((await servePlayground()).url);
  const replyTo = (message) => button('Reply', message).last().click();
  await pick('General');
  const board = await ask('/board /div x^3-2x+5; x-2');
  await replyTo(board);
  await send('q = x^2+2x+2');
  await shows(lastSent, '👍');

  await pick('Student 1');
  await pick('General');
  const theirBoard = page.locator('.message', { hasText: 'Shared board:' }).first();
  await replyTo(theirBoard);
  await send('r = 8');
  await shows(theirBoard, 'The remainder is wrong');
  await replyTo(theirBoard);
  await shows(await ask('r = 9'), 'Solved');

  await send('x^3 = 4x\nx^2 = 4');
  await shows(lastSent, 'x^3 = 4x');
  await replyTo(lastSent);
  const review = await answerTo(() => send('/review'));
  await button(/^2$/, review).click();
  await shows(review, 'Votes so far: 1');
  await button('Reveal', review).click();
  await shows(review, 'Got it right: Student 1');
});
