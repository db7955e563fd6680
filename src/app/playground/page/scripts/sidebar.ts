import type { ConversationView, MessageView, PersonView } from '../../protocol.js';
import { button, byId, type Child, element, isPresent, keepingFocus, select } from './dom.js';
import { avatarOf, chatAvatar, icon } from './icons.js';
import { shortTime } from './message.js';
import { act } from './server.js';
import {
  conversationsOf,
  formatTime,
  goTo,
  isGroup,
  isMine,
  messagesIn,
  on,
  type Place,
  state,
  t,
  unreadIn,
} from './state.js';

const TICK_MS = 10_000;
const CLOCK_FORMAT: Intl.DateTimeFormatOptions = {
  weekday: 'short',
  day: 'numeric',
  month: 'short',
  hour: 'numeric',
  minute: '2-digit',
};

const badge = (count: number): Child =>
  count > 0 &&
  element('span', { class: 'badge' }, String(count), element('span', { class: 'unseen' }, ` ${t('unread')}`));

const unreadFor = (person: PersonView): number =>
  conversationsOf(person).reduce((sum, chat) => sum + unreadIn(chat, person), 0);

/** On a phone the list takes the chat's place; on a wide screen it is always there. */
function setOpen(isOpen: boolean): void {
  byId('app').classList.toggle('listing', isOpen);
  select(isOpen ? '#people [aria-pressed="true"]' : '#open-list', HTMLElement).focus();
}

function choose(place: Place): void {
  setOpen(false);
  goTo(place);
}

const personButton = (person: PersonView): HTMLElement =>
  button(
    {
      'data-key': person.id,
      'aria-pressed': String(person === state.person),
      lang: person.language,
      onclick: () => choose({ personId: person.id }),
    },
    avatarOf(person),
    element('span', { class: 'name' }, person.name),
    badge(unreadFor(person)),
  );

function preview(conversation: ConversationView, last: MessageView | undefined): string {
  if (last === undefined) return t('no-messages');
  const author = isMine(last) ? t('you') : isGroup(conversation) && last.author.name;
  return [author, last.quote || t('picture')].filter(Boolean).join(': ');
}

function chatButton(conversation: ConversationView): HTMLElement {
  const last = messagesIn(conversation).at(-1);
  return button(
    {
      'data-key': conversation.id,
      'aria-current': String(conversation === state.conversation),
      onclick: () => choose({ conversationId: conversation.id }),
    },
    chatAvatar(conversation),
    element('b', {}, t(`chat-${conversation.kind}`)),
    element('time', {}, last && shortTime(last.time)),
    element('span', { class: 'preview' }, preview(conversation, last)),
    badge(unreadIn(conversation)),
  );
}

function drawLists(): void {
  const { person } = state;
  const [own, ...topics] = conversationsOf(person).map(chatButton);
  keepingFocus(byId('sidebar'), () => {
    byId('people').replaceChildren(...state.people.map(personButton));
    byId('chats').replaceChildren(element('h2', {}, t('chats')), own, element('h2', {}, state.group), ...topics);
  });
  const parts = [
    avatarOf(person),
    element('span', { class: 'name' }, person.name),
    icon('list'),
    badge(unreadFor(person)),
  ];
  byId('open-list').replaceChildren(
    element('span', { class: 'unseen' }, `${t('open-list')}: `),
    ...parts.filter(isPresent),
  );
}

function drawClock(): void {
  byId('time').textContent = formatTime(Date.now() + state.clockLead, CLOCK_FORMAT);
}

export function startSidebar(): void {
  for (const change of ['read', 'shown', 'deleted'] as const) on(change, drawLists);
  for (const change of ['place', 'clock'] as const) on(change, drawClock);
  setInterval(drawClock, TICK_MS);
  byId('open-list').addEventListener('click', () => setOpen(true));
  byId('close-list').addEventListener('click', () => setOpen(false));
  byId('sidebar').addEventListener('keydown', ({ key }) => key === 'Escape' && setOpen(false));
  for (const control of byId('clock').querySelectorAll('button')) {
    control.addEventListener('click', () => act('wait', { hours: Number(control.dataset.hours) }));
  }
}
