import type { Solver } from '../../src/solution/solver.js';

export const rootsSolvers: readonly Solver[] = [];
