import { z } from 'zod';
import { LANGUAGES } from '../../../src/locales/translator.js';
import type { Translator } from '../../../src/solution/solver.js';
import { Button, inRows, type Keyboard, pageTurners, SMALL_NUMBER } from '../../../src/telegram/button.js';
import { catalogue } from '../../solvers/catalogue.js';
import type { Problem } from './problems.js';
import type { Summary } from './routines.js';

const language = z.enum(LANGUAGES);

/** Each carries a problem's text token, the language of its page and a method, which is empty for the usual one. */
export const pageButton = new Button('page', z.tuple([z.string(), language, z.string(), SMALL_NUMBER]));
export const textButton = new Button('text', z.tuple([z.string(), language, z.string()]));

/** Solves, in a message of its own, the problem that a token stands for. */
export const solveButton = new Button('solve', z.tuple([z.string()]));

/** Gives a bare formula to a command. */
export const applyButton = new Button('apply', z.tuple([z.string(), z.string()]));

/** Solves a command's example. */
export const exampleButton = new Button('example', z.tuple([z.string(), SMALL_NUMBER]));

/** Asks for a practice problem on a topic. */
export const similarButton = new Button('similar', z.tuple([z.string()]));

export function answerKeyboard(problem: Problem, summary: Summary, page: number, t: Translator): Keyboard {
  const { textToken: token, command, method = '' } = problem;
  const others = summary.methods
    .slice(1)
    .map((other) => pageButton.labelled(t(`${command}-method-${other}`), token, t.language, other, 0));
  return [
    pageTurners(page, summary.pageCount, t, (label, to) => pageButton.labelled(label, token, t.language, method, to)),
    ...inRows(others, others.some(({ text }) => text.length > 18) ? 1 : 2),
    summary.isCut ? [textButton.labelled(t('answer-as-text'), token, t.language, method)] : [],
    problem.task ? [solveButton.labelled(t('answer-show-solution'), problem.task.textToken)] : [],
    catalogue.named(command)?.practice ? [similarButton.labelled(t('answer-similar'), command)] : [],
  ];
}
