import type { Solver } from '../src/solution/solver.js';
import { checkingSolvers } from './checking/index.js';
import { TASK_SOLVERS } from './task-solvers.js';

/** Every solver command, in the order of the menu. */
export const SOLVERS: readonly Solver[] = [...TASK_SOLVERS, ...checkingSolvers];
