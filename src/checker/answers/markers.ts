import type { Task } from '../task.js';
import { bezoutMarker, gcdMarker, lcmMarker } from './common-divisors.js';
import { complexMarker } from './complex.js';
import { factorMarker, partfracMarker, squarefreeMarker } from './decompositions.js';
import { divMarker, hornerMarker } from './division.js';
import { boundsMarker, SturmMarker } from './location.js';
import type { Marker } from './marker.js';
import { ParamsMarker } from './params.js';
import { CongruenceMarker, RingMarker } from './residues.js';
import { RootsMarker } from './roots.js';
import * as Single from './single-values.js';
import { taylorMarker } from './taylor.js';
import { vietaMarker } from './vieta.js';
import { irreducibleMarker, primeMarker } from './words.js';

/** How the answer to each solver command is judged. */
const MARKERS: Readonly<Record<string, (task: Task) => Marker>> = {
  div: divMarker,
  gcd: gcdMarker,
  lcm: lcmMarker,
  bezout: bezoutMarker,
  horner: hornerMarker,
  taylor: taylorMarker,
  diff: Single.diffMarker,
  simplify: Single.simplifyMarker,
  factor: factorMarker,
  squarefree: squarefreeMarker,
  irreducible: irreducibleMarker,
  ratroots: (task) => new RootsMarker(task),
  roots: (task) => new RootsMarker(task),
  bounds: boundsMarker,
  sturm: (task) => new SturmMarker(task),
  vieta: vietaMarker,
  fromroots: Single.monicMarker,
  resultant: Single.resultantMarker,
  disc: Single.discMarker,
  params: (task) => new ParamsMarker(task),
  partfrac: partfracMarker,
  interp: Single.interpMarker,
  sum: Single.sumMarker,
  complex: complexMarker,
  nthroot: (task) => new RootsMarker(task),
  minpoly: Single.monicMarker,
  rationalize: Single.rationalizeMarker,
  prime: primeMarker,
  mod: Single.modMarker,
  congruence: (task) => new CongruenceMarker(task),
  residues: (task) => new RingMarker(task),
};

/** A fresh marker: each keeps track of what one working has stated. */
export const markerFor = (task: Task): Marker => MARKERS[task.command](task);
