import { readCommandLine } from '../../../src/notation/command-line.js';
import { attempt, Refusal } from '../../../src/refusal.js';
import type { Solver, Submission } from '../../../src/solution/solver.js';
import { isRequest } from '../../../src/wording/mood.js';
import { problemIfAny, type SetProblem } from '../set-problem.js';
import { taskSolvers } from '../task-solvers.js';

/** Without a slash, `gcd(f, g) = 1` and “Корни: 1, 2” are lines of working. */
function isTaskLine(line: string): boolean {
  const command = readCommandLine(line);
  if (command?.hasSlash) return true;
  const rest = line.slice(command?.start);
  const isCall = taskSolvers.callIn(line) !== undefined && /^\s+[^\s:=—–]/.test(rest) && !/[=≡]|\p{L}{5}/u.test(rest);
  return isCall && !(attempt(() => taskSolvers.read(line)) instanceof Refusal);
}

/** «Разделим», "so the derivative is 2x" and any equality belong to a working. */
const TELLING = /[=≡]|\b(?:is|are|we|let|so)\b|рав[не]|[еёи]м(?!\p{L})/iu;

function taskIn([line, ...working]: readonly string[], hasTask: boolean): Omit<Submission, 'lines'> {
  if (isTaskLine(line)) {
    const problem = attempt(() => taskSolvers.read(line)) instanceof Refusal ? problemIfAny(line) : undefined;
    return problem ? setBy(line, problem) : { task: line };
  }
  const mayBeTask =
    !hasTask &&
    /\p{L}{3}/u.test(line) &&
    (isRequest(line) || (working.length > 0 && /\p{L}{2} \p{L}{2}/u.test(line) && !TELLING.test(line)));
  const problem = mayBeTask ? problemIfAny(line) : undefined;
  // The value at 1 + √2 is found by lines in which x is that number, and the task's x is not.
  const standsForPoint =
    /;.*(?:√|sqrt|i)/.test(problem?.message ?? '') && working.some((one) => /[xх](?!\p{L})/u.test(one));
  const isFollowed = problem?.partial === undefined || (problem.partial !== true && !standsForPoint);
  return problem && isFollowed ? setBy(line, problem) : {};
}

const setBy = (words: string, { message, partial }: SetProblem): Omit<Submission, 'lines'> =>
  typeof partial === 'string' ? { task: message, only: { part: partial, words } } : { task: message };

/**
 * Splits what follows `/check` into its task, if the first line is one, and the lines of working. Where it `hasTask`
 * from elsewhere, only a command takes its place.
 */
export function readSubmission(typed: string, hasTask = false): Submission {
  const lines = typed
    .split(/\r\n?|[\n\u2028\u2029]|\\\\/)
    .map((line) => line.trim())
    .filter((line) => line !== '');
  const set = lines.length > 0 ? taskIn(lines, hasTask) : {};
  return set.task === undefined ? { lines } : { ...set, lines: lines.slice(1) };
}

/** The whole message that gives a submission to a solver that takes a working. */
export const submissionMessage = ({ name }: Solver, { task, only, lines }: Submission): string =>
  [`/${name} ${only?.words ?? task ?? ''}`, ...lines].join('\n');
