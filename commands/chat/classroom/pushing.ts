import { markBlocked } from '../../../src/classroom/people.js';
import { people } from '../../../src/classroom/records.js';
import { translator } from '../../../src/locales/translator.js';
import type { Translator } from '../../../src/solution/solver.js';
import { isUnreachable } from '../../../src/telegram/api-errors.js';
import type { Services } from '../../../src/telegram/context.js';
import { type Post, type Posted, send } from '../../../src/telegram/post.js';
import { preferences } from '../../../src/telegram/preferences.js';

/** Writes to a person unasked, in their language. One who has blocked the bot is passed over until they come back. */
export async function push(
  services: Services,
  userId: number,
  write: (t: Translator) => Post | Promise<Post>,
): Promise<Posted | undefined> {
  const person = await services.store.get(people.at(userId));
  if (person === undefined || person.hasBlockedBot) return undefined;
  const { language = person.language } = await preferences.of(services, userId);
  try {
    return await send(services, { chatId: userId }, await write(translator(language)));
  } catch (error) {
    if (!isUnreachable(error)) throw error;
    await markBlocked(services.store, userId, true);
    return undefined;
  }
}
