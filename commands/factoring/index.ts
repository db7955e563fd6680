import type { Solver } from '../../src/solution/solver.js';

export const factoringSolvers: readonly Solver[] = [];
