import type { Solver } from '../src/solution/solver.js';
import { checkingSolvers } from './checking/index.js';
import { coefficientsSolvers } from './coefficients/index.js';
import { complexSolvers } from './complex/index.js';
import { divisionSolvers } from './division/index.js';
import { factoringSolvers } from './factoring/index.js';
import { fractionsSolvers } from './fractions/index.js';
import { locationSolvers } from './location/index.js';
import { numbersSolvers } from './numbers/index.js';
import { rootsSolvers } from './roots/index.js';

/** Every solver command, in the order of the menu. */
export const SOLVERS: readonly Solver[] = [
  ...divisionSolvers,
  ...factoringSolvers,
  ...rootsSolvers,
  ...locationSolvers,
  ...coefficientsSolvers,
  ...fractionsSolvers,
  ...complexSolvers,
  ...numbersSolvers,
  ...checkingSolvers,
];
