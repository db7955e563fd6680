import { ignoringRefusal } from './api-errors.js';
import type { BotContext } from './context.js';

const ADMIN_STATUSES = ['creator', 'administrator'];

/** Whether the sender is an admin of this group. An anonymous admin writes as the group itself. */
export async function isGroupAdmin(ctx: BotContext): Promise<boolean> {
  const { chatId, person, services } = ctx;
  if (chatId === undefined) return false;
  if (person === undefined) return !ctx.callbackQuery && ctx.msg?.sender_chat?.id === chatId;
  const member = await ignoringRefusal(services.api.getChatMember(chatId, person.id));
  if (member) return ADMIN_STATUSES.includes(member.status);
  // A bot that is no admin is not always told about a member, but it can list the admins.
  const admins = await ignoringRefusal(services.api.getChatAdministrators(chatId));
  return admins?.some(({ user }) => user.id === person.id) ?? false;
}
