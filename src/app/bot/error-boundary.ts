import { GrammyError, HttpError, type MiddlewareFn } from 'grammy';
import { shortened } from '../../solution/prose.js';
import { StoreUnavailable } from '../../store/backend.js';
import { ignoringRefusal, isTopicGone, isUnreachable } from '../../telegram/api-errors.js';
import type { BotContext } from '../../telegram/context.js';
import { failureToHtml, respond } from '../../telegram/respond.js';
import { WorkFailed } from '../../telegram/work.js';
import { describeError, type Log } from '../service/log.js';

export const MAX_NOTICE = 200;

/** Says something short in the way that the update allows. */
export async function tell(ctx: BotContext, text: string): Promise<void> {
  if (ctx.callbackQuery) {
    await ignoringRefusal(ctx.answerCallbackQuery({ text: shortened(text, MAX_NOTICE), show_alert: true }));
  } else if (ctx.message ?? ctx.editedMessage) await respond(ctx, text);
}

/** Whatever a handler throws, the user hears of it if they can be reached. */
export function explainErrors(log: Log): MiddlewareFn<BotContext> {
  return async (ctx, next) => {
    try {
      await next();
    } catch (error) {
      if (error instanceof WorkFailed && !ctx.callbackQuery) await respond(ctx, failureToHtml(error.failure, ctx.t));
      else if (error instanceof WorkFailed) await tell(ctx, error.failure.cause);
      else if (error instanceof StoreUnavailable) await tell(ctx, ctx.t('chat-try-again'));
      else if (isUnreachable(error) || isTopicGone(error)) ctx.services.count('chat_unreachable');
      else {
        log.error({ update: ctx.update.update_id, error: describeError(error) }, 'A handler failed');
        const isOutage = error instanceof HttpError || (error instanceof GrammyError && error.error_code >= 429);
        await tell(ctx, ctx.t(isOutage ? 'chat-telegram-failed' : 'error-internal'));
      }
    }
  };
}
