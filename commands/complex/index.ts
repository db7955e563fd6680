import type { Solver } from '../../src/solution/solver.js';
import { complex } from './complex.js';
import { minpoly } from './minpoly.js';
import { nthroot } from './nthroot.js';
import { rationalize } from './rationalize.js';

export const complexSolvers: readonly Solver[] = [complex, nthroot, minpoly, rationalize];
