import type { Solution } from '../../../src/solution/solution.js';
import { blocksToText } from '../../../src/solution/text-view.js';
import {
  code,
  fitted,
  type Html,
  MAX_CAPTION,
  paragraphs,
  proseToHtml,
  shownLength,
} from '../../../src/telegram/html.js';

/** Telegram drops the formatting of a message past about 100 entities. */
const MAX_FORMULAS = 90;

/** The answer as text to copy: as many whole lines as fit. */
export function captionOf({ answer }: Solution): { caption: Html; isCut: boolean } {
  const parts = answer.map((block) => (block.kind === 'text' ? proseToHtml(block.text) : code(blocksToText([block]))));
  const { html, isCut } = fitted(parts, MAX_CAPTION);
  const isCrowded = html.markup.split('<code>').length > MAX_FORMULAS;
  return { caption: isCrowded ? { markup: html.markup.replace(/<\/?code>/g, '') } : html, isCut };
}

/** The caption under a line that must come first; whole lines at its end make room for that. */
export function underLine(first: Html | undefined, caption: Html): { caption: Html; isCut: boolean } {
  if (first === undefined) return { caption, isCut: false };
  // A line end inside a formula is no place to cut.
  const parts = caption.markup.split(/\n(?![^<]*<\/code>)/).map((markup) => ({ markup }));
  const { html, isCut } = fitted(parts, MAX_CAPTION - shownLength(first) - 2);
  return { caption: paragraphs(first, html), isCut };
}
