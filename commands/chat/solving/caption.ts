import { shortened } from '../../../src/solution/prose.js';
import type { Solution } from '../../../src/solution/solution.js';
import type { Translator } from '../../../src/solution/solver.js';
import { blocksToText } from '../../../src/solution/text-view.js';
import {
  code,
  fitted,
  type Html,
  lines,
  MAX_CAPTION,
  paragraphs,
  proseToHtml,
  shownLength,
  withCode,
} from '../../../src/telegram/html.js';
import { openingOf, type StatedProblem } from '../../solvers/statements.js';
import { question } from './readings.js';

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

/** With more, little of a caption would be left for the answer. */
const MAX_OPENING_LINE = 320;

/** How words were understood. A command that is cut short can no longer be copied, but the picture has it whole. */
export function opening(stated: StatedProblem, t: Translator): Html {
  const cut = (text: string): string => shortened(text, MAX_OPENING_LINE);
  return lines(
    ...openingOf({ ...stated, message: cut(stated.message), short: stated.short && cut(stated.short) }, t).map(
      withCode,
    ),
  );
}

/** What comes before the answer to this very message, and so is no part of the page that all its spellings share. */
export function firstLines(
  message: string,
  readings: readonly string[],
  stated: StatedProblem | undefined,
  t: Translator,
): Html | undefined {
  const asked = question(message, readings, t);
  return stated ? lines(opening(stated, t), asked) : asked;
}
