import type { MessageEntity } from 'grammy/types';
import type { MessageView } from '../../protocol.js';

export type Span = string | { readonly entity: MessageEntity; readonly text: string; readonly children: Span[] };

const LINK = /https?:\/\/[^\s<>]*[^\s<>.,;:!?)»]|\bt\.me\/[\w?=&-]+/g;

const endOf = ({ offset, length }: MessageEntity): number => offset + length;

/** Telegram finds bare addresses itself, outside code and links. */
function linksIn(text: string, entities: readonly MessageEntity[]): MessageEntity[] {
  const taken = entities.filter(({ type }) => ['code', 'pre', 'text_link'].includes(type));
  return [...text.matchAll(LINK)]
    .map(
      ({ 0: address, index }): MessageEntity => ({
        type: 'text_link',
        offset: index,
        length: address.length,
        url: address.startsWith('http') ? address : `https://${address}`,
      }),
    )
    .filter((link) => !taken.some((entity) => entity.offset < endOf(link) && link.offset < endOf(entity)));
}

/** A text and its entities as a tree. */
export function spansOf(text: string, entities: readonly MessageEntity[]): Span[] {
  const waiting = [...entities, ...linksIn(text, entities)].sort((a, b) => a.offset - b.offset || b.length - a.length);
  const between = (from: number, to: number): Span[] => {
    const spans: Span[] = [];
    let at = from;
    while (waiting.length > 0 && waiting[0].offset < to) {
      const [entity] = waiting.splice(0, 1);
      const end = Math.min(endOf(entity), to);
      const { offset } = entity;
      spans.push(text.slice(at, offset), { entity, text: text.slice(offset, end), children: between(offset, end) });
      at = end;
    }
    return [...spans, text.slice(at, to)].filter((span) => span !== '');
  };
  return between(0, text.length);
}

/** A person's message as they typed it: the app took each pair of `**` for bold. */
export function asTyped({ text, entities }: MessageView): string {
  const restore = (typed: string, bold: MessageEntity): string =>
    [typed.slice(0, bold.offset), typed.slice(bold.offset, endOf(bold)), typed.slice(endOf(bold))].join('**');
  return entities.filter(({ type }) => type === 'bold').reduceRight(restore, text);
}
