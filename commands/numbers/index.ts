import type { Solver } from '../../src/solution/solver.js';
import { congruence } from './congruence.js';
import { mod } from './mod.js';
import { prime } from './prime.js';
import { residues } from './residues.js';

export const numbersSolvers: readonly Solver[] = [prime, mod, congruence, residues];
