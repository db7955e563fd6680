import { type BotContext, isPrivate } from './context.js';
import { repliedTo } from './typed-text.js';

export const withoutMention = ({ text, me }: BotContext): string =>
  text.replace(new RegExp(`@${me.username}\\b`, 'gi'), '');

/** Whether a message with no command is for the bot: in a group it must mention the bot or reply to it. */
export const isAddressed = (ctx: BotContext): boolean =>
  isPrivate(ctx) || repliedTo(ctx.msg)?.from?.id === ctx.me.id || withoutMention(ctx) !== ctx.text;
