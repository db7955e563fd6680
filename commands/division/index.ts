import type { Solver } from '../../src/solution/solver.js';
import { bezout } from './bezout.js';
import { div } from './div.js';
import { gcd } from './gcd.js';
import { lcm } from './lcm.js';

export const divisionSolvers: readonly Solver[] = [div, gcd, lcm, bezout];
