import * as E from '../expressions/expression.js';
import { mapOperands, naturalExponent } from '../expressions/high-powers.js';
import type { Polynomial } from './polynomial.js';

/** The least exponent that gives the same powers in Z_p, where aᵖ = a. For 7 and p = 5: 3. */
const loweredExponent = (n: bigint, p: bigint): bigint => (n < p ? n : ((n - 1n) % (p - 1n)) + 1n);

/** An expression with the same values in Z_p, and no exponent as high as p. */
export function withLoweredExponents(node: E.Expr, p: bigint): E.Expr {
  const [inner, n] = [mapOperands(node, (operand) => withLoweredExponents(operand, p)), naturalExponent(node) ?? 0n];
  if (inner.kind !== 'power' || n < p) return inner;
  const lowered = loweredExponent(n, p);
  return lowered === 1n ? inner.base : E.power(inner.base, E.integer(lowered));
}

/** The one polynomial of degree below p that is the same function on Z_p. For x⁷ + x⁵ over Z₅: x³ + x. */
export function leastOfFunction<T>(f: Polynomial<T>): Polynomial<T> {
  const { field } = f;
  const coefficients = f.coefficients.map(() => field.zero);
  for (const [power, c] of f.terms()) {
    const k = Number(loweredExponent(BigInt(power), field.characteristic));
    coefficients[k] = field.add(coefficients[k], c);
  }
  return f.with(coefficients);
}
