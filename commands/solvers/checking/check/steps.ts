import { type CheckedWorking, MARKS } from '../../../../src/checker/report.js';
import { sayUnchecked } from '../../../../src/checker/write-report.js';
import { text } from '../../../../src/solution/blocks.js';
import type { Block, Step } from '../../../../src/solution/solution.js';
import type { Translator } from '../../../../src/solution/solver.js';
import { remarks, repeatsRemark, SIGNS } from '../blocks.js';

/** A step for each statement, so that the page numbers them as the verdict does. Words go under the step before. */
export function workingSteps({ lines }: CheckedWorking): { opening: Block[]; steps: Step[] } {
  const opening: Block[] = [];
  const steps: { text: string; blocks: Block[] }[] = [];
  for (const [k, line] of lines.entries()) {
    if (line.number !== undefined) {
      const blocks = [...remarks(line, repeatsRemark(lines, k)), ...(line.proof ?? [])];
      steps.push({ text: `${SIGNS[line.status]} ${line.display}`, blocks });
    } else if (line.display !== '') (steps.at(-1)?.blocks ?? opening).push(text(line.display, 'muted'));
  }
  return { opening, steps };
}

/** The verdict, starting with its mark; then the answer's own, where that differs, and what was not checked. */
export function verdictBlocks(report: CheckedWorking, t: Translator): Block[] {
  const { verdict, explanation, line, isAnswerRight } = report;
  const heading = line === null ? '' : t('check-wrong-line', { line });
  const verdicts = [[MARKS[verdict], heading, explanation].filter(Boolean).join(' ')];
  if (verdict === 'wrong' && isAnswerRight) verdicts.push(t('check-answer-alone'));
  return [...verdicts, sayUnchecked(report, t)].filter(Boolean).map((sentence) => text(sentence));
}
