import { checkLines } from '../../../src/checker/check-working.js';
import type { CheckedWorking, Judgement } from '../../../src/checker/report.js';
import type { Occasion } from '../../../src/checker/working/claims.js';
import { sayUnchecked } from '../../../src/checker/write-report.js';
import { translator } from '../../../src/locales/translator.js';
import type { Language } from '../../../src/solution/solution.js';
import { solveTask } from './solved-task.js';

/** Checks lines of working. `task` is a whole solver command; one that has no answer throws its `Refusal`. */
export function checkWorking(
  task: string | undefined,
  lines: readonly string[],
  language: Language,
  occasion: Occasion = 'check',
  onlyPart?: string,
): CheckedWorking {
  const t = translator(language);
  const solved = task === undefined ? undefined : solveTask(task, t, onlyPart);
  return { ...checkLines(lines, solved?.task, t, occasion), task: solved?.statement };
}

/** Whether a bare yes, no or digit is the whole answer, so that it can be guessed. */
export function isGuessable(task: string, language: Language): boolean {
  const solved = solveTask(task, translator(language)).task;
  if (solved.newMarker().format === 'yes-no') return true;
  const digits = new Set(JSON.stringify(solved.answer).match(/(?<=[":])-?\d(?=[",}])/g));
  return [...digits].some((digit) => checkWorking(task, [digit], language).verdict === 'right');
}

/** Grades the final answer of an attempt, which may come with its working. */
export function judgeAnswer(task: string, answer: string, language: Language): Judgement {
  const t = translator(language);
  const report = checkWorking(task, answer.split(/\r\n?|\n/), language, 'quiz');
  const { verdict, explanation, slip, line } = report;
  const isGuess = !report.hasWitness && isGuessable(task, language);
  if (!report.isAnswerRight) return { verdict, explanation, slip, isGuess };
  const remark = line === null ? sayUnchecked(report, t) : `${t('check-wrong-working', { line })} ${explanation}`;
  return { verdict: 'right', explanation: `${t('check-solved')} ${remark}`.trim(), isGuess };
}

/** One line of plain text on how to type the answer to this task. */
export function answerFormat(task: string, language: Language): string {
  const t = translator(language);
  return t(`check-format-${solveTask(task, t).task.newMarker().format}`);
}
