import { drawPage, layOutPages } from '../../../../render/pages.js';
import type { CheckedWorking } from '../../../../src/checker/report.js';
import { LIMITS } from '../../../../src/limits.js';
import { translator } from '../../../../src/locales/translator.js';
import { Refusal } from '../../../../src/refusal.js';
import { step, text } from '../../../../src/solution/blocks.js';
import { compose } from '../../../../src/solution/compose.js';
import type { Solution } from '../../../../src/solution/solution.js';
import type { Submission, Translator } from '../../../../src/solution/solver.js';
import { blocksToText, proseToText } from '../../../../src/solution/text-view.js';
import type { RoutineInput } from '../../../../src/telegram/work.js';
import { solveMessage } from '../../../solvers/catalogue.js';
import { checkWorking } from '../../../solvers/checking/judging.js';
import { linesAsText } from '../fallback.js';
import { type Findings, NO_MISTAKE } from './review.js';

/** The message is the same submission as a `/check` command. */
type ReviewInput = RoutineInput & Submission;

/** The lines with their numbers, and nothing that tells the right from the wrong. */
function hiddenPage({ task = [], lines }: CheckedWorking, t: Translator): Solution {
  const numbered = lines
    .filter(({ display }) => display !== '')
    .map(({ number, display }) => (number === undefined ? text(display, 'muted') : text(`${number}. ${display}`)));
  return compose(t('review-title'), { problem: task, steps: [step('', ...numbered)] }, t);
}

/** Refuses, as `/check` would, a solution that has no verdict. */
export function examineReview({ message, language, task, only, lines }: ReviewInput): Findings {
  const revealed = solveMessage(message, language);
  const report = checkWorking(task, lines, language, 'check', only?.part);
  const lineCount = report.lines.filter(({ number }) => number !== undefined).length;
  if (lineCount > LIMITS.reviewedLines) throw new Refusal('limit', 'check-lines', { limit: LIMITS.reviewedLines });
  // Whoever votes for a line that is not checked may be right.
  const first = report.lines.find(
    ({ status, isSentence }) => status === 'wrong' || (status === 'unchecked' && !isSentence),
  );
  if (first?.status === 'unchecked')
    throw new Refusal('syntax', 'check-unreadable', { line: first.number ?? 0, cause: proseToText(first.explanation) });
  const hidden = hiddenPage(report, translator(language));
  return {
    lineCount,
    rightChoice: report.line ?? NO_MISTAKE,
    verdict: blocksToText(revealed.answer),
    pageCounts: { hidden: layOutPages(hidden).length, revealed: layOutPages(revealed).length },
  };
}

export async function drawReview(
  input: ReviewInput & { isRevealed: boolean; page: number },
): Promise<{ png: Uint8Array; asText: string }> {
  const { message, language, task, lines, isRevealed, page } = input;
  const hidden = hiddenPage(checkWorking(task, lines, language), translator(language));
  const pages = layOutPages(isRevealed ? solveMessage(message, language) : hidden);
  const { png } = await drawPage(pages[Math.min(page, pages.length - 1)]);
  return { png, asText: linesAsText(hidden) };
}
