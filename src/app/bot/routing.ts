import type { MiddlewareFn } from 'grammy';
import { helpOn } from '../../../commands/chat/general/help.js';
import { runSolver } from '../../../commands/chat/solving/solver-command.js';
import { catalogue } from '../../../commands/solvers/catalogue.js';
import { readCommandLine } from '../../notation/command-line.js';
import { shortened } from '../../solution/prose.js';
import { ignoringRefusal } from '../../telegram/api-errors.js';
import { awaitedCommand } from '../../telegram/asking.js';
import { type BotContext, deepLink, isPrivate } from '../../telegram/context.js';
import { type ChatCommand, chatCommands, type Feature } from '../../telegram/feature.js';
import { moveChat } from '../../telegram/post.js';
import { respond, respondBeside } from '../../telegram/respond.js';
import { MAX_NOTICE } from './error-boundary.js';

function runCommand(ctx: BotContext, command: ChatCommand, argument: string): Promise<unknown> {
  const { t } = ctx;
  if (ctx.editedMessage && !command.followsEdits) {
    return isPrivate(ctx) ? respondBeside(ctx, t('chat-edit-ignored')) : Promise.resolve();
  }
  if (command.only === 'group' && isPrivate(ctx)) return respond(ctx, t('chat-group-only'));
  if (command.only === 'private' && !isPrivate(ctx)) {
    const link = { text: t('chat-open-private'), url: deepLink(ctx.services, 'help') };
    return respond(ctx, command.redirect?.(ctx) ?? { text: t('chat-private-only'), keyboard: [[link]] });
  }
  return command.run(ctx, argument);
}

/**
 * grammY's own matching misses capitals, Cyrillic, captions and edits. In a group only a slash makes a command,
 * and an unknown one may be another bot's.
 */
export function routeCommands(features: readonly Feature[]): MiddlewareFn<BotContext> {
  const byName = new Map(
    chatCommands(features).flatMap((command) =>
      [command.name, ...(command.aliases ?? [])].map((name) => [name, command] as const),
    ),
  );
  const callIn = (ctx: BotContext): (() => Promise<unknown>) | undefined => {
    const line = readCommandLine(ctx.text);
    if (line === undefined || !(line.hasSlash || isPrivate(ctx))) return undefined;
    const argument = ctx.text.slice(line.start).trim();
    const command = byName.get(line.name);
    // Without its slash, a word such as "leave" is a command only when it stands alone.
    if (command && (line.hasSlash || argument === '' || command.name === 'help')) {
      return () => runCommand(ctx, command, argument);
    }
    const call = catalogue.callIn(ctx.text);
    if (call) return () => runSolver(ctx, call);
    const isForThisBot = line.hasSlash && (isPrivate(ctx) || line.addressee !== undefined);
    return isForThisBot ? () => respond(ctx, helpOn(ctx, line.name)) : undefined;
  };

  return async (ctx, next) => {
    // A file with no caption may be what the bot has asked for.
    if (ctx.text === '' && ctx.message?.document === undefined) return next();
    const line = readCommandLine(ctx.text);
    if (line?.hasSlash && line.addressee !== undefined && line.addressee !== ctx.me.username.toLowerCase()) return;
    // A reply without a slash is first of all an answer to what it replies to.
    const call = line?.hasSlash || ctx.msg?.reply_to_message === undefined ? callIn(ctx) : undefined;
    const awaited = await awaitedCommand(ctx, call !== undefined);
    // A lone word such as "hint" answers nothing, except the bot's own question.
    const isLoneCommand = line !== undefined && byName.has(line.name) && ctx.text.slice(line.start).trim() === '';
    if (awaited === undefined && isLoneCommand) return (callIn(ctx) ?? next)();
    if (awaited === undefined || line?.hasSlash) return (call ?? next)();
    ctx.text = `/${awaited} ${ctx.text}`;
    return (callIn(ctx) ?? next)();
  };
}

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
