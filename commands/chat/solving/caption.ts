import type { Solution } from '../../../src/solution/solution.js';
import { blocksToText } from '../../../src/solution/text-view.js';
import { code, fitted, type Html, MAX_CAPTION, proseToHtml } from '../../../src/telegram/html.js';

/** Telegram drops the formatting of a message past about 100 entities. */
const MAX_FORMULAS = 90;

/** The answer as text to copy: as many whole lines as fit. */
export function captionOf({ answer }: Solution): { caption: Html; isCut: boolean } {
  const parts = answer.map((block) => (block.kind === 'text' ? proseToHtml(block.text) : code(blocksToText([block]))));
  const { html, isCut } = fitted(parts, MAX_CAPTION);
  const isCrowded = html.markup.split('<code>').length > MAX_FORMULAS;
  return { caption: isCrowded ? { markup: html.markup.replace(/<\/?code>/g, '') } : html, isCut };
}
