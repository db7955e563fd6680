import type { Solver } from '../../src/solution/solver.js';
import { bounds } from './bounds.js';
import { sturm } from './sturm.js';

export const locationSolvers: readonly Solver[] = [bounds, sturm];
