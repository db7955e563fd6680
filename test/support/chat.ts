import { setTimeout as sleep } from 'node:timers/promises';
import { onTestFinished } from 'vitest';
import { readConfig } from '../../dist/src/app/config.js';
import { startBot } from '../../dist/src/app/service/start.js';
import { freshStore } from './stores.js';
import { buttonOf, startTelegram } from './telegram.js';

/**
 * The whole bot in this process, talking over HTTP to the stand-in, until the test ends.
 * Its clock runs from `startAt` and is moved by `advanceTo`. Each action resolves when the bot has nothing left to do.
 */
export async function startChat({
  store = 'embedded',
  env = {},
  startAt = Date.now(),
  hasFloodLimits = false,
  pool,
} = {}) {
  let ahead = startAt - Date.now();
  const now = () => Date.now() + ahead;
  const telegram = await startTelegram({ now, hasFloodLimits });
  const unpaced = { WORKERS: '1', PUSHES_PER_SECOND: '10000', REQUESTS_PER_MINUTE: '100000', LOG_LEVEL: 'error' };
  const config = readConfig({ ...unpaced, ...telegram.env, ...(await freshStore(store)), ...env });

  const chat = Object.assign(telegram, {
    config,
    now,
    bot: await startBot(config, { now, pool }),

    async settled() {
      do {
        await sleep(1);
        await chat.bot.settled();
      } while (telegram.world.updates.unconfirmed > 0);
      await chat.bot.settled();
    },

    /** Does something as a person; returns the bot's messages, in any chat, that it made or changed. */
    async effectOf(action) {
      const changed = new Map();
      const note = (chatId, messageId) => changed.set(messageId, { chat: { id: chatId }, message_id: messageId });
      telegram.world.on('change', note);
      await action();
      await chat.settled();
      telegram.world.off('change', note);
      return [...changed.values()].map(telegram.current).filter((message) => message?.from.id === telegram.world.me.id);
    },

    /** Sends a message; returns the bot's last message in that chat that came of it, if any. */
    async say(person, text, placement = {}) {
      const effect = await chat.effectOf(() => person.send(text, placement));
      return effect.findLast((message) => message.chat.id === (placement.room ?? person.room).chat.id);
    },

    /** Presses a button by its label; returns the notice shown, and the last message in that chat that came of it. */
    async tap(person, message, label) {
      const shown = telegram.current(message);
      let notice;
      const effect = await chat.effectOf(async () => {
        notice = await person.press(shown, buttonOf(shown, label).callback_data);
      });
      return { notice, message: effect.findLast(({ chat }) => chat.id === message.chat.id) };
    },

    /** Moves the clock; returns what the jobs then due have sent. */
    advanceTo: (time) =>
      chat.effectOf(() => {
        ahead = time - Date.now();
      }),

    /** Stops the bot and starts another on the same store; at `time`, if given. `meanwhile` can set the clock. */
    async restart(time, meanwhile) {
      const setClock = (to) => {
        ahead = to - Date.now();
      };
      await chat.bot.stop();
      await meanwhile?.(setClock);
      if (time !== undefined) setClock(time);
      chat.bot = await startBot(config, { now, pool });
    },
  });
  onTestFinished(() => chat.bot.stop());
  return chat;
}
