import { checkLines } from '../../../src/checker/check-working.js';
import type { CheckedWorking, Judgement } from '../../../src/checker/report.js';
import { translator } from '../../../src/locales/translator.js';
import type { Language } from '../../../src/solution/solution.js';
import { solveTask } from './solved-task.js';

/** Checks lines of working. `task` is a whole solver command; one that has no answer throws its `Refusal`. */
export function checkWorking(
  task: string | undefined,
  lines: readonly string[],
  language: Language,
  { isGrowing = false } = {},
): CheckedWorking {
  const t = translator(language);
  const solved = task === undefined ? undefined : solveTask(task, t);
  return { ...checkLines(lines, solved?.task, t, isGrowing), task: solved?.statement };
}

/** Judges a bare answer or a whole working. */
export function judgeAnswer(task: string, answer: string, language: Language): Judgement {
  const { verdict, explanation, slip, isGuess } = checkWorking(task, answer.split(/\r\n?|\n/), language);
  return { verdict, explanation, slip, isGuess };
}

/** One line of plain text on how to type the answer to this task. */
export function answerFormat(task: string, language: Language): string {
  const t = translator(language);
  return t(`check-format-${solveTask(task, t).task.newMarker().format}`);
}
