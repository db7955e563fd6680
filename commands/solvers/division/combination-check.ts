import { digitsIn } from '../../../src/algebra/cost/expression-size.js';
import type { Multipliers } from '../../../src/algebra/division/bezout.js';
import type { Polynomial } from '../../../src/algebra/polynomials/polynomial.js';
import { brief } from '../../../src/notation/tex.js';
import { verify } from '../../../src/refusal.js';
import { formula } from '../../../src/solution/blocks.js';
import type { Block } from '../../../src/solution/solution.js';

/** With longer u and v the two products are not written out. */
const MAX_DIGITS = 60;

/** Checks that uf + vg = h, and shows it. */
export function combinationCheck<T>(
  f: Polynomial<T>,
  g: Polynomial<T>,
  { u, v }: Multipliers<T>,
  h: Polynomial<T>,
): Block[] {
  const [uf, vg] = [u.mul(f), v.mul(g)];
  verify(uf.add(vg).equals(h), 'uf + vg = h');
  const hasProducts = !u.isZero && !v.isZero && digitsIn(u.express()) + digitsIn(v.express()) <= MAX_DIGITS;
  const products = hasProducts ? [`uf = ${brief(uf, 9)}`, `vg = ${brief(vg, 9)}`] : [];
  return [...products, `uf + vg = ${brief(h)}`].map((line) => formula(line));
}
