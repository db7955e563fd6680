import type { Solver } from '../../src/solution/solver.js';
import { disc } from './disc.js';
import { fromroots } from './fromroots.js';
import { params } from './params.js';
import { resultant } from './resultant.js';
import { vieta } from './vieta.js';

export const coefficientsSolvers: readonly Solver[] = [vieta, fromroots, resultant, disc, params];
