import { type Field, sumOf } from '../fields/field.js';
import { rational } from '../fields/rationals.js';
import { multinomialRing } from '../fields/ring.js';
import { Multinomial, type Term } from '../multinomials/multinomial.js';
import { lettersIn } from '../multinomials/multinomial-values.js';
import type { Polynomial } from '../polynomials/polynomial.js';
import { resultantIn } from '../resultants/resultant.js';

/** Vieta's formulas: σ₁ … σₙ of the roots, σₖ = (−1)^k·aₖ/a₀. */
export function elementaryOfRoots<T>(f: Polynomial<T>): T[] {
  const [, ...lower] = f.monic().coefficients.toReversed();
  return lower.map((c, k) => (k % 2 === 0 ? f.field.neg(c) : c));
}

/** All choices of `count` items, each in the order of the list. */
export function choices<T>(items: readonly T[], count: number): T[][] {
  if (count === 0) return [[]];
  return items
    .slice(0, items.length - count + 1)
    .flatMap((item, k) => choices(items.slice(k + 1), count - 1).map((rest) => [item, ...rest]));
}

/** σₖ in the letters of `sample`. */
export const elementaryPolynomial = <T>(sample: Multinomial<T>, k: number): Multinomial<T> =>
  sample.with(
    choices(sample.letters, k).map((chosen) => ({
      exponents: sample.letters.map((name) => Number(chosen.includes(name))),
      coefficient: sample.field.one,
    })),
  );

/** Two letters whose exchange changes f, unless f is symmetric. */
export function asymmetryOf<T>(f: Multinomial<T>): [string, string] | undefined {
  const exchanged = (k: number): Term<T>[] =>
    f.terms.map(({ exponents, coefficient }) => ({
      exponents: exponents.with(0, exponents[k]).with(k, exponents[0]),
      coefficient,
    }));
  const other = f.letters.find((_, k) => k > 0 && !f.with(exchanged(k)).equals(f));
  return other === undefined ? undefined : [f.letters[0], other];
}

/** One subtraction: the product of σ's that has the highest term of what was left, and what is left after it. */
export interface SymmetricStage<T> {
  readonly highest: Multinomial<T>;
  readonly product: Multinomial<T>;
  readonly rest: Multinomial<T>;
}

/**
 * Writes a symmetric f in the elementary polynomials, named `sigmas`, by removing its highest term again and again.
 * x₁² + x₂² = σ₁² − 2σ₂.
 */
export function reduceSymmetric<T>(
  f: Multinomial<T>,
  sigmas: readonly string[],
): { stages: SymmetricStage<T>[]; result: Multinomial<T> } {
  const ring = multinomialRing(f);
  const stages: SymmetricStage<T>[] = [];
  let result = Multinomial.zero(f.field, sigmas);
  for (let rest = f; !rest.isZero; ) {
    const [highest] = rest.terms;
    const exponents = highest.exponents.map((exponent, k) => exponent - (highest.exponents[k + 1] ?? 0));
    const product = result.with([{ exponents, coefficient: highest.coefficient }]);
    let expanded = f.constant(highest.coefficient);
    exponents.forEach((exponent, k) => {
      for (let done = 0; done < exponent; done++) expanded = ring.mul(expanded, elementaryPolynomial(f, k + 1));
    });
    rest = rest.sub(expanded);
    result = result.add(product);
    stages.push({ highest: f.with([highest]), product, rest });
  }
  return { stages, result };
}

/** For a symmetric f with no mixed terms, f = c₀ + Σ cₖ·sₖ in the power sums sₖ: the pairs k, cₖ. */
export function powerSumWeights<T>(f: Multinomial<T>): [power: number, weight: T][] | undefined {
  if (f.terms.some(({ exponents }) => exponents.filter((exponent) => exponent > 0).length > 1)) return undefined;
  return f.terms
    .filter(({ exponents }) => exponents.slice(1).every((exponent) => exponent === 0))
    .map(({ exponents, coefficient }) => [exponents[0], coefficient]);
}

/** s₁ … s_count by Newton's identities: sₖ = σ₁sₖ₋₁ − σ₂sₖ₋₂ + … ± kσₖ. */
export function powerSums<T>(field: Field<T>, elementary: readonly T[], count: number): T[] {
  const sums: T[] = [];
  for (let k = 1; k <= count; k++) {
    const terms = elementary.slice(0, k).map((sigma, j) => {
      const term = field.mul(sigma, sums[k - j - 2] ?? field.fromRational(rational(k)));
      return j % 2 === 0 ? term : field.neg(term);
    });
    sums.push(sumOf(field, terms));
  }
  return sums;
}

/** sₖ without Newton: f′/f = Σ 1/(x − xᵢ), so the remainder of x^k·f′ by f starts with a₀·sₖ·x^(n−1). */
export function powerSumByDivision<T>(f: Polynomial<T>, k: number): { remainder: Polynomial<T>; sum: T } {
  const remainder = f.derivative().mul(f.monomial(f.field.one, k)).mod(f);
  return { remainder, sum: f.field.div(remainder.coefficient(f.degree - 1), f.leading) };
}

/** Whether p is zero when its letters stand for the roots of f in some order. */
export function vanishesAtRoots<T>(p: Multinomial<T>, f: Polynomial<T>): boolean {
  // Each letter is a root of what is left of f once the roots before it are divided out (Cauchy's modules).
  let coefficients = f.coefficients.map((c) => p.constant(c));
  const equations = lettersIn(p).map((name) => {
    const root = p.letter(name);
    const row = [p.with([])];
    for (const c of coefficients.toReversed()) row.unshift(row[0].mul(root).add(c));
    coefficients = row.slice(1, -1);
    return { name, equation: row[0] };
  });
  return equations.reduceRight((value, { name, equation }) => resultantIn(equation, value, name), p).isZero;
}
