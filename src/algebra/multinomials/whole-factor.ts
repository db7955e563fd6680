import { contentOf, rational } from '../fields/rationals.js';
import { gcd, lcm } from '../integers/integers.js';
import type { Multinomial } from './multinomial.js';

/** For each polynomial the gcd of its coefficients, and 0 for zero. Undefined unless all are whole numbers. */
export function wholeContents<T>(polynomials: readonly Multinomial<T>[]): bigint[] | undefined {
  const contents: bigint[] = [];
  for (const { field, terms } of polynomials) {
    const values = terms.map(({ coefficient }) => field.toRational(coefficient));
    if (!values.every((value) => value !== undefined) || values.some(({ d }) => d > 1n)) return undefined;
    contents.push(terms.length === 0 ? 0n : contentOf(values).n);
  }
  return contents;
}

/** The number that a gcd or lcm in several letters keeps at school: 6 for 12a²b and 18ab³. With fractions it is 1. */
export function wholeFactor<T>(goal: 'gcd' | 'lcm', polynomials: readonly Multinomial<T>[]): Multinomial<T> {
  const [like] = polynomials;
  const value = wholeContents(polynomials)?.reduce((a, b) => (goal === 'gcd' ? gcd : lcm)(a, b)) ?? 1n;
  return like.constant(like.field.fromRational(rational(value)));
}
