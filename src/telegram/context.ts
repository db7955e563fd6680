import type { Api, Context } from 'grammy';
import type { Message, Update, User, UserFromGetMe } from 'grammy/types';
import type { Translator } from '../solution/solver.js';
import type { Cache } from '../store/cache.js';
import { digest } from '../store/digest.js';
import type { Store } from '../store/store.js';
import type { Transaction } from '../store/transaction.js';
import type { Feature } from './feature.js';
import type { Preferences } from './preferences.js';
import type { Work } from './work.js';

/** All that commands and jobs get from the process that runs them. */
export interface Services {
  readonly api: Api;
  readonly me: UserFromGetMe;
  readonly store: Store;
  readonly cache: Cache;
  readonly work: Work;
  readonly features: readonly Feature[];
  /** Changes with the code, so that one release never serves another's pictures. */
  readonly buildId: string;
  /** Who may make a course; anyone, if empty. */
  readonly teacherIds: readonly number[];
  /** Milliseconds since 1970. */
  now(): number;
  download(fileId: string): Promise<Buffer>;
  /** Counts an event for `/metrics`. */
  count(event: string): void;
}

export interface BotContext extends Context {
  services: Services;
  /** In the sender's language. */
  t: Translator;
  /** The message's text or caption, as it was typed. */
  text: string;
  /** The sender, unless they write as a group or a channel. */
  person: User | undefined;
  preferences: Preferences;
}

export const isPrivate = (ctx: Context): boolean => ctx.chat?.type === 'private';

export const fullName = ({ first_name, last_name }: User): string => [first_name, last_name].filter(Boolean).join(' ');

export const deepLink = ({ me }: Services, payload: string): string => `https://t.me/${me.username}?start=${payload}`;

/** When a message was sent or edited. Telegram tells only the second, so this is its last moment. */
export const timeOf = ({ date, edit_date: edited }: Message): number => 1000 * (edited ?? date) + 999;

/** When the sender acted, which after downtime is long before the bot hears of it. A press has no time of its own. */
export function sentAt({ message, editedMessage, services }: BotContext): number {
  const sent = message ?? editedMessage;
  return Math.min(services.now(), sent?.date ? timeOf(sent) : Infinity);
}

/** Names an update for `Store.once`. Its number alone would not do: after a quiet week the numbers start anew. */
export function updateKey(botId: number, update: Update): string {
  const message = update.message ?? update.edited_message;
  return digest(botId, update.update_id, message?.chat?.id, message?.message_id, update.callback_query?.id);
}

/** A transaction that takes effect once, however often this update is delivered. For one use in each update. */
export const once = <R>({ services, update }: BotContext, body: (transaction: Transaction) => Promise<R>): Promise<R> =>
  services.store.once(updateKey(services.me.id, update), body);
