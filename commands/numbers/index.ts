import type { Solver } from '../../src/solution/solver.js';

export const numbersSolvers: readonly Solver[] = [];
