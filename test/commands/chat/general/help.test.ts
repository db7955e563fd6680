import { expect, test } from 'vitest';
import { FEATURES } from '../../../../commands/chat/features.js';
import { catalogue } from '../../../../commands/solvers/catalogue.js';
import { chatCommands } from '../../../../src/telegram/feature.js';
import { startChat } from '../../../support/chat.js';
import { buttonsOf } from '../../../support/telegram.js';

const COMMANDS = [...catalogue.solvers, ...chatCommands(FEATURES)];

test('no two commands or buttons share a name', () => {
  const buttons = FEATURES.flatMap(({ buttons = [] }) => buttons.map(({ name }) => name));
  for (const names of [COMMANDS.flatMap(({ name, aliases = [] }) => [name, ...aliases]), buttons]) {
    expect(names).toEqual([...new Set(names)]);
  }
});

test.each(['en', 'ru'])('Telegram accepts /start and every page of /help in %s', async (language) => {
  const chat = await startChat();
  const ann = chat.person('Ann', language);
  const start = await chat.say(ann, '/start');
  expect(/[а-я]/.test(start.text)).toBe(language === 'ru');
  for (const { text } of buttonsOf(start).slice(0, -1))
    expect((await chat.tap(ann, start, text)).message.photo).toBeDefined();
  expect((await chat.say(ann, '/start nonsense')).text).toMatch(/no longer valid|больше не действует/);

  const overview = await chat.say(ann, '/help');
  const pages = [];
  for (const { text } of buttonsOf(overview)) {
    pages.push((await chat.tap(ann, overview, text)).message.text);
    expect((await chat.tap(ann, overview, '◀')).message.text).toBe(overview.text);
  }
  for (const { name } of COMMANDS) {
    expect(overview.text).toMatch(new RegExp(`/${name}\\b`));
    expect(pages.join('\n')).toContain(`/${name} — `);
    const { text } = await chat.say(ann, `/help ${name}`);
    expect(text).toContain(`\n/${name}`);
    expect(text, name).not.toMatch(/[`$]|\\[a-z]/);
  }
  expect((await chat.say(ann, '/help partfrak')).text).toContain('/partfrac');
  expect(chat.calls.filter(({ refusal }) => refusal)).toEqual([]);
});

test('the menu lists, in each language, the commands that work in that kind of chat', async () => {
  const { world } = await startChat();
  await expect.poll(() => world.menus.size, { timeout: 60_000 }).toBe(4);
  for (const [audience, menu] of world.menus) {
    const elsewhere = audience.startsWith('default') ? 'group' : 'private';
    const expected = COMMANDS.filter(({ only }) => only !== elsewhere).map(({ name }) => name);
    expect(menu.map(({ command }) => command).sort()).toEqual(expected.sort());
    expect(/[а-я]/.test(menu[0].description)).toBe(audience.endsWith('ru'));
  }
});
