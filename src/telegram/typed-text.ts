import type { Message, MessageEntity } from 'grammy/types';

interface Span {
  readonly start: number;
  readonly end: number;
}

const ENDS_OPERAND = /[\da-zA-Zа-яА-Яα-ω)\]}]\s*$/;
const STARTS_EXPONENT = /^\s*(?:[-−+]?\d|[({]|[a-z](?![a-z]))/i;
const ENDS_WORD = /(?:[а-яё]{2,}|\b(?:mod|over|and|by)|\sи)\s*$/i;

/** Telegram cuts bold into pieces around whatever else it finds inside, such as the "command" in `(x+1)/2`. */
function boldSpans(entities: readonly MessageEntity[]): Span[] {
  const spans: Span[] = [];
  for (const { offset, length } of entities.filter(({ type }) => type === 'bold').sort((a, b) => a.offset - b.offset)) {
    const start = spans.at(-1)?.end === offset ? (spans.pop() as Span).start : offset;
    spans.push({ start, end: offset + length });
  }
  return spans;
}

/** Some apps read `[x+1](x-2)` as a link. */
function factorInLink(url: string): string | undefined {
  const target = url.replace(/^https?:\/\/|\/$/g, '').replace(/%[2-7][\da-f]/gi, decodeURIComponent);
  return /^[\w+\-*/^., ]+$/.test(target) && !/\.[a-z]{2}/i.test(target) ? target : undefined;
}

/**
 * A message as it was typed. Apps turn `x**2+x**3` into `x2+x3` with a bold middle; the stars go back where both
 * ends of the bold lie between two operands, which deliberate bold does not.
 */
export function typedText(message: Message): string {
  const text = message.text ?? message.caption ?? '';
  const entities = message.entities ?? message.caption_entities ?? [];
  const commandEnd = /^\s*(?:\/\S+|\p{L}{3,}(?=\s))?/u.exec(text)?.[0].length ?? 0;
  const isPower = (at: number): boolean => {
    const before = text.slice(Math.max(commandEnd, at - 20), at);
    return ENDS_OPERAND.test(before) && !ENDS_WORD.test(before) && STARTS_EXPONENT.test(text.slice(at));
  };
  const staysOnLine = (at: number): boolean => !/\n\s*$/.test(text.slice(0, at)) && !/^\s*\n/.test(text.slice(at));

  const insertions: [at: number, marks: string][] = [];
  for (const { start, end } of boldSpans(entities)) {
    if ([start, end].every((at) => isPower(at) && staysOnLine(at))) insertions.push([start, '**'], [end, '**']);
  }
  for (const entity of entities) {
    const factor = entity.type === 'text_link' ? factorInLink(entity.url) : undefined;
    if (factor !== undefined) insertions.push([entity.offset, '['], [entity.offset + entity.length, `](${factor})`]);
  }
  return insertions
    .sort(([a], [b]) => b - a)
    .reduce((whole, [at, marks]) => whole.slice(0, at) + marks + whole.slice(at), text);
}

/** In a forum, a message that replies to nothing still names the message that opened its topic. */
export const repliedTo = (message: Message | undefined): Message | undefined =>
  message?.reply_to_message?.forum_topic_created ? undefined : message?.reply_to_message;
