import type { Solver } from '../../src/solution/solver.js';

export const coefficientsSolvers: readonly Solver[] = [];
