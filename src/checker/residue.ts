import { type Expr, lettersOf } from '../algebra/expression.js';
import { productOf, raise, sumOf } from '../algebra/fields/field.js';
import { ResidueRing } from '../algebra/fields/residues.js';
import { Refusal } from '../refusal.js';
import { integerOf, rationalOf } from './functions.js';

/** The residue of a constant. Powers are reduced as they grow, so 6^1001 costs nothing. */
export function residueOf(expr: Expr, modulus: bigint): bigint {
  const ring = new ResidueRing(modulus);
  const visit = (node: Expr): bigint => {
    switch (node.kind) {
      case 'sum':
        return sumOf(ring, node.terms.map(visit));
      case 'negation':
        return ring.neg(visit(node.operand));
      case 'product':
        return productOf(ring, node.factors.map(visit));
      case 'quotient':
        return ring.div(visit(node.numerator), visit(node.denominator));
      case 'power': {
        const exponent = integerOf(node.exponent);
        if (exponent !== undefined) return raise(ring, visit(node.base), exponent) % modulus;
      }
    }
    const value = lettersOf(node).length === 0 ? rationalOf(node) : undefined;
    if (value === undefined) throw new Refusal('domain', 'irrational-mod');
    return ring.fromRational(value);
  };
  return visit(expr);
}
