import type { Polynomial } from '../polynomials/polynomial.js';

/** b² − 4ac. */
export function quadraticDiscriminant<T>({ field, coefficients: [c, b, a] }: Polynomial<T>): T {
  const twice = (value: T): T => field.add(value, value);
  return field.sub(field.mul(b, b), field.mul(twice(a), twice(c)));
}

/** (−b ± root)/2a, given a square root of the discriminant. */
export function quadraticRoots<T>({ field, coefficients: [, b, a] }: Polynomial<T>, root: T): T[] {
  return [root, field.neg(root)].map((signed) => field.div(field.sub(signed, b), field.add(a, a)));
}
