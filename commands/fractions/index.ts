import type { Solver } from '../../src/solution/solver.js';
import { interp } from './interp.js';
import { partfrac } from './partfrac.js';
import { sum } from './sum.js';

export const fractionsSolvers: readonly Solver[] = [partfrac, interp, sum];
