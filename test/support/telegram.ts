import { onTestFinished } from 'vitest';
import { Person } from '../../dist/src/app/playground/telegram/person.js';
import { startStandIn } from '../../dist/src/app/playground/telegram/server.js';
import { until } from './processes.js';

export const textOf = (message) => message.text ?? message.caption ?? '';

export const buttonsOf = (message) => message.reply_markup?.inline_keyboard.flat() ?? [];

/** The button whose label holds this text or matches this pattern. */
export function buttonOf(message, label) {
  const found = buttonsOf(message).find(({ text }) =>
    label instanceof RegExp ? label.test(text) : text.includes(label),
  );
  if (!found) throw new Error(`No button ${label} among: ${buttonsOf(message).map(({ text }) => text)}`);
  return found;
}

/**
 * The stand-in for Telegram, until the test ends. `calls` lists all but polling, each with its `refusal` if it got one.
 * `fault`, if set, sees each call first and may throw an `ApiRefusal` or wait.
 */
export async function startTelegram(options = {}) {
  const standIn = await startStandIn({ hasFloodLimits: false, ...options });
  onTestFinished(standIn.close);
  const { world, token, apiRoot } = standIn;
  let lastUserId = 7_000_000;

  const telegram = {
    world,
    env: { BOT_TOKEN: token, TELEGRAM_API_ROOT: apiRoot, PORT: '0' },
    close: standIn.close,
    calls: [],
    fault: undefined,
    person: (name, language = 'en') =>
      new Person(world, { id: ++lastUserId, is_bot: false, first_name: name, language_code: language }),
    /** What the bot has in a chat, oldest first. */
    fromBot: (room) => [...room.messages.values()].filter(({ from }) => from.id === world.me.id),
    /** Sends a private message; resolves to the bot's next one in that chat. */
    ask(person, text) {
      const count = telegram.fromBot(person.room).length;
      person.send(text);
      return until(() => telegram.fromBot(person.room)[count]);
    },
    /** A message as it is now. */
    current: ({ chat, message_id }) => world.rooms.get(chat.id).messages.get(message_id),
    /** The bytes of a message's picture or file. */
    fileOf: (message) => world.files.get((message.photo?.[0] ?? message.document).file_id).bytes,
  };

  standIn.intercept = async (call, answer) => {
    if (call.method !== 'getUpdates') telegram.calls.push(call);
    try {
      await telegram.fault?.(call);
      return await answer();
    } catch (error) {
      call.refusal = error.message;
      throw error;
    }
  };
  return telegram;
}
