import { type BotContext, deepLink, isPrivate } from './context.js';
import type { ChatCommand } from './feature.js';
import { respond, respondBeside } from './respond.js';

/** Runs a command, or says why it does not work here. */
export function runCommand(ctx: BotContext, command: ChatCommand, argument: string): Promise<unknown> {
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
