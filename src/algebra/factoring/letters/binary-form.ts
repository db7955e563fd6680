import { gcd } from '../../integers/integers.js';
import type { Multinomial } from '../../multinomials/multinomial.js';
import { Polynomial } from '../../polynomials/polynomial.js';

/** f = vⁿ · inner(u/v) for monomials u and v. For a²b² − 5ab + 6: u = ab, v = 1. For x³ − 2xy² + y³: u = x, v = y. */
export interface BinaryForm<T> {
  readonly u: Multinomial<T>;
  readonly v: Multinomial<T>;
  readonly inner: Polynomial<T>;
}

/**
 * For an f of two terms or more that no letter divides. Unless `isCoarse`, u/v is no power of another such quotient,
 * and the irreducible factors of f are then those of `inner`. If it is, `inner` has the least degree.
 */
export function binaryForm<T>(f: Multinomial<T>, isCoarse = false): BinaryForm<T> | undefined {
  const { field, terms } = f;
  const last = terms[terms.length - 1].exponents;
  const offsets = terms.map(({ exponents }) => exponents.map((exponent, k) => exponent - last[k]));
  const commonOf = (values: readonly number[]): number => Number(values.map(BigInt).reduce(gcd, 0n));
  const degree = commonOf(offsets[0]);
  const direction = offsets[0].map((offset) => offset / degree);
  const pivot = direction.findIndex(Boolean);
  const powers = offsets.map((offset) => offset[pivot] / direction[pivot]);
  if (offsets.some((offset, j) => offset.some((value, k) => value !== powers[j] * direction[k]))) return undefined;

  const step = isCoarse ? commonOf(powers) : 1;
  const coefficients = new Array<T>(degree / step + 1).fill(field.zero);
  for (const [j, { coefficient }] of terms.entries()) coefficients[powers[j] / step] = coefficient;
  const [u, v] = [step, -step].map((scale) =>
    f.with([{ exponents: direction.map((value) => Math.max(0, scale * value)), coefficient: field.one }]),
  );
  return { u, v, inner: new Polynomial(field, coefficients) };
}

/** vᵐ · g(u/v), for a g of degree m. */
export const formOf = <T>({ u, v }: BinaryForm<T>, g: Polynomial<T>): Multinomial<T> =>
  u.with(
    g.terms().map(([power, coefficient]) => ({
      exponents: u.terms[0].exponents.map((top, k) => top * power + v.terms[0].exponents[k] * (g.degree - power)),
      coefficient,
    })),
  );
