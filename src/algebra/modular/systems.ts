import { gcd, inverseMod, lcm, mod } from '../integers/integers.js';
import { type LinearCongruence, solveLinearCongruence } from './congruence.js';

/** The numbers x ≡ residue (mod modulus). */
export type ResidueClass = Record<'residue' | 'modulus', bigint>;

/** The numbers that are congruent to one of these residues. */
export interface ResidueClasses {
  readonly residues: readonly bigint[];
  readonly modulus: bigint;
}

/** x = known.residue + known.modulus · t is put into the next congruence, and leaves at ≡ b for t. */
export interface Substitution extends LinearCongruence {
  readonly known: ResidueClass;
  readonly next: ResidueClass;
  readonly a: bigint;
  readonly b: bigint;
  /** Missing where the two contradict each other. */
  readonly common?: ResidueClass;
}

function substitute(known: ResidueClass, next: ResidueClass): Substitution {
  const [a, b] = [known.modulus, next.residue - known.residue].map((value) => mod(value, next.modulus));
  const { divisor, reduced } = solveLinearCongruence(a, b, next.modulus);
  const common = reduced && {
    residue: known.residue + known.modulus * reduced.solution,
    modulus: known.modulus * reduced.modulus,
  };
  return { known, next, a, b, divisor, reduced, common };
}

/** Successive substitution, up to the first contradiction. For 2 mod 3 and 3 mod 5 it ends in 8 mod 15. */
export function substitutions([first, ...others]: readonly ResidueClass[]): Substitution[] {
  const trace: Substitution[] = [];
  let known: ResidueClass | undefined = first;
  for (let k = 0; known && k < others.length; k++) {
    trace.push(substitute(known, others[k]));
    known = trace[k].common;
  }
  return trace;
}

export const areCoprime = (moduli: readonly bigint[]): boolean =>
  moduli.reduce(lcm, 1n) === moduli.reduce((a, b) => a * b, 1n);

export interface ChineseRemainder extends ResidueClass {
  /** For each class, the product of the other moduli, and its inverse by the class's own. */
  readonly terms: readonly (ResidueClass & Record<'cofactor' | 'inverse', bigint>)[];
  readonly sum: bigint;
}

/** x ≡ Σ aᵢMᵢyᵢ for pairwise coprime moduli. For 2 mod 3 and 3 mod 5: 2·5·2 + 3·3·2 = 38 ≡ 8 (mod 15). */
export function chineseRemainder(classes: readonly ResidueClass[]): ChineseRemainder {
  const modulus = classes.reduce((product, one) => product * one.modulus, 1n);
  const terms = classes.map((one) => {
    const cofactor = modulus / one.modulus;
    return { ...one, cofactor, inverse: inverseMod(cofactor, one.modulus) as bigint };
  });
  const sum = terms.reduce((total, { residue, cofactor, inverse }) => total + residue * cofactor * inverse, 0n);
  return { terms, sum, residue: sum % modulus, modulus };
}

/**
 * The numbers in both, in increasing order. Two classes meet just when they agree modulo the gcd of their moduli.
 * `admit` is told how many there are, and may refuse, before they are listed.
 */
export function intersection(
  first: ResidueClasses,
  second: ResidueClasses,
  admit: (count: bigint, modulus: bigint) => void,
): ResidueClasses {
  const divisor = gcd(first.modulus, second.modulus);
  const period = second.modulus / divisor;
  const modulus = first.modulus * period;
  const inverse = inverseMod(first.modulus / divisor, period) as bigint;
  const agreeing = new Map<bigint, bigint[]>();
  for (const s of second.residues) {
    if (!agreeing.has(s % divisor)) agreeing.set(s % divisor, []);
    agreeing.get(s % divisor)?.push(s);
  }
  const partners = (r: bigint): bigint[] => agreeing.get(r % divisor) ?? [];
  admit(BigInt(first.residues.reduce((count, r) => count + partners(r).length, 0)), modulus);
  const residues = first.residues.flatMap((r) =>
    partners(r).map((s) => r + first.modulus * mod(((s - r) / divisor) * inverse, period)),
  );
  return { residues: residues.sort((a, b) => (a < b ? -1 : 1)), modulus };
}
