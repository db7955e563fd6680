import { bezout } from '../division/gcd.js';
import type { Power } from '../factoring/factorization.js';
import type { Polynomial } from '../polynomials/polynomial.js';
import type { Ratio } from './ratio.js';

/** numerator / factor^power, where the factor is irreducible and of higher degree than the numerator. */
export interface PartialFraction<T> {
  readonly numerator: Polynomial<T>;
  readonly factor: Polynomial<T>;
  readonly power: number;
}

/** Up to degree 2 by a formula, which tests nothing for zero and so suits approximate coefficients too. */
function inverseModulo<T>(f: Polynomial<T>, modulus: Polynomial<T>): Polynomial<T> {
  const { field } = f;
  const residue = f.mod(modulus);
  if (modulus.degree > 2) return bezout(residue, modulus).u;
  const [b, a] = [residue.coefficient(0), residue.coefficient(1)];
  const sumOfRoots = field.neg(field.div(modulus.coefficient(1), modulus.leading));
  const conjugate = f.with(modulus.degree === 1 ? [field.one] : [field.add(b, field.mul(a, sumOfRoots)), field.neg(a)]);
  return conjugate.scale(field.div(field.one, residue.mul(conjugate).mod(modulus).coefficient(0)));
}

/**
 * The partial fractions that belong to one factor of the denominator, lowest power first, zero ones included.
 * With g = pᵐh, the numerator over pᵐ is f/h modulo p; taking that fraction away lowers the power by one.
 */
export function fractionsAt<T>(fraction: Ratio<T>, { factor, multiplicity }: Power<T>): PartialFraction<T>[] {
  const modulus = factor.pow(multiplicity);
  const cofactor = fraction.denominator.divide(modulus).quotient.mod(modulus);
  const inverse = inverseModulo(cofactor, factor);
  const fractions: PartialFraction<T>[] = [];
  let rest = fraction.numerator.mod(modulus);
  for (let power = multiplicity; power > 0; power--) {
    const numerator = rest.mod(factor).mul(inverse).mod(factor);
    fractions.unshift({ numerator, factor, power });
    if (power > 1) rest = rest.sub(numerator.mul(cofactor)).divide(factor).quotient;
  }
  return fractions;
}

/** Splits a proper fraction by the factors of its denominator. For 1/(x² − 1): (1/2)/(x − 1) − (1/2)/(x + 1). */
export const partialFractions = <T>(fraction: Ratio<T>, factors: readonly Power<T>[]): PartialFraction<T>[] =>
  factors.flatMap((power) => fractionsAt(fraction, power));

/** The numerator of each fraction once it is brought to this common denominator. */
export function numeratorsOver<T>(
  denominator: Polynomial<T>,
  fractions: readonly PartialFraction<T>[],
): Polynomial<T>[] {
  let cofactor = denominator;
  return fractions.map(({ numerator, factor, power }, k) => {
    const followsLowerPower = fractions[k - 1]?.factor === factor && fractions[k - 1].power === power - 1;
    cofactor = followsLowerPower ? cofactor.divideExactly(factor) : denominator.divideExactly(factor.pow(power));
    return cofactor.mul(numerator);
  });
}

/** The same fraction over the monic multiple of its factor. */
export function overMonic<T>({ numerator, factor, power }: PartialFraction<T>): PartialFraction<T> {
  if (factor.field.equals(factor.leading, factor.field.one)) return { numerator, factor, power };
  const scale = factor.with([factor.leading]).pow(power);
  return { numerator: numerator.divide(scale).quotient, factor: factor.monic(), power };
}
