import { type CheckedLine, type CheckedWorking, type LineStatus, MARKS } from '../../../src/checker/report.js';
import { text } from '../../../src/solution/blocks.js';
import { escapeProse } from '../../../src/solution/prose.js';
import type { Block, Step, Tone } from '../../../src/solution/solution.js';

const SIGNS: Readonly<Record<LineStatus, string>> = {
  right: '✅',
  wrong: '❌',
  follows: '🟡',
  unreadable: '(?)',
  words: '',
};
const TONES: Readonly<Record<LineStatus, Tone>> = {
  right: 'normal',
  wrong: 'wrong',
  follows: 'muted',
  unreadable: 'muted',
  words: 'muted',
};

function remarks({ status, explanation }: CheckedLine, isRepeated: boolean): Block[] {
  return explanation === '' || isRepeated ? [] : [text(explanation, status === 'wrong' ? 'wrong' : 'muted')];
}

/** That a line only follows from a slip is said once. */
const repeatsRemark = (lines: readonly CheckedLine[], k: number): boolean =>
  lines[k].status === 'follows' && lines.slice(0, k).some(({ status }) => status === 'follows');

/** The lines with their numbers and marks, and why under each that is wrong. `authors[k]` wrote line k. */
export function workingBlocks({ lines }: CheckedWorking, authors: readonly (string | undefined)[] = []): Block[] {
  return lines.flatMap((line, k) => {
    if (line.display === '') return [];
    const [author, before] = [authors[k], authors[k - 1]];
    const heading = author !== undefined && author !== before ? [text(escapeProse(author), 'accent')] : [];
    const lead = line.number === undefined ? '' : `${line.number}. ${SIGNS[line.status]} `;
    return [...heading, text(lead + line.display, TONES[line.status]), ...remarks(line, repeatsRemark(lines, k))];
  });
}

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
