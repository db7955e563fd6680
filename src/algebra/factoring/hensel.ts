import { bezout } from '../division/gcd.js';
import { ResidueRing } from '../fields/residues.js';
import { Polynomial } from '../polynomials/polynomial.js';

type Residues = Polynomial<bigint>;

const reduce = (f: Residues, ring: ResidueRing): Residues => f.map(ring, (c) => c % ring.characteristic);

/** From f ≡ gh modulo p to the same modulo each of `rings` in turn. Von zur Gathen and Gerhard, algorithm 15.10. */
function liftPair(f: Residues, g: Residues, h: Residues, rings: readonly ResidueRing[]): [Residues, Residues] {
  let { u, v } = bezout(g, h);
  for (const ring of rings) {
    [g, h, u, v] = [g, h, u, v].map((part) => reduce(part, ring));
    const error = reduce(f, ring).sub(g.mul(h));
    const step = u.mul(error).divide(h);
    [g, h] = [g.add(v.mul(error)).add(step.quotient.mul(g)), h.add(step.remainder)];
    if (ring === rings.at(-1)) break;
    const excess = u
      .mul(g)
      .add(v.mul(h))
      .sub(g.with([1n]));
    const correction = u.mul(excess).divide(h);
    [u, v] = [u.sub(correction.remainder), v.sub(v.mul(excess)).sub(correction.quotient.mul(g))];
  }
  return [g, h];
}

/**
 * Hensel lifting. Takes the coprime monic factors of f modulo a prime p that does not divide its leading coefficient,
 * and returns monic factors modulo the least power of p above `bound`.
 */
export function liftFactors(f: readonly bigint[], factors: readonly Residues[], bound: bigint): Residues[] {
  const p = factors[0].field.characteristic;
  let exponent = 1;
  for (let power = p; power <= bound; power *= p) exponent++;
  const rings: ResidueRing[] = [];
  for (let k = exponent; k > 1; k = Math.ceil(k / 2)) rings.unshift(new ResidueRing(p ** BigInt(k)));

  const lift = (whole: Residues, parts: readonly Residues[]): Residues[] => {
    if (parts.length === 1) return [whole];
    const halves = [parts.slice(0, parts.length >> 1), parts.slice(parts.length >> 1)];
    const [g, h] = halves.map((half) => half.reduce((product, part) => product.mul(part)));
    return liftPair(whole, g, h, rings).flatMap((lifted, k) => lift(lifted, halves[k]));
  };
  return lift(Polynomial.fromIntegers(rings.at(-1) ?? factors[0].field, f).monic(), factors);
}
