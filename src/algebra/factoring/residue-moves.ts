import { divideOutRoot, type HornerRow } from '../division/horner.js';
import type { Polynomial } from '../polynomials/polynomial.js';
import { compareFactors } from './factorization.js';
import { repeatedFactors } from './identities.js';
import { irreducibleParts, type Knowledge, type Move, type Part, partOf } from './moves.js';
import { degreeClasses, splitClass, splitOverResidues } from './over-residues.js';

type Residues = Polynomial<bigint>;

/** Up to this prime, every residue is tried as a root. */
export const MAX_PRIME_TO_TRY = 11n;
const MAX_DEGREE_TO_TRY = 12;

export function residueSqrt(like: Residues, value: bigint): bigint | undefined {
  if (value === 0n) return 0n;
  const factors = splitOverResidues(like.with([like.field.neg(value), 0n, 1n]));
  return factors.length === 1 ? undefined : factors.sort(compareFactors)[0].coefficient(0);
}

function residueRoots(f: Residues): Move {
  const rows: HornerRow<bigint>[] = [];
  const parts: Part[] = [];
  let rest = f;
  for (let point = 1n; point < f.field.characteristic && rest.degree > 0; point++) {
    const division = divideOutRoot(rest, point);
    rows.push(...division.rows.filter((row) => row.dividend.degree > 1 || row.value === 0n));
    if (division.multiplicity > 0) parts.push({ factor: f.linear(point), multiplicity: division.multiplicity });
    rest = division.rest;
  }
  if (rest.degree > 0) parts.push(partOf(rest, 'rootless'));
  return { kind: 'residue-roots', polynomial: f, rows, parts };
}

/** Modulo 2 and 3 the irreducible polynomials of low degree are few enough to divide by each. */
function trialDivision(f: Residues): Move | undefined {
  const p = f.field.characteristic;
  if (f.degree > (p === 2n ? 9 : p === 3n ? 5 : 0)) return undefined;
  const divisions: { divisor: Residues; remainder: Residues }[] = [];
  for (let degree = 2; 2 * degree <= f.degree; degree++) {
    const size = Number(p) ** degree;
    for (let code = size; code < 2 * size; code++) {
      const divisor = f.with([...code.toString(Number(p))].reverse().map(BigInt));
      if (repeatedFactors(divisor) || splitOverResidues(divisor).length > 1) continue;
      const { quotient, remainder } = f.divide(divisor);
      divisions.push({ divisor, remainder });
      if (!remainder.isZero) continue;
      const parts = [partOf(divisor, 'irreducible'), partOf(quotient, 'rootless')];
      return { kind: 'trial-division', polynomial: f, divisions, parts };
    }
  }
  return { kind: 'trial-division', polynomial: f, divisions, parts: irreducibleParts([f]) };
}

function byDegrees(f: Residues): Move {
  const classes = degreeClasses(f);
  return { kind: 'degree-classes', polynomial: f, classes, parts: irreducibleParts(classes.flatMap(splitClass)) };
}

/** The next move over Z_p for a monic f of degree 2 or more with f(0) ≠ 0. */
export function residueMove(f: Residues, known: Knowledge | undefined): Move {
  if (!known && f.field.characteristic <= MAX_PRIME_TO_TRY && f.degree <= MAX_DEGREE_TO_TRY) return residueRoots(f);
  if (!known) return repeatedFactors(f) ?? byDegrees(f);
  if (f.degree <= 3) return { kind: 'no-roots', polynomial: f, parts: irreducibleParts([f]) };
  return trialDivision(f) ?? repeatedFactors(f) ?? byDegrees(f);
}
