import type { Solver } from '../../src/solution/solver.js';
import { roots } from './roots.js';

export const rootsSolvers: readonly Solver[] = [roots];
