import { digest } from '../store/digest.js';
import { type BotContext, isPrivate, sentAt } from './context.js';
import { type Content, html, markupOf } from './html.js';
import { addressOf, type Posted, posted } from './post.js';
import { preferences } from './preferences.js';
import { here } from './respond.js';
import { repliedTo } from './typed-text.js';

const AWAITED_FOR_MS = 10 * 60_000;

/** A question names its command, so a reply to it needs nothing stored. */
const QUESTION = /^✏️ \/(\w+)/;

/** Asks for a command's argument. The reply, or in a private chat the next message, is then run with the command. */
export async function askFor(ctx: BotContext, command: string, question: Content): Promise<Posted> {
  const { services, person } = ctx;
  const to = here(ctx);
  if (isPrivate(ctx) && person) {
    const awaited = { command, until: services.now() + AWAITED_FOR_MS, messageId: to.replyTo };
    await services.store.ifResponsive(() => preferences.change(services, person.id, { awaited }));
  }
  const sent = await services.api.sendMessage(to.chatId, markupOf(html`✏️ /${command}\n${question}`), {
    ...addressOf(to),
    parse_mode: 'HTML',
    reply_markup: { force_reply: true, selective: true },
  });
  return posted(sent);
}

/** The command that this message is the argument of, if one was asked for. Any new message ends the wait. */
export async function awaitedCommand(ctx: BotContext, isCommand: boolean): Promise<string | undefined> {
  const { services, person } = ctx;
  const { awaited } = ctx.preferences;
  const isWaiting = awaited !== undefined && person !== undefined && isPrivate(ctx) && !ctx.editedMessage;
  if (isWaiting) {
    await services.store.ifResponsive(() => preferences.change(services, person.id, { awaited: undefined }));
  }
  if (isCommand) return undefined;

  const replied = repliedTo(ctx.msg);
  // A reply may come without the words of the message that it replies to.
  if (replied && (replied.text ?? replied.caption))
    return replied.from?.id === services.me.id ? QUESTION.exec(replied.text ?? '')?.[1] : undefined;
  const key = digest('argument of', services.me.id, ctx.chatId, ctx.msg?.message_id);
  if (ctx.editedMessage) return isPrivate(ctx) ? services.cache.get(key) : undefined;
  if (!isWaiting || awaited.until < sentAt(ctx)) return undefined;
  await services.cache.set(key, awaited.command);
  return awaited.command;
}
