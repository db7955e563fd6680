import type { Solver } from '../../src/solution/solver.js';

export const fractionsSolvers: readonly Solver[] = [];
