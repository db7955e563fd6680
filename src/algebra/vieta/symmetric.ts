import { type Field, sumOf } from '../fields/field.js';
import { rational } from '../fields/rationals.js';
import { multinomialRing } from '../fields/ring.js';
import { Multinomial } from '../multinomials/multinomial.js';
import { pseudoRemainder } from '../multinomials/multinomial-gcd.js';
import { lettersIn } from '../multinomials/multinomial-values.js';
import type { Polynomial } from '../polynomials/polynomial.js';
import { resultantIn } from '../resultants/resultant.js';

/** Vieta's formulas: σ₁ … σₙ of the roots, σₖ = (−1)^k·aₖ/a₀. */
export function elementaryOfRoots<T>(f: Polynomial<T>): T[] {
  const [, ...lower] = f.monic().coefficients.toReversed();
  return lower.map((c, k) => (k % 2 === 0 ? f.field.neg(c) : c));
}

export const indexedNames = (stem: string, count: number): string[] =>
  Array.from({ length: count }, (_, k) => `${stem}${k + 1}`);

/** All choices of `count` items, each in the order of the list. */
export function choices<T>(items: readonly T[], count: number): T[][] {
  if (count === 0) return [[]];
  return items
    .slice(0, items.length - count + 1)
    .flatMap((item, k) => choices(items.slice(k + 1), count - 1).map((rest) => [item, ...rest]));
}

/** σₖ of `names`, in the letters of `sample`. */
export const elementaryPolynomial = <T>(sample: Multinomial<T>, k: number, names = sample.letters): Multinomial<T> =>
  sample.with(
    choices(names, k).map((chosen) => ({
      exponents: sample.letters.map((name) => Number(chosen.includes(name))),
      coefficient: sample.field.one,
    })),
  );

export function exchanged<T>(f: Multinomial<T>, first: string, second: string): Multinomial<T> {
  const [j, k] = [f.letters.indexOf(first), f.letters.indexOf(second)];
  return f.with(
    f.terms.map(({ exponents, coefficient }) => ({
      exponents: exponents.with(j, exponents[k]).with(k, exponents[j]),
      coefficient,
    })),
  );
}

/** Two of `names` whose exchange changes f, unless f is symmetric in them. */
export function asymmetryOf<T>(f: Multinomial<T>, names = f.letters): [string, string] | undefined {
  const other = names.find((name, k) => k > 0 && !exchanged(f, names[0], name).equals(f));
  return other === undefined ? undefined : [names[0], other];
}

/** One subtraction: the product of σ's that has the highest term of what was left, and what is left after it. */
export interface SymmetricStage<T> {
  readonly highest: Multinomial<T>;
  readonly product: Multinomial<T>;
  readonly rest: Multinomial<T>;
}

/**
 * Writes a symmetric f in the elementary polynomials, named `sigmas`, by removing its highest term again and again.
 * x₁² + x₂² = σ₁² − 2σ₂. Letters past the number of `sigmas` are parameters, and stay.
 */
export function reduceSymmetric<T>(
  f: Multinomial<T>,
  sigmas: readonly string[],
): { stages: SymmetricStage<T>[]; result: Multinomial<T> } {
  const ring = multinomialRing(f);
  const stages: SymmetricStage<T>[] = [];
  const count = sigmas.length;
  const elementary: Multinomial<T>[] = [];
  let result = Multinomial.zero(f.field, [...sigmas, ...f.letters.slice(count)]);
  for (let rest = f; !rest.isZero; ) {
    const [highest] = rest.terms;
    const exponents = highest.exponents.map((exponent, k, all) => exponent - (k + 1 < count ? all[k + 1] : 0));
    const product = result.with([{ ...highest, exponents }]);
    let expanded = f.with([{ ...highest, exponents: exponents.toSpliced(0, count, ...sigmas.map(() => 0)) }]);
    for (let k = 0; k < count; k++)
      for (let done = 0; done < exponents[k]; done++) {
        elementary[k] ??= elementaryPolynomial(f, k + 1, f.letters.slice(0, count));
        expanded = ring.mul(expanded, elementary[k]);
      }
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

/** A product of the values of p over the orders of the roots of f: it is zero exactly when one of them is. */
export function productAtRoots<T>(p: Multinomial<T>, f: Polynomial<T>): T {
  // Each letter is a root of what is left of f once the roots before it are divided out (Cauchy's modules).
  let coefficients = f.monic().coefficients.map((c) => p.constant(c));
  const equations = lettersIn(p).map((name) => {
    const root = p.letter(name);
    const row = [p.with([])];
    for (const c of coefficients.toReversed()) row.unshift(row[0].mul(root).add(c));
    coefficients = row.slice(1, -1);
    return { name, equation: row[0] };
  });
  return equations.reduceRight((value, { name, equation }) => {
    const rest = pseudoRemainder(value, equation, name);
    return rest.degreeIn(name) > 0 ? resultantIn(equation, rest, name) : rest;
  }, p).leading;
}

/** Whether p is zero when its letters stand for the roots of f in some order. */
export const vanishesAtRoots = <T>(p: Multinomial<T>, f: Polynomial<T>): boolean =>
  f.field.isZero(productAtRoots(p, f));
