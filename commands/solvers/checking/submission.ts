import { readCommandLine } from '../../../src/notation/command-line.js';
import { attempt, Refusal } from '../../../src/refusal.js';
import type { Solver, Submission } from '../../../src/solution/solver.js';
import { taskSolvers } from '../task-solvers.js';

/** Without a slash, `gcd(f, g) = 1` and “Корни: 1, 2” are lines of working. */
function isTaskLine(line: string): boolean {
  const command = readCommandLine(line);
  if (command?.hasSlash) return true;
  const rest = line.slice(command?.start);
  const isCall = taskSolvers.callIn(line) !== undefined && /^\s+[^\s:=—–]/.test(rest) && !/[=≡]|\p{L}{5}/u.test(rest);
  return isCall && !(attempt(() => taskSolvers.read(line)) instanceof Refusal);
}

/** Splits what follows `/check` into its task, if the first line is a command, and the lines of working. */
export function readSubmission(typed: string): Submission {
  const lines = typed
    .split(/\r\n?|[\n\u2028\u2029]|\\\\/)
    .map((line) => line.trim())
    .filter((line) => line !== '');
  return lines.length > 0 && isTaskLine(lines[0]) ? { task: lines[0], lines: lines.slice(1) } : { lines };
}

/** The whole message that gives a submission to a solver that takes a working. */
export const submissionMessage = ({ name }: Solver, { task, lines }: Submission): string =>
  [`/${name} ${task ?? ''}`, ...lines].join('\n');
