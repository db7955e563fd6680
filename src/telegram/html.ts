import { texToText } from '../notation/tex-to-text.js';
import { splitProse } from '../solution/prose.js';
import type { Prose } from '../solution/solution.js';

/** Telegram's HTML. A bare string is always text, so nothing a user typed can become markup. */
export interface Html {
  readonly markup: string;
}

export type Content = Html | string | number;

export const MAX_TEXT = 4096;
export const MAX_CAPTION = 1024;

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

export const markupOf = (content: Content): string =>
  typeof content === 'object' ? content.markup : String(content).replace(/[&<>"]/g, (sign) => ENTITIES[sign]);

export function html(parts: TemplateStringsArray, ...values: Content[]): Html {
  return { markup: parts.map((part, k) => (k === 0 ? '' : markupOf(values[k - 1])) + part).join('') };
}

export const bold = (content: Content): Html => html`<b>${content}</b>`;

/** A tap copies it. */
export const code = (text: string): Html => html`<code>${text}</code>`;

type Optional = Content | false | undefined;

function joined(parts: readonly Optional[], separator: string): Html {
  const present = parts.filter((part) => part !== false && part !== undefined).map(markupOf);
  return { markup: present.filter((markup) => markup !== '').join(separator) };
}

export const lines = (...parts: Optional[]): Html => joined(parts, '\n');
export const paragraphs = (...parts: Optional[]): Html => joined(parts, '\n\n');

/** Words stay words; formulas become text to copy. */
export const proseToHtml = (prose: Prose): Html =>
  joined(
    splitProse(prose).map((run) => (run.isFormula ? code(texToText(run.text)) : run.text)),
    '',
  );

/** A sentence in which `backticks` mark what is to be copied. */
export const withCode = (sentence: string): Html =>
  joined(
    sentence.split('`').map((part, k) => (k % 2 === 1 ? code(part) : part)),
    '',
  );

/** The length that Telegram's limits count. */
export const shownLength = (content: Content): number =>
  markupOf(content)
    .replace(/<[^>]*>/g, '')
    .replace(/&\w+;/g, '&').length;

/** As many whole lines as fit, and an ellipsis for the rest. */
export function fitted(parts: readonly Content[], limit: number): { html: Html; isCut: boolean } {
  const whole = lines(...parts);
  if (shownLength(whole) <= limit) return { html: whole, isCut: false };
  let room = limit - 1;
  const kept = parts.filter((part) => {
    room -= shownLength(part) + 1;
    return room >= 0;
  });
  return { html: lines(...kept, '…'), isCut: true };
}
