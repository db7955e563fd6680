import type { Document as Attachment } from 'grammy/types';
import type { MessageView, Photo, Quoted } from '../../protocol.js';
import { startEdit, startReply } from './composer.js';
import { button, type Child, element } from './dom.js';
import { avatarOf, colourOf, icon, iconButton } from './icons.js';
import { keyboardOf } from './keyboard.js';
import { invitationIn, shareInGroup } from './links.js';
import { showPicture } from './overlays.js';
import { richText } from './rich-text.js';
import { fileUrl } from './server.js';
import { formatTime, isGroup, isMine, messagesIn, state, t } from './state.js';

const HIGHLIGHT = [{ background: 'var(--highlight)' }, { background: 'transparent' }];
const HIGHLIGHT_MS = 1500;

export const nodeOf = (id: number): HTMLElement | null => document.getElementById(`message-${id}`);

export const shortTime = (time: number): string => formatTime(time, { timeStyle: 'short' });

function jumpTo(id: number): void {
  nodeOf(id)?.scrollIntoView({ block: 'center' });
  nodeOf(id)?.animate(HIGHLIGHT, HIGHLIGHT_MS);
}

const repliedTo = ({ id, author, quote }: Quoted): HTMLElement =>
  button(
    { class: `quote ${colourOf(author)}`, onclick: () => jumpTo(id) },
    element('b', {}, author.name),
    element('span', {}, quote || t('picture')),
  );

/** The bot's answer to the message just above it goes without saying, and the room is better spent on the picture. */
function needsQuote({ id, author }: MessageView, replyTo: Quoted): boolean {
  const above = messagesIn(state.conversation).findLast((message) => message.id < id);
  return !author.isBot || replyTo.id !== above?.id;
}

function picture({ file_id, width, height, isSpoiler }: Photo): HTMLElement {
  const src = fileUrl(file_id);
  const onclick = (): void => {
    if (frame.classList.contains('covered')) {
      frame.classList.remove('covered');
      frame.setAttribute('aria-label', t('enlarge'));
    } else showPicture(src, t('picture'));
  };
  const frame = button(
    { class: isSpoiler ? 'picture covered' : 'picture', 'aria-label': t(isSpoiler ? 'spoiler' : 'enlarge'), onclick },
    element('img', { src, width, height, alt: t('picture') }),
    element('span', {}, t('spoiler')),
  );
  return frame;
}

const attachment = ({ file_id, file_name, file_size = 0 }: Attachment): HTMLElement =>
  element(
    'a',
    { class: 'document', href: fileUrl(file_id), download: file_name },
    element('span', { class: 'avatar colour-bot' }, icon('download')),
    element('b', {}, file_name),
    element('small', {}, `${Math.ceil(file_size / 1024)} ${t('kilobytes')}`),
  );

/** Where the side of the bubble already tells the author, the name is for screen readers only. */
function byline(message: MessageView): HTMLElement {
  const { author, via } = message;
  const isShown = via || (isGroup() && !isMine(message));
  return element(
    'p',
    { class: isShown ? `author ${colourOf(author)}` : 'unseen' },
    author.name,
    via && ` ${t('via')} @${via}`,
  );
}

const stamp = ({ reaction, isEdited, time }: MessageView): HTMLElement =>
  element(
    'span',
    { class: 'stamp' },
    reaction && element('span', { class: 'reaction', title: t('reaction') }, reaction),
    isEdited && `${t('edited')} `,
    element('time', {}, shortTime(time)),
  );

const tools = (message: MessageView): HTMLElement =>
  element(
    'div',
    { class: 'tools' },
    isMine(message) && !message.via && iconButton('edit', t('edit'), () => startEdit(message)),
    iconButton('reply', t('reply'), () => startReply(message)),
  );

function sharing(message: MessageView): Child {
  const link = !isGroup() && invitationIn(message);
  return link && button({ class: 'share', onclick: () => shareInGroup(link) }, t('share'));
}

export function drawMessage(message: MessageView): HTMLElement {
  const bubble = element(
    'div',
    { class: 'bubble' },
    byline(message),
    message.replyTo && needsQuote(message, message.replyTo) && repliedTo(message.replyTo),
    message.photo && picture(message.photo),
    message.document && attachment(message.document),
    element('div', { class: 'text' }, richText(message), stamp(message)),
  );
  const classes = ['message', isMine(message) ? 'mine' : 'theirs', message.photo && 'with-picture'];
  return element(
    'article',
    { id: `message-${message.id}`, class: classes.filter(Boolean).join(' ') },
    isGroup() && !isMine(message) && avatarOf(message.author),
    element('div', { class: 'body' }, bubble, keyboardOf(message), sharing(message)),
    tools(message),
    message.isUnheard && isMine(message) && element('p', { class: 'unheard' }, t('unheard')),
  );
}
