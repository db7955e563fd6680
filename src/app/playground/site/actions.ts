import type { InlineQueryResult } from 'grammy/types';
import { LRUCache } from 'lru-cache';
import { z } from 'zod';
import { HttpRefusal } from '../../service/http.js';
import type { Clock } from '../clock.js';
import { Action, type Answers, MAX_CAPTION } from '../protocol.js';
import type { Conversation, School } from '../school.js';
import type { Person } from '../telegram/person.js';
import type { Room, Shown } from '../telegram/world.js';

const HOUR_MS = 3_600_000;
const MAX_OFFERED = 500;

function found<Value>(value: Value | undefined, name: string): Value {
  if (value === undefined) throw new HttpRefusal(404, `No such ${name}.`);
  return value;
}

/** What the page can ask for on a person's behalf. */
export class Actions {
  /** Inline results by person and id: the page names the one chosen, and cannot make one up. */
  private readonly offered = new LRUCache<string, InlineQueryResult>({ max: MAX_OFFERED });

  constructor(
    private readonly school: School,
    private readonly clock: Clock,
  ) {}

  /** Resolves to what only the one who asked should see; all else reaches the page as events. */
  async perform(body: unknown): Promise<unknown> {
    const { data: action, error } = Action.safeParse(body);
    if (error) throw new HttpRefusal(400, z.prettifyError(error));
    const { person, conversation } = this.actorOf(action);
    const { room, topicId } = conversation;
    const placement = { room, topicId, replyTo: 'replyTo' in action ? action.replyTo : undefined };
    const message = (id: number): Shown => found(room.messages.get(id), 'message');

    switch (action.type) {
      case 'send':
        return void person.send(action.text, placement);
      case 'attach':
        return void person.sendFile(action.name, Buffer.from(action.base64, 'base64'), action.text, placement);
      case 'edit':
        return edit(person, message(action.message), action.text);
      case 'press':
        return press(person, message(action.message), action.data);
      case 'query':
        return this.query(person, action.text, room);
      case 'choose':
        return void person.choose(found(this.offered.get(`${action.person} ${action.result}`), 'result'), placement);
      case 'menu':
        return this.menuFor(person, conversation);
      case 'wait':
        return this.clock.advance(action.hours * HOUR_MS);
    }
  }

  private actorOf(ids: { person: number; conversation: string }): { person: Person; conversation: Conversation } {
    const person = this.school.people.find(({ user }) => user.id === ids.person);
    const conversation = this.school.conversations.find(
      ({ id, ownerId = ids.person }) => id === ids.conversation && ownerId === ids.person,
    );
    return { person: found(person, 'person'), conversation: found(conversation, 'conversation') };
  }

  private async query(person: Person, query: string, room: Room): Promise<Answers['query']> {
    const { results = [], button } = (await person.queryInline(query, room)) ?? {};
    for (const result of results) this.offered.set(`${person.user.id} ${result.id}`, result);
    return { results, button };
  }

  /** As in Telegram, the first list that is set wins: the narrower scope first, and in each the person's language. */
  private menuFor({ user }: Person, { ownerId }: Conversation): Answers['menu'] {
    const scopes = [ownerId === undefined ? 'all_group_chats' : 'all_private_chats', 'default'];
    const names = scopes.flatMap((scope) => [`${scope} ${user.language_code}`, scope]);
    return names.map((name) => this.school.world.menus.get(name)).find(Boolean) ?? [];
  }
}

async function press(person: Person, message: Shown, data: string): Promise<Answers['press']> {
  return (await person.press(message, data)) ?? { isUnanswered: true };
}

function edit(person: Person, message: Shown, text: string): void {
  if (message.from?.id !== person.user.id || message.via_bot) throw new HttpRefusal(403, 'Not yours to edit.');
  if (message.text === undefined && text.length > MAX_CAPTION) throw new HttpRefusal(400, 'The caption is too long.');
  person.edit(message, text);
}
