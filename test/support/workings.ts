import { expect, test } from 'vitest';
import { checkWorking } from '../../commands/solvers/checking/judging.js';
import { readSubmission } from '../../commands/solvers/checking/submission.js';

/** Lines are separated by ⏎; the first may be a task. */
export function check(working) {
  const { task, only, lines } = readSubmission(working.replaceAll('⏎', '\n'));
  return checkWorking(task, lines, 'en', 'check', only?.part);
}

const SIGNS = { right: '+', wrong: 'x', follows: '~', words: '.', unchecked: '?' };

/** The verdict, and a sign for each line: + right, x wrong, ~ follows, . words, ? not checked. */
const summary = ({ verdict, lines }) => `${verdict} ${lines.map(({ status }) => SIGNS[status]).join('')}`;

export const marks = (cases) =>
  test.each(cases)('%s', (working, expected) => expect(summary(check(working))).toBe(expected));
