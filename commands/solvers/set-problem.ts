import { LIMITS } from '../../src/limits.js';
import { readCommandLine } from '../../src/notation/command-line.js';
import { attempt, Refusal } from '../../src/refusal.js';
import { messagesIn, type Understood } from '../../src/wording/outcome.js';
import { taskSolvers } from './task-solvers.js';
import { keyOf, problemsInWords, refusalOf } from './understanding.js';

export type SetProblem = Pick<Understood, 'message' | 'partial'>;

/** The command for a problem that is set to others, in words or not. Its author must settle any doubt. */
export function oneProblem(typed: string): SetProblem {
  const line = readCommandLine(typed);
  const isRead = typeof keyOf(typed) === 'string';
  // Others will read it, so words that the command passes over are left out.
  const hasWords = /(?<!\S)(?!(?:over|mod|method|common|multiple)\b)\p{L}{2,}\s/u.test(typed.slice(line?.start));
  const parts =
    isRead && !hasWords ? undefined : problemsInWords(taskSolvers, isRead ? typed.replace(/^\s*\//, '') : typed);
  if (parts === undefined) return { message: typed.trimStart().replace(/^\/?/, '/') };
  const [first] = parts;
  if (first.kind !== 'problem') throw refusalOf(first);
  const all = messagesIn({ parts });
  if (parts.length > 1) throw new Refusal('ambiguous', 'one-problem', {}, undefined, all.slice(0, LIMITS.readings));
  if (first.passed) throw new Refusal('syntax', 'unread-words', { words: first.passed }, undefined, all);
  const readings = [first.message, ...first.readings];
  if (readings.length > 1)
    throw new Refusal('ambiguous', 'doubtful', { readings: readings.join(' • ') }, undefined, readings);
  return { message: first.message, partial: first.partial };
}

/** The same, or nothing where the text is not plainly one problem that can be read. */
export function problemIfAny(text: string): SetProblem | undefined {
  const problem = attempt(() => oneProblem(text));
  return problem instanceof Refusal || keyOf(problem.message) instanceof Refusal ? undefined : problem;
}
