import type { MessageView } from '../../protocol.js';
import { byId, element, keepingFocus } from './dom.js';
import { chatAvatar } from './icons.js';
import { drawMessage, nodeOf } from './message.js';
import { type Arrival, formatTime, isGroup, isMine, markRead, messagesIn, on, state, t } from './state.js';

const MARGIN_PX = 8;

const scroller = byId('scroller');
let log: HTMLElement;
let lastDay: string | undefined;

function append(message: MessageView): void {
  const day = formatTime(message.time, { weekday: 'long', day: 'numeric', month: 'long' });
  if (day !== lastDay) log.append(element('p', { class: 'banner' }, day));
  lastDay = day;
  log.append(drawMessage(message));
}

const latestTop = (): number => (log.lastElementChild instanceof HTMLElement ? log.lastElementChild.offsetTop : 0);

/** Goes to the end, but not past the top of the last message: a solution is read from its start. */
function showLatest(): void {
  scroller.scrollTop = latestTop() - MARGIN_PX;
}

const isAtLatest = (): boolean => latestTop() <= scroller.scrollTop + scroller.clientHeight;

function drawChat(): void {
  const { conversation } = state;
  byId('heading').replaceChildren(
    chatAvatar(conversation),
    element('h2', {}, t(`chat-${conversation.kind}`)),
    element('p', {}, isGroup() ? state.group : t('about-bot')),
  );
  // A new log, filled before it is shown, so that a screen reader does not read the whole history out.
  log = element('div', { role: 'log', 'aria-label': t('messages') });
  if (isGroup()) log.append(element('p', { class: 'banner intro' }, t('about-group')));
  lastDay = undefined;
  for (const message of messagesIn(conversation)) append(message);
  scroller.replaceChildren(log);
  showLatest();
  markRead();
}

function show({ message, isNew }: Arrival): void {
  if (message.conversation !== state.conversation.id) return;
  const follows = isAtLatest() || (isNew && isMine(message));
  const wasAtEnd = scroller.scrollHeight - scroller.scrollTop - scroller.clientHeight < MARGIN_PX;
  if (isNew) append(message);
  else keepingFocus(log, () => nodeOf(message.id)?.replaceWith(drawMessage(message)));
  if (nodeOf(message.id) === log.lastElementChild ? follows : wasAtEnd) showLatest();
  markRead();
}

/** When a phone's keyboard or a longer draft takes room, what was at the bottom stays there. */
function holdBottomOnResize(): void {
  let height = 0;
  new ResizeObserver(() => {
    if (scroller.clientHeight < height) scroller.scrollTop += height - scroller.clientHeight;
    height = scroller.clientHeight;
  }).observe(scroller);
}

export function startChat(): void {
  on('place', drawChat);
  on('shown', show);
  on('deleted', (id) => nodeOf(id)?.remove());
  holdBottomOnResize();
}
