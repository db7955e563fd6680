import { LIMITS } from '../../limits.js';
import { Refusal } from '../../refusal.js';
import { euclideanGcd } from '../division/gcd.js';
import { raiseModulo, splitClass } from '../factoring/over-residues.js';
import { bitLength } from '../integers/integers.js';
import { linearRoot, type Polynomial } from '../polynomials/polynomial.js';

/** The distinct roots of f ≠ 0 over Z_p in increasing order, from `distinct` = gcd(f, x^p − x). */
export function rootsModulo(f: Polynomial<bigint>): { distinct: Polynomial<bigint>; values: bigint[] } {
  const { field } = f;
  const p = field.characteristic;
  const bits = bitLength(p);
  if (f.degree * Math.min(f.degree, Number(p)) * bits * Math.ceil(bits / 128) ** 1.6 > LIMITS.modularRootWork)
    throw new Refusal('limit', 'factoring-work');
  const x = f.monomial(1n, 1);
  const distinct = euclideanGcd(f, raiseModulo(x, p, f).sub(x));
  const factors = distinct.degree > 0 ? splitClass({ degree: 1, product: distinct }) : [];
  return {
    distinct,
    values: factors.map(linearRoot).sort((a, b) => (a < b ? -1 : 1)),
  };
}
