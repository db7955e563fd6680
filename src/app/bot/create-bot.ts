import { Bot, BotError } from 'grammy';
import type { Update } from 'grammy/types';
import type { BotContext, Services } from '../../telegram/context.js';
import { describeError, type Log } from '../service/log.js';
import type { Metrics } from '../service/metrics.js';
import { type Account, clientOptions } from './api.js';
import { explainErrors } from './error-boundary.js';
import { limitRate } from './rate-limit.js';
import { routeCommands } from './route-commands.js';
import { followMigration, routeButtons, routeTheRest } from './routing.js';
import { readSender } from './sender.js';

export const ALLOWED_UPDATES = [
  'message',
  'edited_message',
  'callback_query',
  'inline_query',
  'my_chat_member',
] as const;

interface BotOptions {
  readonly account: Account;
  readonly requestsPerMinute: number;
  readonly log: Log;
  readonly metrics: Metrics;
}

/** The handler of updates. It never throws, so no update can block those after it. */
export function createBot(services: Services, options: BotOptions): (update: Update) => Promise<void> {
  const { account, log, metrics } = options;
  const bot = new Bot<BotContext>(account.token, { botInfo: services.me, client: clientOptions(account) });
  bot.api.config.use(...services.api.config.installedTransformers());
  bot.use(
    readSender(services),
    explainErrors(log),
    followMigration,
    limitRate(options.requestsPerMinute),
    routeButtons(services.features),
    routeCommands(services.features),
    routeTheRest(services.features),
  );

  return async (update) => {
    const kind = ALLOWED_UPDATES.find((name) => name in update);
    if (kind === undefined) return;
    const finish = metrics.updates.startTimer({ kind });
    try {
      await bot.handleUpdate(update);
    } catch (error) {
      const cause = describeError(error instanceof BotError ? error.error : error);
      log.error({ update: update.update_id, error: cause }, 'An update got no answer');
    }
    log.debug({ update: update.update_id, kind, ms: Math.round(finish() * 1000) }, 'Handled');
  };
}
