import type { Solver } from '../src/solution/solver.js';
import { coefficientsSolvers } from './coefficients/index.js';
import { complexSolvers } from './complex/index.js';
import { divisionSolvers } from './division/index.js';
import { factoringSolvers } from './factoring/index.js';
import { fractionsSolvers } from './fractions/index.js';
import { locationSolvers } from './location/index.js';
import { numbersSolvers } from './numbers/index.js';
import { rootsSolvers } from './roots/index.js';

/** The commands that pose a problem, and so can be the task of `/check`, in the order of the menu. */
export const TASK_SOLVERS: readonly Solver[] = [
  ...divisionSolvers,
  ...factoringSolvers,
  ...rootsSolvers,
  ...locationSolvers,
  ...coefficientsSolvers,
  ...fractionsSolvers,
  ...complexSolvers,
  ...numbersSolvers,
];
