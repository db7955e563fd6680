import { translator } from '../../src/locales/translator.js';
import { Refusal } from '../../src/refusal.js';
import { Catalogue } from '../../src/solution/catalogue.js';
import { solve } from '../../src/solution/compose.js';
import { explain, type Failure } from '../../src/solution/failure.js';
import { otherReadings } from '../../src/solution/readings.js';
import type { Language, Solution } from '../../src/solution/solution.js';
import type { Solver } from '../../src/solution/solver.js';
import { check } from './checking/check/check.js';
import { taskSolvers } from './task-solvers.js';

/** Every solver command, in the order of the menu. */
export const catalogue = new Catalogue<Solver>([...taskSolvers.solvers, check]);

/** The solution of a whole message such as `/div x^3-1; x-1`. Throws a `Refusal` for bad input. */
export const solveMessage = (message: string, language: Language): Solution =>
  solve(catalogue.read(message), translator(language));

/** The whole messages that the sender of this one may have meant instead. */
export const readingsOf = (message: string): string[] => otherReadings(catalogue, message);

/** Words for whatever was thrown while working on a message, and what else the message may mean. */
export function failureOf(error: unknown, message: string, language: Language): Failure {
  const solver = catalogue.callIn(message)?.solver;
  const failure = explain(error, message, solver, translator(language));
  const isSettled = error instanceof Refusal && error.reason === 'doubtful';
  if (isSettled || solver === undefined || solver.takesWorking || ['limit', 'internal'].includes(failure.code))
    return failure;
  const readings = readingsOf(message);
  // The readings that an ambiguous refusal names lead on to the next mistake, if the message has one.
  if (readings.length === 0) return failure.code === 'ambiguous' ? failure : { ...failure, readings: undefined };
  return { ...failure, readings };
}
