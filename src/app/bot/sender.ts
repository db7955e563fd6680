import type { MiddlewareFn } from 'grammy';
import { languageOf, translator } from '../../locales/translator.js';
import type { BotContext, Services } from '../../telegram/context.js';
import { preferences } from '../../telegram/preferences.js';
import { typedText } from '../../telegram/typed-text.js';

/** Fills in who wrote, what they typed and their language. Bots, and what was sent through this one, are ignored. */
export function readSender(services: Services): MiddlewareFn<BotContext> {
  return async (ctx, next) => {
    const message = ctx.message ?? ctx.editedMessage;
    const isForChat = message?.sender_chat !== undefined;
    const isFromBot = ctx.from?.is_bot && !isForChat;
    if (isFromBot || message?.via_bot?.id === services.me.id || message?.is_automatic_forward) return;
    ctx.services = services;
    ctx.person = isForChat ? undefined : ctx.from;
    ctx.text = message ? typedText(message) : '';
    ctx.preferences = ctx.person ? await preferences.of(services, ctx.person.id) : {};
    ctx.t = translator(ctx.preferences.language ?? languageOf(ctx.from?.language_code));
    await next();
  };
}
