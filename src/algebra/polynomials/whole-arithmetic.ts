import type Fraction from 'fraction.js';
import { contentOf, rational } from '../fields/rationals.js';

// Reducing a long fraction costs far more than multiplying it, so long polynomials over Q are worked on as
// content · whole coefficients, and each coefficient of the result is reduced once. Lowest powers come first.

function split(values: readonly Fraction[]): { content: Fraction; whole: bigint[] } {
  const content = contentOf(values);
  return { content, whole: values.map(({ s, n, d }) => s * (n / content.n) * (content.d / d)) };
}

const join = (content: Fraction, whole: readonly bigint[]): Fraction[] =>
  whole.map((n) => rational(n * content.n, content.d));

const termsOf = (whole: readonly bigint[]): [power: number, coefficient: bigint][] =>
  [...whole.entries()].filter(([, n]) => n !== 0n);

export function multiplyRationals(f: readonly Fraction[], g: readonly Fraction[]): Fraction[] {
  const [a, b] = [split(f), split(g)];
  const product = new Array<bigint>(f.length + g.length - 1).fill(0n);
  const terms = termsOf(b.whole);
  for (const [k, left] of termsOf(a.whole)) for (const [j, right] of terms) product[k + j] += left * right;
  return join(a.content.mul(b.content), product);
}

/** The quotient, if g ≠ 0 divides f. By Gauss's lemma that of their primitive parts is whole. */
export function divideRationals(f: readonly Fraction[], g: readonly Fraction[]): Fraction[] | undefined {
  const [{ content, whole: rest }, divisor] = [split(f), split(g)];
  const terms = termsOf(divisor.whole);
  const [degree, leading] = terms[terms.length - 1];
  const quotient = new Array<bigint>(Math.max(0, f.length - degree));
  for (let shift = quotient.length - 1; shift >= 0; shift--) {
    if (rest[shift + degree] % leading !== 0n) return undefined;
    quotient[shift] = rest[shift + degree] / leading;
    if (quotient[shift] !== 0n) for (const [k, c] of terms) rest[shift + k] -= c * quotient[shift];
  }
  return rest.every((n) => n === 0n) ? join(content.div(divisor.content), quotient) : undefined;
}
