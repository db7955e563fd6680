import { shortened } from '../../../src/solution/prose.js';
import type { Translator } from '../../../src/solution/solver.js';
import { type Html, lines, withCode } from '../../../src/telegram/html.js';
import { openingOf, type StatedProblem } from '../../solvers/statements.js';
import { question } from './readings.js';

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
