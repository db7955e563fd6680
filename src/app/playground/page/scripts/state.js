/** What the page knows: the server's snapshot kept up to date, and who is looking at which chat. */
export const state = {
  bot: '',
  group: '',
  words: {},
  people: [],
  conversations: [],
  messages: new Map(),
  clockLead: 0,
  person: undefined,
  conversation: undefined,
};

const changes = new EventTarget();

/** The changes: `place` (draw everything anew), `shown`, `deleted`, `read` and `clock`. */
export const on = (name, listener) => changes.addEventListener(name, ({ detail }) => listener(detail));

const emit = (name, detail) => changes.dispatchEvent(new CustomEvent(name, { detail }));

/** A value that outlives a reload. Each tab has its own, so two tabs can be two people. */
function remembered(name) {
  try {
    const value = JSON.parse(sessionStorage.getItem(name)) ?? {};
    addEventListener('pagehide', () => sessionStorage.setItem(name, JSON.stringify(value)));
    return value;
  } catch {
    // The browser is set to keep no site data.
    return {};
  }
}

const lastPlace = remembered('place');
const lastRead = remembered('read');
export const drafts = remembered('drafts');

export const placeKey = (person = state.person, conversation = state.conversation) => `${person.id} ${conversation.id}`;

export const t = (key) => state.words[state.person.language][key];

export const formatTime = (time, options) => new Date(time).toLocaleString(state.person.language, options);

export const isGroup = (conversation = state.conversation) => conversation.ownerId === undefined;

export const isMine = (message) => message.author.id === state.person.id;

export const conversationsOf = (person) =>
  state.conversations.filter(({ ownerId = person.id }) => ownerId === person.id);

export const messagesIn = ({ id }) => [...state.messages.values()].filter(({ conversation }) => conversation === id);

/** The bot's welcome, the second message of a private chat, is news to nobody. */
export function unreadIn(conversation, person = state.person) {
  const last = lastRead[placeKey(person, conversation)] ?? 0;
  const messages = messagesIn(conversation).slice(isGroup(conversation) ? 0 : 2);
  return messages.filter(({ id, author }) => id > last && author.id !== person.id).length;
}

export function markRead() {
  lastRead[placeKey()] = messagesIn(state.conversation).at(-1)?.id;
  emit('read');
}

/** Opens a chat as a person. If the chat is not theirs to see, opens their own with the bot. */
export function goTo({ personId = state.person.id, conversationId = state.conversation?.id }) {
  const language = navigator.language.startsWith('ru') ? 'ru' : 'en';
  state.person =
    state.people.find(({ id }) => id === personId) ?? state.people.find((person) => person.language === language);
  const visible = conversationsOf(state.person);
  state.conversation = visible.find(({ id }) => id === conversationId) ?? visible[0];
  Object.assign(lastPlace, { personId: state.person.id, conversationId: state.conversation.id });
  emit('place');
}

/** Takers of the server's events, by name. */
export const receivers = {
  snapshot({ messages, now, ...rest }) {
    Object.assign(state, rest, { messages: new Map(messages.map((message) => [message.id, message])) });
    state.clockLead = now - Date.now();
    goTo({ personId: null, ...lastPlace });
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
