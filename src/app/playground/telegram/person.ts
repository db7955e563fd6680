import { randomUUID } from 'node:crypto';
import type { InlineQueryResult, InlineQueryResultsButton, Update, User } from 'grammy/types';
import type { PressAnswer } from '../protocol.js';
import { captionContent, documentContent, fileOf, keyboardContent, photoContent, textContent } from './content.js';
import { asSentFromApp } from './entities.js';
import type { Room, Shown, World } from './world.js';

const QUERY_LIFETIME_MS = 30_000;
const FIRST_TOPIC_ID = 2;
const ANONYMOUS_ADMIN: User = { id: 1087968824, is_bot: true, first_name: 'Group', username: 'GroupAnonymousBot' };

/** Where a message goes; by default, to the private chat with the bot. */
export interface Placement {
  readonly room?: Room;
  readonly topicId?: number;
  readonly replyTo?: number;
  /** As the group itself, which an admin can do. */
  readonly isAnonymous?: boolean;
}

export interface InlineAnswer {
  readonly results: InlineQueryResult[];
  readonly button?: InlineQueryResultsButton;
  readonly is_personal?: boolean;
}

/** What one person can do in their Telegram app. */
export class Person {
  /** Their private chat with the bot. */
  readonly room: Room;

  constructor(
    private readonly world: World,
    readonly user: User,
  ) {
    const { id, first_name, last_name } = user;
    this.room = world.addRoom({ id, type: 'private', first_name, last_name });
  }

  send(text: string, placement: Placement = {}): Shown {
    return this.post(asSentFromApp(text), placement);
  }

  sendFile(name: string, bytes: Buffer, caption = '', placement: Placement = {}): Shown {
    const { text, entities } = asSentFromApp(caption);
    const file = documentContent(fileOf(this.world, 'document', name, new Map([[name, { name, bytes }]])));
    return this.post({ ...file, caption: text || undefined, caption_entities: entities }, placement);
  }

  edit({ chat, message_id }: Shown, typed: string): Shown {
    const room = this.world.rooms.get(chat.id) as Room;
    const old = room.messages.get(message_id) as Shown;
    const { text, entities } = asSentFromApp(typed);
    const change = old.text === undefined ? { caption: text, caption_entities: entities } : { text, entities };
    const message = this.world.changeMessage(room, old, { ...change, edit_date: Math.floor(this.world.now() / 1000) });
    if (this.world.reachesBot(room, message))
      this.world.updates.add({ edited_message: message as Update['edited_message'] });
    return message;
  }

  /** Resolves to the bot's answer to the press, or to nothing if none comes in time. */
  press(message: Shown, data: string): Promise<PressAnswer | undefined> {
    return this.ask((id) => ({
      callback_query: { id, from: this.user, message, data, chat_instance: String(message.chat.id) },
    }));
  }

  queryInline(query: string, room = this.room): Promise<InlineAnswer | undefined> {
    const asked = {
      from: this.user,
      query: query.slice(0, 256),
      offset: '',
      chat_type: room === this.room ? ('sender' as const) : room.chat.type,
    };
    return this.ask((id) => ({ inline_query: { id, ...asked } }));
  }

  /** Sends one of the results of an inline query. */
  choose(result: InlineQueryResult, placement: Placement = {}): Shown {
    const common = { via_bot: this.world.botUser, ...keyboardContent(result.reply_markup) };
    if ('photo_file_id' in result) {
      const photo = photoContent(fileOf(this.world, 'photo', result.photo_file_id, new Map()), false);
      return this.post({ ...common, ...photo, ...captionContent(result.caption, result.parse_mode) }, placement);
    }
    const content = (result as { input_message_content?: { message_text?: string; parse_mode?: string } })
      .input_message_content;
    return this.post({ ...common, ...textContent(content?.message_text, content?.parse_mode) }, placement);
  }

  /** Blocks the bot or removes it from a group, or undoes that. */
  setBotStatus(status: 'member' | 'kicked', room = this.room): void {
    const member = (is: Room['bot']) =>
      is === 'member'
        ? ({ status: is, user: this.world.botUser } as const)
        : ({ status: 'kicked', user: this.world.botUser, until_date: 0 } as const);
    const change = { old_chat_member: member(room.bot), new_chat_member: member(status) };
    room.bot = status;
    const date = Math.floor(this.world.now() / 1000);
    this.world.updates.add({ my_chat_member: { chat: room.chat, from: this.user, date, ...change } });
  }

  /** A group with the bot in it and this person as its admin. With topics it is a forum. */
  createGroup(id: number, title: string, topics: readonly string[] = []): Room {
    const room = this.world.addRoom(
      topics.length > 0 ? { id, title, type: 'supergroup', is_forum: true } : { id, title, type: 'group' },
    );
    room.admins.add(this.user.id);
    for (const [k, name] of topics.entries()) {
      // The same in every run, for the bot stores it.
      const topicId = FIRST_TOPIC_ID + k;
      const opening = { message_id: topicId, from: this.user, forum_topic_created: { name, icon_color: 0 } };
      this.world.addMessage(room, opening, { topicId });
      room.topics.set(topicId, name);
    }
    return room;
  }

  /** Turns a group into a supergroup, which gives it a new id. */
  upgradeGroup(old: Room, id: number): Room {
    const room = this.world.addRoom({ id, title: old.chat.title ?? '', type: 'supergroup' });
    for (const admin of old.admins) room.admins.add(admin);
    this.post({ migrate_to_chat_id: id }, { room: old });
    old.movedTo = id;
    this.post({ migrate_from_chat_id: old.chat.id }, { room });
    return room;
  }

  private post(content: Partial<Shown>, { room = this.room, isAnonymous, ...place }: Placement): Shown {
    if (room.bot === 'absent') room.bot = 'member';
    const sender = isAnonymous ? { from: ANONYMOUS_ADMIN, sender_chat: room.chat } : { from: this.user };
    const message = this.world.addMessage(room, { ...sender, ...content }, place);
    if (this.world.reachesBot(room, message)) this.world.updates.add({ message: message as Update['message'] });
    return message;
  }

  private ask<Answer>(update: (id: string) => Omit<Update, 'update_id'>): Promise<Answer | undefined> {
    const id = randomUUID();
    return new Promise((resolve) => {
      const expire = (): void => {
        this.world.queries.delete(id);
        resolve(undefined);
      };
      this.world.queries.set(id, (answer) => resolve(answer as Answer));
      setTimeout(expire, QUERY_LIFETIME_MS).unref();
      this.world.updates.add(update(id));
    });
  }
}
