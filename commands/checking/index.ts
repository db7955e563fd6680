import type { Solver } from '../../src/solution/solver.js';
import { check } from './check.js';

export const checkingSolvers: readonly Solver[] = [check];
