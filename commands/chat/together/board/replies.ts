import type { Message, ReactionTypeEmoji } from 'grammy/types';
import { translator } from '../../../../src/locales/translator.js';
import { escapeProse, shortened } from '../../../../src/solution/prose.js';
import { digest } from '../../../../src/store/digest.js';
import { ignoringRefusal } from '../../../../src/telegram/api-errors.js';
import { type BotContext, isPrivate, type Services } from '../../../../src/telegram/context.js';
import { send } from '../../../../src/telegram/post.js';
import { here, respond } from '../../../../src/telegram/respond.js';
import { repliedTo } from '../../../../src/telegram/typed-text.js';
import { WorkFailed } from '../../../../src/telegram/work.js';
import { withheld } from '../../solving/answering.js';
import { onOneLine } from '../../solving/replies.js';
import { idOpenedBy, type Show } from '../live-posts.js';
import { authorOf, listNames } from '../members.js';
import { checkMessage } from '../review/review.js';
import { togetherRoutines } from '../work.js';
import {
  type Board,
  contributors,
  isLate,
  type MarkReply,
  type Outcome,
  type Reply,
  solvingEntry,
  withReply,
} from './board.js';
import { boards, homes, solutionButton } from './post.js';

/** Telegram has no ✅ or ❌ among its reactions. */
const REACTIONS = { right: '👍', solved: '🏆', wrong: '👎', unreadable: '🤔' } as const satisfies Record<
  Outcome,
  string
>;
const SEEN = '👀';
const MAX_QUOTED = 100;

interface Change {
  readonly before: Board;
  readonly after: Board;
  readonly show?: Show;
}

/** The board that a message is, opens or is a line of. Without the store only the board itself is known. */
export async function boardAt({ services }: BotContext, message: Message): Promise<string | undefined> {
  const { store, me } = services;
  const [id] = (message.from?.id === me.id && solutionButton.valuesUnder(message)) || [];
  return id ?? store.ifResponsive(() => store.get(homes.at(message.chat.id, message.message_id)));
}

export const noteOpening = ({ services }: BotContext, message: Message): Promise<void> =>
  services.store.put(homes.at(message.chat.id, message.message_id), idOpenedBy(message));

/** A reply too hard to check is set aside like any other that cannot be read. */
function markingOn(services: Services, { task, language }: Board): MarkReply {
  return async (working, lines) => {
    try {
      return await services.work(togetherRoutines.order('markReply', { message: task, language, working, lines }));
    } catch (error) {
      if (!(error instanceof WorkFailed)) throw error;
      const line = escapeProse(shortened(lines.join(' '), MAX_QUOTED));
      return { outcome: 'unreadable', fault: { line, why: escapeProse(error.failure.cause) } };
    }
  };
}

/** Marks outside the transaction, and again if another replica has changed the lines meanwhile. */
async function addReply(ctx: BotContext, id: string, reply: Reply): Promise<Change | undefined> {
  const { services, chatId = 0 } = ctx;
  for (let before = await boards.find(ctx, id); before; before = await boards.find(ctx, id)) {
    const after = isLate(before, reply) ? before : await withReply(before, reply, markingOn(services, before));
    const marked = digest(before.task, before.entries);
    if (digest(after.task, after.entries) === marked) return { before, after };
    const show = await boards.change(services, id, ({ task, entries }, transaction) => {
      if (digest(task, entries) !== marked) return undefined;
      transaction.put(homes.at(chatId, reply.messageId ?? 0), id);
      return after;
    });
    if (show) return { before, after, show };
  }
  return undefined;
}

const queues = new WeakMap<Services, Map<string, Promise<unknown>>>();

/** Within a process a board takes one reply at a time, so that a crowd does not mark each line many times over. */
function inTurn<T>(services: Services, id: string, work: () => Promise<T>): Promise<T> {
  const lasts = queues.get(services) ?? new Map<string, Promise<unknown>>();
  queues.set(services, lasts);
  const done = (lasts.get(id) ?? Promise.resolve()).then(work, work).finally(() => {
    if (lasts.get(id) === done) lasts.delete(id);
  });
  lasts.set(id, done);
  return done;
}

function react({ services, chatId = 0 }: BotContext, messageId: number, emoji?: ReactionTypeEmoji['emoji']) {
  return ignoringRefusal(services.api.setMessageReaction(chatId, messageId, emoji ? [{ type: 'emoji', emoji }] : []));
}

/** Reacts to the reply itself, and to the lines whose marks it has changed. */
async function showMarks(ctx: BotContext, message: Message, { before, after }: Change): Promise<void> {
  const earlier = new Map(before.entries.map(({ messageId, outcome }) => [messageId, outcome]));
  for (const { messageId, outcome } of after.entries) {
    const isNews = messageId === message.message_id || outcome !== earlier.get(messageId);
    if (messageId !== undefined && isNews) await react(ctx, messageId, REACTIONS[outcome]);
  }
  if (after.entries.some(({ messageId }) => messageId === message.message_id)) return;
  const isToBot = repliedTo(message)?.from?.id === ctx.services.me.id;
  if (isToBot || earlier.has(message.message_id)) await react(ctx, message.message_id, isToBot ? SEEN : undefined);
}

/** A group has few messages a minute to spend, so a whole class that makes one mistake is told once. */
async function sayOnce(ctx: BotContext, id: string, sentence: string): Promise<void> {
  const key = digest('said', id, sentence);
  if (await ctx.services.cache.get(key)) return;
  await ctx.services.cache.set(key, true);
  await respond(ctx, ctx.t(sentence));
}

async function takeReply(ctx: BotContext, id: string, message: Message): Promise<void> {
  const { services, text } = ctx;
  const board = await boards.find(ctx, id);
  if (board === undefined) return sayOnce(ctx, id, 'board-gone');
  const lines = text
    .split('\n')
    .map((line) => line.trim())
    .filter(Boolean);
  const instead = await withheld(ctx, { message: checkMessage({ task: onOneLine(board.task), lines }) });
  if (instead) return void (await respond(ctx, instead));

  const at = 1000 * (message.edit_date ?? message.date);
  const reply = { messageId: message.message_id, author: authorOf(message), lines, at };
  const change = await inTurn(services, id, () => addReply(ctx, id, reply));
  if (change === undefined) return;
  const { before, after, show } = change;
  await Promise.all([showMarks(ctx, message, change), show?.()]);
  if (isLate(before, reply) && text.includes('=')) await sayOnce(ctx, id, 'board-late');
  if (solvingEntry(after) && !solvingEntry(before)) {
    const t = translator(after.language);
    await send(services, here(ctx), { text: t('board-thanks', { names: listNames(contributors(after), t) }) });
  }
}

/** Hears replies to a board or to a line on it, and their edits. */
export async function hearReply(ctx: BotContext): Promise<boolean> {
  const message = ctx.message ?? ctx.editedMessage;
  const replied = repliedTo(message);
  if (!message || !replied || isPrivate(ctx) || ctx.text === '' || /^\/\p{L}/u.test(ctx.text)) return false;
  const id = await boardAt(ctx, replied);
  if (id !== undefined) await takeReply(ctx, id, message);
  return id !== undefined;
}
