import { InputFile } from 'grammy';
import type { Message } from 'grammy/types';
import type { Failure } from '../solution/failure.js';
import { shortened } from '../solution/prose.js';
import type { Translator } from '../solution/solver.js';
import { digest } from '../store/digest.js';
import { ignoringRefusal, isBadRequest } from './api-errors.js';
import type { BotContext } from './context.js';
import { type Content, code, type Html, html, lines } from './html.js';
import { addressOf, type Destination, edit, type Post, type Posted, posted, send } from './post.js';

const MAX_CAUSE = 1500;

/** The chat and topic of an update, and the message to reply to, if a person wrote one. */
export function here(ctx: BotContext): Destination {
  const message = ctx.msg;
  return {
    chatId: ctx.chatId ?? (ctx.from?.id as number),
    topicId: message?.is_topic_message ? message.message_thread_id : undefined,
    replyTo: ctx.callbackQuery ? undefined : message?.message_id,
  };
}

const asPost = (content: Post | Content): Post =>
  typeof content === 'object' && 'text' in content ? content : { text: content };

const answerKey = ({ services }: BotContext, { chatId, replyTo }: Destination, part: number): string =>
  digest('answer to', services.me.id, chatId, replyTo, ...(part > 0 ? [part] : []));

/** Answers the update, or gives a further `part` of the answer. That to an edited message takes the place of the earlier one. */
export async function respond(ctx: BotContext, content: Post | Content, part = 0): Promise<Posted> {
  const { services } = ctx;
  const post = asPost(content);
  const to = here(ctx);
  if (to.replyTo === undefined) return send(services, to, post);

  const key = answerKey(ctx, to, part);
  const earlier = ctx.editedMessage && (await services.cache.get<Omit<Posted, 'chatId'>>(key));
  if (earlier && earlier.isPhoto === (post.picture !== undefined)) {
    try {
      await edit(services, { ...earlier, chatId: to.chatId }, post);
      return { ...earlier, chatId: to.chatId };
    } catch (error) {
      if (!isBadRequest(error)) throw error;
    }
  }
  const sent = await send(services, to, post);
  void services.cache.set(key, { messageId: sent.messageId, isPhoto: sent.isPhoto });
  if (earlier) await ignoringRefusal(services.api.deleteMessage(to.chatId, earlier.messageId));
  return sent;
}

/** Deletes the parts, from this one on, of the answer that an edited message had before. */
export async function withdrawParts(ctx: BotContext, from: number): Promise<void> {
  const { cache, api } = ctx.services;
  const to = here(ctx);
  for (let part = from; ctx.editedMessage; part++) {
    const earlier = await cache.get<Omit<Posted, 'chatId'> | null>(answerKey(ctx, to, part));
    if (!earlier) return;
    await ignoringRefusal(api.deleteMessage(to.chatId, earlier.messageId));
    await cache.set(answerKey(ctx, to, part), null);
  }
}

/** Answers an edit that changes nothing. The earlier answer, a verdict or a join link, stays where it is. */
export const respondBeside = (ctx: BotContext, content: Post | Content): Promise<Posted> =>
  send(ctx.services, here(ctx), asPost(content));

/** Changes the message whose button was pressed, or sends a new one if that cannot be done. */
export async function redraw(ctx: BotContext, content: Post | Content): Promise<void> {
  const message = ctx.callbackQuery?.message;
  try {
    // Telegram gives the date 0 to a message that the bot can no longer reach.
    if (message?.date) return await edit(ctx.services, posted(message as Message), asPost(content));
  } catch (error) {
    if (!isBadRequest(error)) throw error;
  }
  await respond(ctx, content);
}

export async function respondWithFile(
  ctx: BotContext,
  name: string,
  bytes: Uint8Array,
  caption?: string,
): Promise<void> {
  const to = here(ctx);
  await ctx.services.api.sendDocument(to.chatId, new InputFile(bytes, name), { ...addressOf(to), caption });
}

export function failureToHtml({ cause, pointer, example }: Failure, t: Translator): Html {
  return lines(
    shortened(cause, MAX_CAUSE),
    pointer && html`<pre>${pointer}</pre>`,
    example && html`${t('error-example')} ${code(example)}`,
  );
}
