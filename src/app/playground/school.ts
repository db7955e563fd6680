import type { ConversationView } from './protocol.js';
import { Person } from './telegram/person.js';
import type { Room, World } from './telegram/world.js';

const CAST = [
  { name: 'Teacher', language: 'en', isTeacher: true },
  { name: 'Student 1', language: 'en', isTeacher: false },
  { name: 'Student 2', language: 'en', isTeacher: false },
  { name: 'Преподаватель', language: 'ru', isTeacher: true },
  { name: 'Студент 3', language: 'ru', isTeacher: false },
  { name: 'Студент 4', language: 'ru', isTeacher: false },
];

const FIRST_USER_ID = 5_000_001;
const GROUP = { id: -1_000_000_000_001, title: 'Algebra 101', topics: ['homework', 'quiz'] };

/** A line of the chat list: a private chat with the bot, or one topic of the group. */
export interface Conversation extends ConversationView {
  readonly room: Room;
  readonly topicId?: number;
}

export const conversationId = (chatId: number, topicId = 0): string => `${chatId}/${topicId}`;

/** The made-up people of the playground and their chats. */
export class School {
  readonly people: readonly Person[];
  readonly group: Room;
  readonly conversations: readonly Conversation[];

  constructor(readonly world: World) {
    this.people = CAST.map(
      ({ name, language }, k) =>
        new Person(world, { id: FIRST_USER_ID + k, is_bot: false, first_name: name, language_code: language }),
    );
    this.group = this.people[0].createGroup(GROUP.id, GROUP.title, GROUP.topics);
    for (const [k, { user }] of this.people.entries()) if (CAST[k].isTeacher) this.group.admins.add(user.id);
    const places: Omit<Conversation, 'id'>[] = [
      ...this.people.map(({ room, user }) => ({ kind: 'bot', room, ownerId: user.id })),
      { kind: 'general', room: this.group },
      ...[...this.group.topics].map(([topicId, kind]) => ({ kind, room: this.group, topicId })),
    ];
    this.conversations = places.map((place) => ({ ...place, id: conversationId(place.room.chat.id, place.topicId) }));
  }

  /** Everyone presses Start, so that the page opens on the bot's welcome. */
  greetBot(): void {
    for (const person of this.people) person.send('/start');
  }
}
