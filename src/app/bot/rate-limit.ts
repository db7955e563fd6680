import type { MiddlewareFn } from 'grammy';
import { LRUCache } from 'lru-cache';
import { type BotContext, sentAt } from '../../telegram/context.js';
import { isAddressed } from '../../telegram/mention.js';
import { repliedTo } from '../../telegram/typed-text.js';
import { tell } from './error-boundary.js';

const MINUTE_MS = 60_000;
const WARN_EVERY_MS = 20_000;
const PEOPLE_REMEMBERED = 20_000;

/** An inline query comes at every keystroke. */
const INLINE_COST = 0.2;

interface Allowance {
  left: number;
  at: number;
  sentAt: number;
  warnedAt: number;
}

/** Chatter in a group asks for nothing, so it costs nothing. Any reply may be a line for a board. */
function costOf(ctx: BotContext): number {
  if (ctx.inlineQuery) return INLINE_COST;
  if (ctx.myChatMember) return 0;
  const isForBot = ctx.callbackQuery || ctx.text.startsWith('/') || repliedTo(ctx.msg);
  return isAddressed(ctx) || isForBot ? 1 : 0;
}

/** A token bucket for each sender. A flood gets a warning now and then, and not an answer to each message. */
export function limitRate(perMinute: number): MiddlewareFn<BotContext> {
  const allowances = new LRUCache<number, Allowance>({ max: PEOPLE_REMEMBERED });
  return async (ctx, next) => {
    const cost = costOf(ctx);
    const sender = ctx.person?.id ?? ctx.senderChat?.id;
    if (cost === 0 || sender === undefined) return next();
    const [now, sent] = [ctx.services.now(), sentAt(ctx)];
    const allowance = allowances.get(sender) ?? { left: perMinute, at: now, sentAt: sent, warnedAt: -Infinity };
    // Messages that piled up while the bot was down are read at once, but were no flood.
    const pause = Math.max(0, now - allowance.at, sent - allowance.sentAt);
    allowance.left = Math.min(perMinute, allowance.left + (pause * perMinute) / MINUTE_MS);
    allowance.at = now;
    allowance.sentAt = Math.max(allowance.sentAt, sent);
    allowances.set(sender, allowance);
    if (allowance.left >= cost) {
      allowance.left -= cost;
      return next();
    }
    ctx.services.count('rate_limited');
    if (now - allowance.warnedAt < WARN_EVERY_MS) return;
    allowance.warnedAt = now;
    await tell(ctx, ctx.t('chat-too-fast', { limit: perMinute }));
  };
}
