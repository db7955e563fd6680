import type { CheckedLine, CheckedWorking, LineStatus } from '../../../src/checker/report.js';
import { text } from '../../../src/solution/blocks.js';
import { escapeProse } from '../../../src/solution/prose.js';
import type { Block, Tone } from '../../../src/solution/solution.js';

export const SIGNS: Readonly<Record<LineStatus, string>> = {
  right: '✅',
  wrong: '❌',
  follows: '🟡',
  unchecked: '(?)',
  words: '',
};
const TONES: Readonly<Record<LineStatus, Tone>> = {
  right: 'normal',
  wrong: 'wrong',
  follows: 'muted',
  unchecked: 'muted',
  words: 'muted',
};

export function remarks({ status, explanation }: CheckedLine, isRepeated: boolean): Block[] {
  return explanation === '' || isRepeated ? [] : [text(explanation, status === 'wrong' ? 'wrong' : 'muted')];
}

/** That a line only follows from a slip is said once. */
export const repeatsRemark = (lines: readonly CheckedLine[], k: number): boolean =>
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
