import type { MessageEntity } from 'grammy/types';
import type { MessageView } from '../../protocol.js';
import { element, pressable, type Tag } from './dom.js';
import { follow } from './links.js';
import { copy } from './overlays.js';
import { say } from './server.js';
import { type Span, spansOf } from './spans.js';
import { t } from './state.js';

type Piece = HTMLElement | string;

const TAGS: Partial<Record<MessageEntity['type'], Tag>> = {
  bold: 'b',
  italic: 'i',
  underline: 'u',
  strikethrough: 's',
  blockquote: 'blockquote',
};

function spoiler(children: Piece[]): HTMLElement {
  const reveal = (cover: HTMLElement): void => cover.replaceWith(...children);
  const hidden = element('span', { inert: '' }, children);
  return pressable('span', { class: 'spoiler', 'aria-label': t('spoiler') }, reveal, hidden);
}

function draw(span: Span): Piece {
  if (typeof span === 'string') return span;
  const { entity, text } = span;
  const children = span.children.map(draw);
  switch (entity.type) {
    case 'code':
    case 'pre':
      return pressable('code', { class: entity.type, title: t('copy') }, () => copy(text), children);
    case 'bot_command':
      // Telegram also marks the "/2" of (x+1)/2, which nobody means to send.
      if (/^\/\d/.test(text)) return text;
      return pressable('span', { class: 'link' }, () => say('send', { text }), children);
    case 'text_link':
      return pressable('span', { class: 'link', role: 'link', title: entity.url }, () => follow(entity.url), children);
    case 'spoiler':
      return spoiler(children);
    default:
      return element(TAGS[entity.type] ?? 'span', {}, children);
  }
}

export const richText = ({ text, entities }: MessageView): Piece[] => spansOf(text, entities).map(draw);
