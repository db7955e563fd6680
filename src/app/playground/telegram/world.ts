import { randomUUID } from 'node:crypto';
import { EventEmitter } from 'node:events';
import type { BotCommand, Chat, InlineKeyboardMarkup, Message, User, UserFromGetMe } from 'grammy/types';
import { LRUCache } from 'lru-cache';
import { UpdateQueue } from './updates.js';

const MAX_MESSAGES = 1000;
const MAX_FILE_BYTES = 128 << 20;

/** A message as a chat shows it. */
export type Shown = Message & { reply_markup?: InlineKeyboardMarkup; reaction?: string; asksForReply?: boolean };

/** A chat, with all that decides what the bot may do in it. */
export interface Room {
  readonly chat: Chat;
  readonly messages: Map<number, Shown>;
  readonly admins: Set<number>;
  /** Names by the id of the message that opened each topic. */
  readonly topics: Map<number, string>;
  /** In a private chat, `absent` until the person first writes. */
  bot: 'absent' | 'member' | 'kicked';
  allowsPhotos: boolean;
  movedTo?: number;
}

export interface StoredFile {
  readonly kind: 'photo' | 'document';
  readonly name: string;
  readonly bytes: Buffer;
}

/** The people, chats and files of the stand-in for Telegram. Emits `change` with a chat's id and a message's. */
export class World extends EventEmitter<{ change: [chatId: number, messageId?: number] }> {
  readonly me: UserFromGetMe;
  readonly updates = new UpdateQueue(() => this.now());
  readonly rooms = new Map<number, Room>();
  readonly files = new LRUCache<string, StoredFile>({
    maxSize: MAX_FILE_BYTES,
    sizeCalculation: ({ bytes }) => bytes.length + 1,
  });
  /** Takers of the answers to presses and inline queries, by the id of the query. */
  readonly queries = new Map<string, (answer: object) => void>();
  /** Command menus by scope and language. */
  readonly menus = new Map<string, BotCommand[]>();
  /** From the clock, so that the bot's stored ids from an earlier run name nothing in this one. */
  private lastMessageId = Math.floor(Date.now() / 1000) % 1e9;

  constructor(
    botId: number,
    readonly now: () => number,
  ) {
    super();
    const abilities = { can_join_groups: true, can_read_all_group_messages: false, supports_inline_queries: true };
    this.me = { id: botId, is_bot: true, first_name: 'polybot', username: 'polybot', ...abilities } as UserFromGetMe;
  }

  get botUser(): User {
    const { id, first_name, username } = this.me;
    return { id, is_bot: true, first_name, username };
  }

  addRoom(chat: Chat): Room {
    const bot = chat.type === 'private' ? 'absent' : 'member';
    const room: Room = { chat, messages: new Map(), admins: new Set(), topics: new Map(), bot, allowsPhotos: true };
    this.rooms.set(chat.id, room);
    return room;
  }

  addFile(file: StoredFile): string {
    const id = `${file.kind}-${randomUUID()}`;
    this.files.set(id, file);
    return id;
  }

  /** In a topic, a message that replies to nothing replies to the one that opened the topic. */
  addMessage(room: Room, content: Partial<Shown>, { replyTo, topicId }: { replyTo?: number; topicId?: number }): Shown {
    const replied = room.messages.get(replyTo ?? topicId ?? 0);
    const topic = replied?.is_topic_message ? replied.message_thread_id : topicId;
    const message = {
      message_id: ++this.lastMessageId,
      date: Math.floor(this.now() / 1000),
      chat: room.chat,
      ...(topic !== undefined && { message_thread_id: topic, is_topic_message: true }),
      ...(replied && { reply_to_message: { ...replied, reply_to_message: undefined } }),
      ...content,
    } as Shown;
    room.messages.set(message.message_id, message);
    if (room.messages.size > MAX_MESSAGES) {
      room.messages.delete([...room.messages.keys()].find((id) => !room.topics.has(id)) as number);
    }
    this.emit('change', room.chat.id, message.message_id);
    return message;
  }

  /** Privacy mode is on: in a group the bot hears commands, replies to it, replies to either, and service messages. */
  reachesBot(room: Room, message: Shown): boolean {
    if (room.bot !== 'member') return false;
    if (room.chat.type === 'private' || message.via_bot || (message.migrate_to_chat_id ?? message.migrate_from_chat_id))
      return true;
    const isCommand = ({ entities, caption_entities }: Partial<Shown> = {}): boolean =>
      (entities ?? caption_entities ?? []).some(({ type, offset }) => type === 'bot_command' && offset === 0);
    const isForBot = (shown?: Shown): boolean => isCommand(shown) || shown?.reply_to_message?.from?.id === this.me.id;
    return isForBot(message) || isForBot(room.messages.get(message.reply_to_message?.message_id ?? 0));
  }

  changeMessage(room: Room, old: Shown, change: Partial<Shown>): Shown {
    const message = { ...old, ...change } as Shown;
    room.messages.set(message.message_id, message);
    this.emit('change', room.chat.id, message.message_id);
    return message;
  }
}
