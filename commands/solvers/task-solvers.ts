import type { TaskSolver } from '../../src/checker/task-solver.js';
import { Catalogue } from '../../src/solution/catalogue.js';
import { degree } from './coefficients/degree/degree.js';
import { disc } from './coefficients/disc/disc.js';
import { elementary } from './coefficients/elementary/elementary.js';
import { fromroots } from './coefficients/fromroots/fromroots.js';
import { params } from './coefficients/params/params.js';
import { resultant } from './coefficients/resultant/resultant.js';
import { vieta } from './coefficients/vieta/vieta.js';
import { complex } from './complex/complex/complex.js';
import { minpoly } from './complex/minpoly/minpoly.js';
import { nthroot } from './complex/nthroot/nthroot.js';
import { rationalize } from './complex/rationalize/rationalize.js';
import { trig } from './complex/trig/trig.js';
import { bezout } from './division/bezout/bezout.js';
import { diff } from './division/diff/diff.js';
import { div } from './division/div/div.js';
import { gcd } from './division/gcd/gcd.js';
import { horner } from './division/horner/horner.js';
import { lcm } from './division/lcm/lcm.js';
import { simplify } from './division/simplify/simplify.js';
import { taylor } from './division/taylor/taylor.js';
import { factor } from './factoring/factor/factor.js';
import { irreducible } from './factoring/irreducible/irreducible.js';
import { ratroots } from './factoring/ratroots/ratroots.js';
import { squarefree } from './factoring/squarefree/squarefree.js';
import { interp } from './fractions/interp/interp.js';
import { partfrac } from './fractions/partfrac/partfrac.js';
import { sum } from './fractions/sum/sum.js';
import { bounds } from './location/bounds/bounds.js';
import { descartes } from './location/descartes/descartes.js';
import { sturm } from './location/sturm/sturm.js';
import { congruence } from './numbers/congruence/congruence.js';
import { diophantine } from './numbers/diophantine/diophantine.js';
import { divisors } from './numbers/divisors/divisors.js';
import { mod } from './numbers/mod/mod.js';
import { prime } from './numbers/prime/prime.js';
import { residues } from './numbers/residues/residues.js';
import { inequality } from './roots/inequality/inequality.js';
import { roots } from './roots/roots/roots.js';
import { system } from './roots/system/system.js';

/** The commands that pose a problem, and so can be the task of `/check`, in the order of the menu. */
export const taskSolvers = new Catalogue<TaskSolver>([
  div,
  gcd,
  lcm,
  bezout,
  horner,
  taylor,
  diff,
  simplify,
  factor,
  squarefree,
  irreducible,
  ratroots,
  roots,
  system,
  inequality,
  bounds,
  sturm,
  descartes,
  degree,
  vieta,
  elementary,
  fromroots,
  resultant,
  disc,
  params,
  partfrac,
  interp,
  sum,
  complex,
  nthroot,
  trig,
  minpoly,
  rationalize,
  prime,
  divisors,
  mod,
  congruence,
  diophantine,
  residues,
]);
