import type { Solver } from '../../src/solution/solver.js';
import { factor } from './factor.js';
import { irreducible } from './irreducible.js';
import { ratroots } from './ratroots.js';
import { squarefree } from './squarefree.js';

export const factoringSolvers: readonly Solver[] = [factor, squarefree, irreducible, ratroots];
