import type { Solver } from '../../src/solution/solver.js';

export const checkingSolvers: readonly Solver[] = [];
