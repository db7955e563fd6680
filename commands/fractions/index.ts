import type { Solver } from '../../src/solution/solver.js';
import { interp } from './interp.js';

export const fractionsSolvers: readonly Solver[] = [interp];
