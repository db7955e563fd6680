import { test } from 'vitest';
import { CHROMIUM, openPage } from '../../support/browser.js';
import { servePlayground } from '../../support/playground.js';

test.skipIf(!CHROMIUM)('a course can be tried on the chat page, as its teacher and as a student', async () => {
  const { page, ask, pick, answerTo, button, shows } = await openPage((await servePlayground()).url);
  const [, code] = /start=(\w+)/.exec(await (await ask('/newcourse Algebra')).innerText());
  const previews = await ask('/assign');
  await shows(await answerTo(() => button('A variant each', previews).click()), 'Nobody has joined yet');
  await shows(await ask('/assign /div x^3-2x+5; x-2'), 'Problem 2');

  await pick('Student 1');
  await ask(`/start ${code}`);
  const problem = page.locator('.message', { hasText: 'Problem 2' }).first();
  await page.locator('.message', { hasText: 'Problem 1' }).waitFor();
  await problem.waitFor();
  const hint = await answerTo(() => button('Hint', problem).click());
  await shows(hint, 'Hint 1 of 2');
  await button('Reply', hint).last().click();
  await shows(await ask('q = x^2+2x+2, r = 9'), 'Points: 8 of 10');

  await pick('Teacher');
  await shows(await ask('/stats'), 'Mean score: 80%');
  await shows(await ask('/grades'), '.csv');
});
