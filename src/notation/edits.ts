import type { Edit } from '../refusal.js';

/** A token, or any other stretch of the message. */
type Span = Pick<Edit, 'at' | 'end'>;

export const inserting = (text: string, at: number): Edit => ({ at, end: at, text });

/** Puts `text` in place of all from the first span to the last. */
export const replacing = (spans: readonly Span[], text: string): Edit => ({
  at: spans[0].at,
  end: spans[spans.length - 1].end,
  text,
});

export const bracketing = (spans: readonly Span[]): Edit[] => [
  inserting('(', spans[0].at),
  inserting(')', spans[spans.length - 1].end),
];
