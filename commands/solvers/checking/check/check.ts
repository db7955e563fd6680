import type { CheckedWorking } from '../../../../src/checker/report.js';
import { uncheckedIn } from '../../../../src/checker/write-report.js';
import { Refusal } from '../../../../src/refusal.js';
import type { Submission } from '../../../../src/solution/solver.js';
import { proseToText } from '../../../../src/solution/text-view.js';
import type { WordedSolver } from '../../../../src/wording/ask.js';
import { checkWorking } from '../judging.js';
import { readSubmission, submissionMessage } from '../submission.js';
import { verdictBlocks, workingSteps } from './steps.js';
import { wording } from './wording.js';

/** What could not be read gets no verdict. */
function refusalOf({ lines, explanation, obstacle, readings = [] }: CheckedWorking, task?: string): Refusal {
  const cause = proseToText(explanation);
  if (obstacle === undefined) return new Refusal('syntax', 'check-nothing', { cause });
  const { code = 'syntax', number = 0 } = lines[obstacle];
  const messages = readings.map((reading) => submissionMessage(check, { task, lines: reading }));
  return new Refusal(code, 'check-unreadable', { line: number, cause }, undefined, messages);
}

/** A place in the task is no place in the whole message. */
function withoutPlace<T>(work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw error instanceof Refusal ? new Refusal(error.code, error.reason, error.values) : error;
  }
}

export const check: WordedSolver<Submission> = {
  name: 'check',
  aliases: ['verify', 'проверь', 'проверка', 'проверить'],
  subject: 'checking',
  modular: true,
  takesWorking: true,
  wording,
  examples: [
    '/check (x+1)(x-2) = x^2 - 2x + x - 2 = x^2 + x - 2',
    '/check\nx^3 = 4x\nx^2 = 4\nx = ±2',
    '/check /div x^3-2x+5; x-2\nq = x^2+2x+2\nr = 9',
    '/check /factor x^4-1\n(x^2-1)(x^2+1)',
    '/check 7 | 3^(2n+1)+2^(n+2)',
  ],
  suits: { equation: 5 },

  read({ message, start }) {
    const submission = readSubmission(message.slice(start));
    if (submission.lines.length === 0)
      throw new Refusal('syntax', submission.task ? 'check-no-working' : 'no-arguments', {}, message.length);
    return submission;
  },

  solve({ task, only, lines }, { t }) {
    const report = withoutPlace(() => checkWorking(task, lines, t.language, 'check', only?.part));
    const { verdict, line, unfinishedLine, slip } = report;
    if (verdict === 'unreadable') throw refusalOf(report, task);
    const { opening, steps } = workingSteps(report);
    return {
      problem: [...(report.task ?? []), ...opening],
      steps,
      answer: verdictBlocks(report, t),
      verification: [],
      data: {
        correct: verdict === 'right',
        line: line ?? unfinishedLine ?? null,
        unfinished: verdict === 'unfinished' || undefined,
        unchecked: task === undefined ? undefined : uncheckedIn(report),
        slip,
      },
    };
  },
};
