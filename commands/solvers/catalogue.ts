import { translator } from '../../src/locales/translator.js';
import { Refusal } from '../../src/refusal.js';
import { Catalogue } from '../../src/solution/catalogue.js';
import { solve } from '../../src/solution/compose.js';
import { explain, type Failure } from '../../src/solution/failure.js';
import { otherReadings } from '../../src/solution/readings.js';
import type { Language, Solution } from '../../src/solution/solution.js';
import type { Solver } from '../../src/solution/solver.js';
import { check } from './checking/check/check.js';
import { readSubmission } from './checking/submission.js';
import { taskSolvers } from './task-solvers.js';

/** Every solver command, in the order of the menu. */
export const catalogue = new Catalogue<Solver>([...taskSolvers.solvers, check]);

/** The solution of a whole message such as `/div x^3-1; x-1`. Throws a `Refusal` for bad input. */
export const solveMessage = (message: string, language: Language): Solution =>
  solve(catalogue.read(message), translator(language));

/** The whole messages that the sender of this one may have meant instead. In a working, only the task is questioned. */
export function readingsOf(message: string): string[] {
  const call = catalogue.callIn(message);
  if (!call?.solver.takesWorking) return otherReadings(catalogue, message);
  const { task } = readSubmission(message.slice(call.start));
  return task === undefined
    ? []
    : otherReadings(taskSolvers, task).map((reading) => message.replace(task, () => reading));
}

/** Words for whatever was thrown while working on a message, and what else the message may mean. */
export function failureOf(error: unknown, message: string, language: Language): Failure {
  const solver = catalogue.callIn(message)?.solver;
  const failure = explain(error, message, solver, translator(language));
  const isSettled =
    error instanceof Refusal && (error.reason === 'doubtful' || (solver?.takesWorking && failure.readings));
  if (isSettled || solver === undefined || ['limit', 'internal'].includes(failure.code)) return failure;
  // Where no reading can be solved, those of an ambiguous refusal still lead on to the next mistake.
  const readings = readingsOf(message);
  return readings.length > 0 ? { ...failure, readings } : failure;
}
