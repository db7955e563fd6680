import type { Solver } from '../../src/solution/solver.js';
import { bezout } from './bezout.js';
import { diff } from './diff.js';
import { div } from './div.js';
import { gcd } from './gcd.js';
import { horner } from './horner.js';
import { lcm } from './lcm.js';
import { simplify } from './simplify.js';
import { taylor } from './taylor.js';

export const divisionSolvers: readonly Solver[] = [div, gcd, lcm, bezout, horner, taylor, diff, simplify];
