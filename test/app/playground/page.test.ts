import { text } from 'node:stream/consumers';
import { InputFile } from 'grammy';
import { describe, expect, test } from 'vitest';
import { CHROMIUM, openPage, PHONE } from '../../support/browser.js';
import { servePlayground } from '../../support/playground.js';

const PROBLEMS = [
  ['/div x^3-1; x-1', 'x^2 + x + 1'],
  ['/gcd x^3-1; x^2-1', 'x - 1'],
  ['/roots x^2-5x+6', '= 3'],
  ['/partfrac 1/(x^2+x)', '1/(x + 1)'],
  ['/interp (0, 1) (1, 2) (2, 5)', 'x^2 + 1'],
];

const pictureIn = (message) => message.locator('.picture img');

const decodedWidth = (image) => image.evaluate((node) => node.decode().then(() => node.naturalWidth));

const sidewaysScroll = (page) =>
  page.locator('html, #scroller, #sidebar').evaluateAll((nodes) => nodes.map((n) => n.scrollWidth - n.clientWidth));

describe.skipIf(!CHROMIUM)('the chat page', () => {
  test('answers the five first commands with pictures, turns to another method and follows an edit', async () => {
    const { page, input, ask, button, shows } = await openPage((await servePlayground()).url);
    let answer;
    for (const [problem, expected] of PROBLEMS) {
      answer = await ask(problem);
      expect(await answer.locator('.text').innerText()).toContain(expected);
      expect(await decodedWidth(pictureIn(answer))).toBeGreaterThan(500);
    }

    const first = await pictureIn(answer).getAttribute('src');
    await button('Newton', answer).click();
    await answer.locator(`.picture img:not([src="${first}"])`).waitFor();
    await button('Enlarge the picture', answer).click();
    expect(await decodedWidth(page.getByRole('dialog').locator('img'))).toBeGreaterThan(500);
    await page.keyboard.press('Escape');

    await input.press('ArrowUp');
    expect(await input.inputValue()).toBe(PROBLEMS[4][0]);
    await input.fill('/interp (0, 7) (1, 8)');
    await input.press('Shift+Enter');
    await input.pressSequentially('(2, 11)');
    await input.press('Enter');
    await shows(answer, 'x^2 + 7');

    await input.fill('a draft');
    await page.reload();
    await shows(answer, 'x^2 + 7');
    expect(await input.inputValue()).toBe('a draft');
  });

  test('keeps people and topics apart, counts what is unread, and says what the bot did not hear', async () => {
    const { page, ask, send, pick, button, shows, lastSent, lastReceived } = await openPage(
      (await servePlayground()).url,
    );
    await pick('Homework');
    await send('<b>hello</b> <img src=x>');
    await shows(lastSent, 'The bot did not get this');
    expect(await lastSent.locator('.text').innerText()).toContain('<b>hello</b> <img src=x>');
    await ask('/gcd 84; 60');
    expect(await page.locator('.unheard').count()).toBe(1);

    await pick('General');
    expect(await page.locator('.message').count()).toBe(0);
    await pick('Студент 3');
    expect(await page.locator('#chats .badge').allTextContents()).toEqual(['3 не прочитано']);
    await pick('Задания');
    await shows(lastReceived, '12');
    expect(await page.locator('#chats .badge').count()).toBe(0);
    await button('Ответить').first().click();
    await send('привет');
    await shows(lastSent.locator('.quote'), 'Teacher');

    await page.reload();
    await shows(lastSent, 'привет');
    await pick('polybot');
    await shows(await ask('/gcd 84; 60'), 'НОД');
  });

  test('completes commands, obeys a forced reply and works inline', async () => {
    const { page, input, ask, pick, answerTo, shows, lastSent, lastReceived } = await openPage(
      (await servePlayground()).url,
    );
    await pick('General');
    await input.fill('/gc');
    await page.getByRole('option', { name: '/gcd' }).waitFor();
    await input.press('Tab');
    expect(await input.inputValue()).toBe('/gcd ');
    await answerTo(() => input.press('Enter'));
    await shows(page.locator('.context'), 'polybot');
    await shows(await ask('91; 65'), '13');

    await input.fill('x^2-1');
    await page.getByRole('button', { name: 'Commands', exact: true }).click();
    await page.getByRole('option', { name: '/factor' }).click();
    expect(await input.inputValue()).toBe('/factor x^2-1');

    await input.fill('@polybot gcd 51; 34');
    await page.getByRole('option', { name: '17' }).click();
    await shows(lastSent, 'via @polybot');
    await lastSent.locator('.keyboard button').click();
    await shows(page.locator('#heading'), 'polybot');
    await shows(lastReceived.filter({ has: page.locator('.picture') }), '17');
  });

  test('lets a teacher invite a student and move the clock on to the daily problem', async () => {
    const { page, ask, pick, answerTo, button, shows, lastSent, lastReceived } = await openPage(
      (await servePlayground()).url,
    );
    await ask('/newcourse Algebra');
    await ask('/daily 09:00 Europe/Moscow div');
    await button('Post this link in the class group').click();
    await shows(lastSent, 't.me/polybot?start=');

    await pick('Student 1');
    await lastReceived.getByRole('link').click();
    await shows(lastReceived, 'You have joined');
    const today = await page.locator('#time').innerText();
    await shows(await answerTo(() => button('+1 day').click()), 'Problem 1');
    expect(await page.locator('#time').innerText()).not.toContain(today.split(',')[0]);
  });

  test('shows all that a bot can send, and carries files both ways', async () => {
    const { url, services } = await servePlayground();
    const { api } = services;
    const { page, ask, answerTo, button, shows, lastSent, lastReceived } = await openPage(url, {
      permissions: ['clipboard-read'],
    });
    const teacher = Number(await page.locator('#people [aria-pressed=true]').getAttribute('data-key'));
    const notice = page.getByRole('status');

    const markup = '<code>x - 1</code> <tg-spoiler>secret</tg-spoiler> /help';
    const reply_markup = { inline_keyboard: [[{ text: 'Old', callback_data: 'gone' }]] };
    const { message_id } = await api.sendMessage(teacher, markup, { parse_mode: 'HTML', reply_markup });
    const message = page.locator(`#message-${message_id}`);
    await button('x - 1', message).click();
    await shows(notice, 'Copied');
    expect(await page.evaluate(() => navigator.clipboard.readText())).toBe('x - 1');
    expect(await page.locator('#chats').innerText()).not.toContain('secret');
    await button('Show the spoiler').press('Enter');
    expect(await message.locator('.spoiler').count()).toBe(0);
    await button('Old', message).click();
    await shows(notice, 'button');

    await page.route('**/actions', (route) => route.fulfill({ json: { text: 'Stop', show_alert: true } }), {
      times: 1,
    });
    await button('Old', message).click();
    await button('OK', page.getByRole('dialog', { name: 'Stop' })).click();

    await api.setMessageReaction(teacher, message_id, [{ type: 'emoji', emoji: '👍' }]);
    await shows(message, '👍');
    await answerTo(() => button('/help', message).click());
    await api.deleteMessage(teacher, message_id);
    await message.waitFor({ state: 'detached' });

    const download = async (holder, name) => {
      const [file] = await Promise.all([page.waitForEvent('download'), holder.getByRole('link', { name }).click()]);
      return [file.suggestedFilename(), await text(await file.createReadStream())];
    };
    await api.sendDocument(teacher, new InputFile(Buffer.from('имя;5'), 'grades.csv'));
    expect(await download(lastReceived, 'grades.csv')).toEqual(['grades.csv', 'имя;5']);

    await page.setInputFiles('#file', { name: 'points.csv', mimeType: 'text/csv', buffer: Buffer.from('0,1\n1,3') });
    await shows(page.locator('.context'), 'points.csv');
    await shows(await ask('/interp'), '2x + 1');
    expect(await download(lastSent, 'points.csv')).toEqual(['points.csv', '0,1\n1,3']);
  });

  test('fits a phone, in the language of its browser', async () => {
    const { page, ask, send, pick, shows, lastSent } = await openPage((await servePlayground()).url, {
      ...PHONE,
      locale: 'ru-RU',
      colorScheme: 'dark',
    });
    await shows(await ask('/div x^4+2x^3+x-1; x^2+2'), 'Остаток');
    await ask('/help');
    expect(await sidewaysScroll(page)).toEqual([0, 0, 0]);
    await pick('Общий чат');
    await send('x'.repeat(500));
    await shows(lastSent, 'xxx');
    await pick('Student 1');
    await ask('/gcd 84; 60');
    expect(await page.locator('html').getAttribute('lang')).toBe('en');
    expect(await sidewaysScroll(page)).toEqual([0, 0, 0]);
  });
});
