import { LIMITS } from '../../limits.js';
import { Refusal } from '../../refusal.js';
import { euclideanGcd } from '../division/gcd.js';
import { repeatedSquaring } from '../fields/field.js';
import { bitLength, powerMod } from '../integers/integers.js';
import type { Polynomial } from '../polynomials/polynomial.js';

type Residues = Polynomial<bigint>;

/** The product of all the irreducible factors of one degree. */
export interface DegreeClass {
  readonly degree: number;
  readonly product: Residues;
}

export const raiseModulo = (base: Residues, exponent: bigint, f: Residues): Residues =>
  repeatedSquaring(base, exponent, f.with([1n]), (a, b) => a.mul(b).mod(f));

/** The map g ↦ g^p modulo f. It is linear, so one table of the powers x^(kp) serves every g. */
function frobeniusMap(f: Residues): (g: Residues) => Residues {
  const p = f.field.characteristic;
  const image = raiseModulo(f.monomial(1n, 1), p, f);
  const rows = [f.with([1n])];
  return (g) => {
    while (rows.length <= g.degree) rows.push(rows[rows.length - 1].mul(image).mod(f));
    const sums = new Array<bigint>(f.degree).fill(0n);
    for (const [k, c] of g.terms()) {
      const row = rows[k].coefficients;
      for (let j = 0; j < row.length; j++) sums[j] += c * row[j];
    }
    return f.with(sums.map((sum) => sum % p));
  };
}

function checkWork(f: Residues): void {
  const bits = bitLength(f.field.characteristic);
  const work = f.degree ** 2 * (f.degree * Math.min(bits, 8) + 32 * bits) * Math.ceil(bits / 128) ** 1.6;
  if (work > LIMITS.factoringWork) throw new Refusal('limit', 'factoring-work');
}

/** Sorts the factors of a monic squarefree f by degree: those of degree d divide x^(p^d) − x. */
export function degreeClasses(f: Residues): DegreeClass[] {
  checkWork(f);
  const x = f.monomial(1n, 1);
  const frobenius = frobeniusMap(f);
  const classes: DegreeClass[] = [];
  let [rest, power] = [f, x];
  for (let degree = 1; 2 * degree <= rest.degree; degree++) {
    power = frobenius(power);
    const product = euclideanGcd(rest, power.sub(x));
    if (product.degree === 0) continue;
    classes.push({ degree, product });
    rest = rest.divideExactly(product);
  }
  return rest.degree > 0 ? [...classes, { degree: rest.degree, product: rest }] : classes;
}

/** A fixed stream of residues that passes for random, so that every run does the same work. */
function residueStream(p: bigint): () => bigint {
  let state = 1n;
  return () => {
    state = powerMod(state + 0x9e3779b97f4a7c15n, 3n, 2n ** 127n - 1n);
    return state % p;
  };
}

/** Cantor and Zassenhaus: modulo each factor the trace of a random g is a residue, and a square about half the time. */
export function splitClass({ degree, product }: DegreeClass): Residues[] {
  if (product.degree === degree) return [product];
  const p = product.field.characteristic;
  const frobenius = degree > 1 ? frobeniusMap(product) : undefined;
  const nextResidue = residueStream(p);
  let parts = [product];
  while (parts.length * degree < product.degree) {
    let conjugate = product.with(Array.from({ length: product.degree }, nextResidue));
    let trace = conjugate;
    for (let k = 1; frobenius && k < degree; k++) {
      conjugate = frobenius(conjugate);
      trace = trace.add(conjugate);
    }
    parts = parts.flatMap((part) => {
      if (part.degree === degree) return [part];
      const common = euclideanGcd(part, raiseModulo(trace.mod(part), p / 2n, part).sub(part.with([1n])));
      return common.degree % part.degree === 0 ? [part] : [common, part.divideExactly(common)];
    });
  }
  return parts;
}

/** The monic irreducible factors of a monic squarefree f over Z_p. */
export const splitOverResidues = (f: Residues): Residues[] => degreeClasses(f).flatMap(splitClass);
