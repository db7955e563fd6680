import { chromium } from 'playwright-core';
import { afterAll, expect, onTestFinished } from 'vitest';
import { findProgram } from './programs.js';

export const CHROMIUM = findProgram('chromium', 'chromium-browser', 'google-chrome');

export const PHONE = { viewport: { width: 360, height: 740 }, isMobile: true, hasTouch: true };

let launching;
afterAll(async () => (await launching)?.close());

/** Opens the playground's page. The test fails if the page logs an error or asks another site for anything. */
export async function openPage(url, options = {}) {
  launching ??= chromium.launch({ executablePath: CHROMIUM, args: ['--disable-background-networking'] });
  const context = await (await launching).newContext({ locale: 'en-US', ...options });
  const page = await context.newPage();
  const faults = [];
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('console', (entry) => entry.type() === 'error' && faults.push(entry.text()));
  page.on('request', (request) => request.url().startsWith(url) || faults.push(request.url()));
  onTestFinished(async () => {
    await context.close();
    expect(faults).toEqual([]);
  });

  const received = page.locator('.message.theirs');
  const input = page.getByRole('textbox');
  const view = {
    page,
    input,
    lastSent: page.locator('.message.mine').last(),
    lastReceived: received.last(),
    button: (name, within = page) => within.getByRole('button', { name }),
    /** Waits until a part of the page shows this text. */
    shows: (part, text) => part.filter({ hasText: text }).waitFor(),

    async send(text) {
      await input.fill(text);
      await page.locator('#send').click();
    },

    /** Does something, and returns the message that comes of it. */
    async answerTo(action) {
      const answer = received.nth(await received.count());
      await action();
      await answer.waitFor();
      return answer;
    },

    ask: (text) => view.answerTo(() => view.send(text)),

    /** Picks a person or a chat; on a phone the list must be opened first. */
    async pick(name) {
      if (options.isMobile) await page.locator('#open-list').click();
      await page
        .locator('#people, #chats')
        .getByRole('button', { name: new RegExp(`^${name}`) })
        .click();
    },
  };
  await page.goto(url);
  await received.first().waitFor();
  return view;
}
