import type { MiddlewareFn } from 'grammy';
import { shortened } from '../../solution/prose.js';
import { ignoringRefusal } from '../../telegram/api-errors.js';
import type { BotContext } from '../../telegram/context.js';
import type { Feature } from '../../telegram/feature.js';
import { moveChat } from '../../telegram/post.js';
import { MAX_NOTICE } from './error-boundary.js';

export function routeButtons(features: readonly Feature[]): MiddlewareFn<BotContext> {
  const byName = new Map(features.flatMap(({ buttons = [] }) => buttons).map((button) => [button.name, button]));
  return async (ctx, next) => {
    if (ctx.callbackQuery === undefined) return next();
    const [name, ...values] = (ctx.callbackQuery.data ?? '').split(':');
    const pressed = byName.has(name) && ctx.chat !== undefined && (await byName.get(name)?.press(ctx, values));
    const notice = pressed === false ? ctx.t('chat-stale-button') : (pressed ?? '');
    const answer =
      typeof notice === 'string'
        ? { text: shortened(notice, MAX_NOTICE) || undefined }
        : 'url' in notice
          ? notice
          : { text: shortened(notice.alert, MAX_NOTICE), show_alert: true };
    await ignoringRefusal(ctx.answerCallbackQuery(answer));
  };
}

export const followMigration: MiddlewareFn<BotContext> = (ctx, next) => {
  const { chat, migrate_to_chat_id: to, migrate_from_chat_id: from } = ctx.message ?? {};
  return chat && (to ?? from) !== undefined ? moveChat(ctx.services, from ?? chat.id, to ?? chat.id) : next();
};

export function routeTheRest(features: readonly Feature[]): MiddlewareFn<BotContext> {
  return async (ctx) => {
    for (const { listen } of features) if (await listen?.(ctx)) return;
  };
}
