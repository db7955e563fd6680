import type { MessageEntity } from 'grammy/types';
import { badRequest } from './refusal.js';

export interface Formatted {
  readonly text: string;
  readonly entities: MessageEntity[];
}

const TAGS: Record<string, MessageEntity['type']> = {
  b: 'bold',
  i: 'italic',
  u: 'underline',
  s: 'strikethrough',
  a: 'text_link',
  code: 'code',
  pre: 'pre',
  blockquote: 'blockquote',
  'tg-spoiler': 'spoiler',
};

const ESCAPES: Record<string, string> = { lt: '<', gt: '>', amp: '&', quot: '"' };

const unescaped = (markup: string): string => markup.replace(/&(lt|gt|amp|quot);/g, (_, name) => ESCAPES[name]);

/** Telegram finds a command anywhere, unless a letter, a digit or one of `_/<>` touches it, or it is in code. */
function withCommands({ text, entities }: Formatted): Formatted {
  const isCode = (at: number): boolean =>
    entities.some(({ type, offset, length }) => ['code', 'pre'].includes(type) && offset <= at && at < offset + length);
  const commands = [...text.matchAll(/(?<![\p{L}\d_/<>])\/\w{1,64}(?:@\w{3,32})?(?![\p{L}\d_/<>])/gu)]
    .filter(({ index }) => !isCode(index))
    .map((match): MessageEntity => ({ type: 'bot_command', offset: match.index, length: match[0].length }));
  return { text, entities: [...entities, ...commands].sort((a, b) => a.offset - b.offset || b.length - a.length) };
}

/** The text of a bot's message. Bad HTML is refused. */
export function parseMarkup(markup: string, mode: string | undefined): Formatted {
  if (mode !== 'HTML') return withCommands({ text: markup, entities: [] });
  const open: { tag: string; offset: number; url?: string }[] = [];
  const entities: MessageEntity[] = [];
  let text = '';
  for (const [piece, slash, tag, url] of markup.matchAll(/<(\/?)([\w-]+)(?: href="([^"]*)")?[^<>]*>|[^<]+|</g)) {
    if (!piece.startsWith('<')) text += unescaped(piece);
    else if (!Object.hasOwn(TAGS, tag)) throw badRequest(`can't parse entities: Unsupported start tag "${tag ?? ''}"`);
    else if (slash === '') open.push({ tag, offset: text.length, url: url && unescaped(url) });
    else {
      const start = open.pop();
      if (start?.tag !== tag) throw badRequest(`can't parse entities: Unmatched end tag "${tag}"`);
      const entity = { type: TAGS[tag], offset: start.offset, length: text.length - start.offset, url: start.url };
      if (entity.length > 0) entities.push(entity as MessageEntity);
    }
  }
  if (open.length > 0) throw badRequest(`can't parse entities: Can't find end tag for "${open[0].tag}"`);
  return withCommands({ text, entities });
}

/** What the Android app, the harshest, makes of typed text: any pair of `**` on a line becomes bold. */
export function asSentFromApp(typed: string): Formatted {
  const entities: MessageEntity[] = [];
  const text = typed.trim().replace(/\*\*(.+?)\*\*/g, (_, inner: string, at: number) => {
    entities.push({ type: 'bold', offset: at - 4 * entities.length, length: inner.length });
    return inner;
  });
  return withCommands({ text, entities });
}
