import type { Solver } from '../../src/solution/solver.js';
import { div } from './div.js';

export const divisionSolvers: readonly Solver[] = [div];
