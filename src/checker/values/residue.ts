import * as E from '../../algebra/expressions/expression.js';
import { isArithmetic, Reduction } from '../../algebra/modular/reduction.js';
import { Refusal } from '../../refusal.js';

/** The residue of a constant, however huge: 7^7^7^7 is never written out. */
export function residueOf(expr: E.Expr, modulus: bigint): bigint {
  if (!E.nodesOf(expr).every(isArithmetic)) throw new Refusal('domain', 'irrational-mod');
  return modulus === 1n ? 0n : new Reduction('direct').residue(expr, modulus);
}
