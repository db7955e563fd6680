import type { Solver } from '../../src/solution/solver.js';

export const locationSolvers: readonly Solver[] = [];
