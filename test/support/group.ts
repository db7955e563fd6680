import { firstGivenAway } from '../../dist/commands/chat/classroom/giveaway/rule.js';
import { startChat } from './chat.js';

/** A chat with a group in it, of which Ann is the admin. */
export async function startGroup({ topics = [], ...options } = {}) {
  const chat = await startChat(options);
  const [ann, bob, vera] = [chat.person('Ann'), chat.person('Bob'), chat.person('Вера', 'ru')];
  const room = ann.createGroup(-100, 'Algebra', topics);
  const placeOf = (message) => ({ room: chat.world.rooms.get(message.chat.id), replyTo: message.message_id });
  return Object.assign(chat, {
    ann,
    bob,
    vera,
    room,
    placeOf,

    /** Replies to a message; returns the reply as it is once the bot has dealt with it. */
    async reply(person, message, text) {
      const sent = person.send(text, placeOf(message));
      await chat.settled();
      return chat.current(sent);
    },

    /** Lets the edits that were put off be made. */
    aMinuteLater: () => chat.advanceTo(chat.now() + 60_000),

    /** Has a feature keep one problem from one person. */
    async withholdFrom(person, message) {
      const { services } = chat.bot;
      const withhold = async (ctx, asked) =>
        ctx.from.id === person.user.id && firstGivenAway([message], asked) === 0 ? { text: 'Withheld' } : undefined;
      services.features = [{ withhold }, ...services.features];
    },
  });
}
