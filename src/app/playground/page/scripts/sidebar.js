import { button, byId, element, keepingFocus } from './dom.js';
import { avatarOf, chatAvatar, icon } from './icons.js';
import { shortTime } from './message.js';
import { act } from './server.js';
import { conversationsOf, formatTime, goTo, isGroup, isMine, messagesIn, on, state, t, unreadIn } from './state.js';

const TICK_MS = 10_000;
const CLOCK_FORMAT = { weekday: 'short', day: 'numeric', month: 'short', hour: 'numeric', minute: '2-digit' };

const badge = (count) =>
  count > 0 && element('span', { class: 'badge' }, count, element('span', { class: 'unseen' }, ` ${t('unread')}`));

const unreadFor = (person) => conversationsOf(person).reduce((sum, chat) => sum + unreadIn(chat, person), 0);

/** On a phone the list takes the chat's place; on a wide screen it is always there. */
function setOpen(isOpen) {
  byId('app').classList.toggle('listing', isOpen);
  (isOpen ? byId('people').querySelector('[aria-pressed="true"]') : byId('open-list')).focus();
}

function choose(place) {
  setOpen(false);
  goTo(place);
}

const personButton = (person) =>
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

function preview(conversation, last) {
  if (last === undefined) return t('no-messages');
  const author = isMine(last) ? t('you') : isGroup(conversation) && last.author.name;
  return [author, last.quote || t('picture')].filter(Boolean).join(': ');
}

function chatButton(conversation) {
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

function drawLists() {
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
    ...parts.filter(Boolean),
  );
}

function drawClock() {
  if (state.person) byId('time').textContent = formatTime(Date.now() + state.clockLead, CLOCK_FORMAT);
}

export function startSidebar() {
  for (const change of ['read', 'shown', 'deleted']) on(change, drawLists);
  for (const change of ['place', 'clock']) on(change, drawClock);
  setInterval(drawClock, TICK_MS);
  byId('open-list').addEventListener('click', () => setOpen(true));
  byId('close-list').addEventListener('click', () => setOpen(false));
  byId('sidebar').addEventListener('keydown', ({ key }) => key === 'Escape' && setOpen(false));
  for (const control of byId('clock').querySelectorAll('button')) {
    control.addEventListener('click', () => act('wait', { hours: Number(control.dataset.hours) }));
  }
}
