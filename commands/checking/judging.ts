import { Domain } from '../../src/algebra/domain.js';
import type { CheckedLine, CheckedWorking, Judgement } from '../../src/checker/report.js';
import { translator } from '../../src/locales/translator.js';
import { parseSides } from '../../src/notation/statement.js';
import { toTex } from '../../src/notation/tex.js';
import { tokenize } from '../../src/notation/tokens.js';
import { Refusal } from '../../src/refusal.js';
import { escapeProse } from '../../src/solution/prose.js';
import type { Language } from '../../src/solution/solution.js';

/** Checks lines of working. `task` is a whole solver command; one that has no answer throws its `Refusal`. */
export function checkWorking(task: string | undefined, lines: readonly string[], language: Language): CheckedWorking {
  const t = translator(language);
  const checked = lines.map((line, k): CheckedLine => {
    try {
      const sides = parseSides(tokenize(line));
      const domain = new Domain(sides, { parameters: true });
      const holds = sides.every((side) => domain.ratio(side).equals(domain.ratio(sides[0])));
      const display = `$${sides.map(toTex).join(' = ')}$`;
      return { status: holds ? 'right' : 'wrong', number: k + 1, display, explanation: holds ? '' : t('check-differ') };
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      const explanation = escapeProse(t(`error-${error.reason}`, error.values));
      return { status: 'unreadable', number: k + 1, display: escapeProse(line), explanation };
    }
  });
  const fault = checked.find(({ status }) => status === 'wrong') ?? checked.find(({ status }) => status !== 'right');
  const verdict = fault?.status === 'wrong' ? 'wrong' : fault ? 'unreadable' : task ? 'unfinished' : 'right';
  const line = verdict === 'wrong' ? (fault?.number ?? null) : null;
  return { verdict, line, explanation: fault?.explanation ?? t('check-all-true'), lines: checked };
}

/** Judges a bare answer or a whole working. */
export function judgeAnswer(task: string, answer: string, language: Language): Judgement {
  const { verdict, explanation, slip } = checkWorking(task, answer.split('\n'), language);
  return { verdict, explanation, slip };
}

/** One line of plain text on how to type the answer to this task. */
export const answerFormat = (_task: string, language: Language): string => translator(language)('check-format');
