import { translator } from '../../src/locales/translator.js';
import { Catalogue } from '../../src/solution/catalogue.js';
import { solve } from '../../src/solution/compose.js';
import { explain, type Failure } from '../../src/solution/failure.js';
import type { Language, Solution } from '../../src/solution/solution.js';
import type { Solver } from '../../src/solution/solver.js';
import { check } from './checking/check/check.js';
import { taskSolvers } from './task-solvers.js';

/** Every solver command, in the order of the menu. */
export const catalogue = new Catalogue<Solver>([...taskSolvers.solvers, check]);

/** The solution of a whole message such as `/div x^3-1; x-1`. Throws a `Refusal` for bad input. */
export const solveMessage = (message: string, language: Language): Solution =>
  solve(catalogue.read(message), translator(language));

/** Words for whatever was thrown while working on a message. */
export function failureOf(error: unknown, message: string, language: Language): Failure {
  return explain(error, message, catalogue.callIn(message)?.solver, translator(language));
}
