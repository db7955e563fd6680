import { type CheckedWorking, MARKS } from '../../../../src/checker/report.js';
import { text } from '../../../../src/solution/blocks.js';
import type { Block, Step } from '../../../../src/solution/solution.js';
import { remarks, repeatsRemark, SIGNS } from '../blocks.js';

/** A step for each statement, so that the page numbers them as the verdict does. Words go under the step before. */
export function workingSteps({ lines }: CheckedWorking): { opening: Block[]; steps: Step[] } {
  const opening: Block[] = [];
  const steps: { text: string; blocks: Block[] }[] = [];
  for (const [k, line] of lines.entries()) {
    if (line.number !== undefined) {
      steps.push({ text: `${SIGNS[line.status]} ${line.display}`, blocks: remarks(line, repeatsRemark(lines, k)) });
    } else if (line.display !== '') (steps.at(-1)?.blocks ?? opening).push(text(line.display, 'muted'));
  }
  return { opening, steps };
}

/** The verdict, starting with its mark. */
export const verdictBlock = ({ verdict, explanation }: CheckedWorking, heading = ''): Block =>
  text([MARKS[verdict], heading, explanation].filter(Boolean).join(' '));
