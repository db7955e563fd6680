import { digest } from '../../../src/store/digest.js';
import { type BotContext, isPrivate, type Services } from '../../../src/telegram/context.js';
import { repliedTo, typedText } from '../../../src/telegram/typed-text.js';
import { repliedTask } from './replies.js';

/** Knows which problem or formula a follow-up goes on from. */

interface Last {
  readonly message?: string;
  readonly at?: number;
}

const lastKey = ({ me }: Services, chatId: number | undefined): string => digest('last problem', me.id, chatId);
const followedKey = ({ services, chatId, msgId }: BotContext): string =>
  digest('followed by', services.me.id, chatId, msgId);

/** Notes what a private chat is now about. With nothing, no follow-up reaches back past this message. */
export async function keepLast(ctx: BotContext, message: string | undefined): Promise<void> {
  const { services } = ctx;
  if (isPrivate(ctx)) await services.cache.set(lastKey(services, ctx.chatId), { message, at: services.now() });
}

export const forgetLast = (services: Services, userId: number): Promise<void> =>
  services.cache.set(lastKey(services, userId), {});

/** An edit of a follow-up goes on from the same problem, whatever has been asked since. */
export const keepFollowed = (ctx: BotContext, earlier: string): Promise<void> =>
  ctx.services.cache.set(followedKey(ctx), earlier);

/** What the message replies to, or else the last problem of a private chat. */
export async function earlierProblem(ctx: BotContext, withinMs: number): Promise<string | undefined> {
  const { services } = ctx;
  const replied = repliedTo(ctx.msg);
  if (replied)
    return (await repliedTask(ctx)) ?? (replied.from?.id === services.me.id ? undefined : typedText(replied));
  if (!isPrivate(ctx)) return undefined;
  if (ctx.editedMessage) return services.cache.get(followedKey(ctx));
  const { message, at = 0 } = (await services.cache.get<Last>(lastKey(services, ctx.chatId))) ?? {};
  return services.now() - at <= withinMs ? message : undefined;
}
