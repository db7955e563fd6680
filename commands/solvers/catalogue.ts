import { translator } from '../../src/locales/translator.js';
import type { Input } from '../../src/notation/input.js';
import { attempt, messageOf, Refusal } from '../../src/refusal.js';
import { Catalogue, type Request } from '../../src/solution/catalogue.js';
import { solve } from '../../src/solution/compose.js';
import { explain, type Failure } from '../../src/solution/failure.js';
import { otherReadings, refuseDoubtful } from '../../src/solution/readings.js';
import type { Language, Solution } from '../../src/solution/solution.js';
import type { Submission } from '../../src/solution/solver.js';
import type { WordedSolver } from '../../src/wording/ask.js';
import { check } from './checking/check/check.js';
import { submissionMessage } from './checking/submission.js';
import { taskSolvers } from './task-solvers.js';

/** A working gets no verdict until its task has one reading. */
function readWorking(input: Input): Submission {
  const submission = check.read(input);
  const { task } = submission;
  const refusal = task === undefined ? undefined : attempt(() => refuseDoubtful(taskSolvers, task));
  if (task === undefined || !(refusal instanceof Refusal) || refusal.code === 'limit') return submission;
  const tasks = refusal.reason === 'doubtful' ? refusal.readings : otherReadings(taskSolvers, task);
  if (tasks.length === 0) return submission;
  const withTask = (meant: string): string =>
    input.message.includes(task)
      ? input.message.replace(task, () => meant)
      : submissionMessage(check, { task: meant, lines: submission.lines });
  const readings = tasks.map((meant) => withTask(messageOf(meant, task)));
  throw new Refusal(refusal.code, refusal.reason, refusal.values, undefined, readings);
}

/** Every solver command, in the order of the menu. */
export const catalogue = new Catalogue<WordedSolver>([...taskSolvers.solvers, { ...check, read: readWorking }]);

/** The solution of a whole message such as `/div x^3-1; x-1`. Throws a `Refusal` for bad input. */
export const solveMessage = (message: string, language: Language): Solution =>
  solve(catalogue.read(message), translator(language));

/** The whole messages that the sender of this one may have meant instead. `request` saves reading it again. */
export const readingsOf = (message: string, request?: Request): string[] => otherReadings(catalogue, message, request);

/** Words for whatever was thrown while working on a message, and what else the message may mean. */
export function failureOf(error: unknown, message: string, language: Language): Failure {
  const solver = catalogue.callIn(message)?.solver;
  const failure = explain(error, message, solver, translator(language));
  const isSettled = solver?.takesWorking || (error instanceof Refusal && error.reason === 'doubtful');
  if (isSettled || solver === undefined || ['limit', 'internal'].includes(failure.code)) return failure;
  // Where no reading can be solved, those of an ambiguous refusal still lead on to the next mistake.
  const readings = readingsOf(message);
  return readings.length > 0 ? { ...failure, readings } : failure;
}
