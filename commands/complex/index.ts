import type { Solver } from '../../src/solution/solver.js';

export const complexSolvers: readonly Solver[] = [];
