import type { ConversationView, MessageView, PersonView, Quoted, ServerEvents, Snapshot } from '../../protocol.js';

interface State extends Omit<Snapshot, 'messages' | 'now'> {
  readonly messages: Map<number, MessageView>;
  clockLead: number;
  person: PersonView;
  conversation: ConversationView;
}

export interface Place {
  readonly personId?: number;
  readonly conversationId?: string;
}

export interface Arrival {
  readonly message: MessageView;
  readonly isNew: boolean;
}

interface Changes {
  /** Everything is to be drawn anew. */
  place: [];
  shown: [Arrival];
  deleted: [id: number];
  read: [];
  clock: [];
}

/** What the page knows: the server's snapshot kept up to date, and who is looking at which chat. */
export const state: State = {
  bot: '',
  group: '',
  words: {},
  people: [],
  conversations: [],
  messages: new Map(),
  clockLead: 0,
  // Nobody and nowhere until the first snapshot, before which the page is hidden.
  person: { id: 0, name: '', language: 'en' },
  conversation: { id: '', kind: '' },
};

const changes = new EventTarget();

export const on = <Name extends keyof Changes>(name: Name, listener: (...detail: Changes[Name]) => void): void =>
  changes.addEventListener(name, (event) => listener(...(event as CustomEvent<Changes[Name]>).detail));

const emit = <Name extends keyof Changes>(name: Name, ...detail: Changes[Name]): boolean =>
  changes.dispatchEvent(new CustomEvent(name, { detail }));

/** Takes the type on trust: the page reads only what it or its own server wrote. */
export const fromJson = <Value>(json: string): Value => JSON.parse(json);

/** A value that outlives a reload. Each tab has its own, so two tabs can be two people. */
function remembered<Value>(name: string): Partial<Value> {
  try {
    const value = fromJson<Partial<Value>>(sessionStorage.getItem(name) ?? '{}');
    addEventListener('pagehide', () => sessionStorage.setItem(name, JSON.stringify(value)));
    return value;
  } catch {
    // The browser is set to keep no site data.
    return {};
  }
}

const lastPlace = remembered<Place>('place');
const lastRead = remembered<Record<string, number>>('read');
export const drafts = remembered<Record<string, string>>('drafts');

export const placeKey = (person = state.person, conversation = state.conversation): string =>
  `${person.id} ${conversation.id}`;

export const t = (key: string): string => state.words[state.person.language][key];

export const formatTime = (time: number, options: Intl.DateTimeFormatOptions): string =>
  new Date(time).toLocaleString(state.person.language, options);

export const isGroup = (conversation = state.conversation): boolean => conversation.ownerId === undefined;

export const isMine = (message: Quoted): boolean => message.author.id === state.person.id;

export const conversationsOf = (person: PersonView): ConversationView[] =>
  state.conversations.filter(({ ownerId = person.id }) => ownerId === person.id);

export const messagesIn = ({ id }: ConversationView): MessageView[] =>
  [...state.messages.values()].filter(({ conversation }) => conversation === id);

/** The bot's welcome, the second message of a private chat, is news to nobody. */
export function unreadIn(conversation: ConversationView, person = state.person): number {
  const last = lastRead[placeKey(person, conversation)] ?? 0;
  const messages = messagesIn(conversation).slice(isGroup(conversation) ? 0 : 2);
  return messages.filter(({ id, author }) => id > last && author.id !== person.id).length;
}

export function markRead(): void {
  lastRead[placeKey()] = messagesIn(state.conversation).at(-1)?.id;
  emit('read');
}

/** Opens a chat as a person. If the chat is not theirs to see, opens their own with the bot. */
export function goTo({ personId = state.person.id, conversationId = state.conversation.id }: Place): void {
  const language = navigator.language.startsWith('ru') ? 'ru' : 'en';
  state.person =
    state.people.find(({ id }) => id === personId) ??
    state.people.find((person) => person.language === language) ??
    state.people[0];
  const visible = conversationsOf(state.person);
  state.conversation = visible.find(({ id }) => id === conversationId) ?? visible[0];
  Object.assign(lastPlace, { personId: state.person.id, conversationId: state.conversation.id });
  emit('place');
}

/** Takers of the server's events, by name. */
export const receivers: { [Name in keyof ServerEvents]: (data: ServerEvents[Name]) => void } = {
  snapshot({ messages, now, ...rest }) {
    Object.assign(state, rest, { messages: new Map(messages.map((message) => [message.id, message])) });
    state.clockLead = now - Date.now();
    goTo(lastPlace);
  },
  shown(message) {
    const isNew = !state.messages.has(message.id);
    state.messages.set(message.id, message);
    emit('shown', { message, isNew });
  },
  deleted(id) {
    state.messages.delete(id);
    emit('deleted', id);
  },
  clock(now) {
    state.clockLead = now - Date.now();
    emit('clock');
  },
};
