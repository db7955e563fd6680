import { Refusal, verify } from '../../refusal.js';
import { factorByHand } from '../factoring/by-hand.js';
import { needsDecimals } from '../factoring/decimal-factors.js';
import { type Factorization, factorizationOf, multiplyOut, type Power } from '../factoring/factorization.js';
import { constantOf, type MultinomialPower, multinomialFactors } from '../factoring/multinomials.js';
import { quadraticDiscriminant, quadraticRoots } from '../factoring/quadratic.js';
import { productOf, raise } from '../fields/field.js';
import type { Parametric } from '../fields/parameters.js';
import type { Surd } from '../fields/surd.js';
import * as S from '../fields/surd.js';
import { sqrtWithin } from '../fields/surd-field.js';
import { Multinomial } from '../multinomials/multinomial.js';
import { lettersIn, totalDegree } from '../multinomials/multinomial-values.js';
import { inLetters } from '../multinomials/relettering.js';
import type { Polynomial } from '../polynomials/polynomial.js';
import type { FactoredParameters } from './factored-parameters.js';

type Letters = Multinomial<Surd>;
export type ParametricPolynomial = Polynomial<Parametric<Surd>>;
type Over = 'Q' | 'R' | 'C';

const fieldOf = (f: ParametricPolynomial): FactoredParameters => f.field as FactoredParameters;

/** The least common denominator of the coefficients of f, factored, and f times it. */
export function cleared(f: ParametricPolynomial): { whole: ParametricPolynomial; below: MultinomialPower<Surd>[] } {
  const field = fieldOf(f);
  const below = field.commonDenominator(f.coefficients);
  const powers = below.map(({ factor, multiplicity }) => field.fromPolynomial(factor.pow(multiplicity)));
  return { whole: f.scale(productOf(field, powers)), below };
}

/** The order x, x − a, x + a. */
function placeOf(f: ParametricPolynomial): number {
  const { numerator } = f.coefficient(0);
  return numerator.isZero ? -2 : S.sign(S.realPart(numerator.leading));
}

/** The factors over the field of the coefficients, as far as they are found for a polynomial in all the letters. */
function factorsInLetters(f: ParametricPolynomial): Power<Parametric<Surd>>[] {
  const field = fieldOf(f);
  const terms = cleared(f).whole.coefficients.flatMap(({ numerator }, power) =>
    numerator.terms.map((term) => ({ ...term, exponents: [power, ...term.exponents] })),
  );
  const withoutVariable = (c: Letters): Parametric<Surd> => field.fromPolynomial(inLetters(c, field.letters));
  return multinomialFactors(Multinomial.zero(field.base, [f.variable, ...field.letters]).with(terms))
    .map(({ factor, multiplicity }) => ({
      factor: f.with(factor.coefficientsIn(f.variable).map(withoutVariable)),
      multiplicity,
    }))
    .filter(({ factor }) => factor.degree > 0)
    .sort((a, b) => placeOf(a.factor) - placeOf(b.factor));
}

/** Splits an f with no parameter, or one that is homogeneous in x and one of them, by the factors of f(x, 1). */
function splitAsNumeric(f: ParametricPolynomial, over: Over): ParametricPolynomial[] | undefined {
  const field = fieldOf(f);
  const [letter, other] = lettersIn(...f.coefficients.map(({ numerator }) => numerator));
  const isHomogeneous = f
    .terms()
    .every(([power, { numerator }]) => numerator.terms.length === 1 && totalDegree(numerator) === f.degree - power);
  if (letter !== undefined && (other !== undefined || !isHomogeneous)) return undefined;
  const ground = over === 'Q' ? [] : over;
  const { factors } = factorByHand(
    f.map<Surd>(field.surds, ({ numerator }) => numerator.leading),
    ground,
  );
  if (factors.some(({ factor }) => needsDecimals(factor, ground))) return undefined;
  const unit = letter === undefined ? field.one : field.letter(letter);
  return factors.flatMap(({ factor: { coefficients, degree }, multiplicity }) =>
    new Array(multiplicity).fill(
      f.with(coefficients.map((c, k) => field.mul(field.constant(c), raise(field, unit, degree - k)))),
    ),
  );
}

/** value = constant · root², if its letters make a square. */
export function asSquare(value: Letters): { constant: Surd; root: MultinomialPower<Surd>[] } | undefined {
  const powers = multinomialFactors(value);
  if (powers.some(({ multiplicity }) => multiplicity % 2 === 1)) return undefined;
  return {
    constant: constantOf(value, powers),
    root: powers.map((power) => ({ ...power, multiplicity: power.multiplicity / 2 })),
  };
}

/** Whether it is a sum of even powers with positive coefficients, and so never negative for real letters. */
export const isSumOfSquares = (value: Letters): boolean =>
  value.terms.every(
    ({ coefficient, exponents }) =>
      S.isReal(coefficient) && S.sign(coefficient) > 0 && exponents.every((k) => k % 2 === 0),
  );

/** Over R a quadratic stays whole if its discriminant may be negative. Undefined where its roots need a root of a letter. */
function splitQuadratic(f: ParametricPolynomial, over: Over): ParametricPolynomial[] | undefined {
  const field = fieldOf(f);
  const discriminant = quadraticDiscriminant(f).numerator;
  const square = asSquare(discriminant);
  if (square === undefined) return over === 'C' || (over === 'R' && isSumOfSquares(discriminant)) ? undefined : [f];
  if (over === 'R' && S.sign(square.constant) < 0) return [f];
  const constant = over === 'Q' ? sqrtWithin(square.constant, []) : field.surds.sqrt(square.constant);
  if (constant === undefined) return [f];
  const root = square.root.reduce(
    (product, { factor, multiplicity }) => product.mul(factor.pow(multiplicity)),
    discriminant.constant(constant),
  );
  return quadraticRoots(f, field.fromPolynomial(root)).map((value) => cleared(f.linear(value)).whole);
}

function splitOver(f: ParametricPolynomial, over: Over): ParametricPolynomial[] {
  if (f.degree === 1) return [f];
  const parts = splitAsNumeric(f, over) ?? (f.degree === 2 ? splitQuadratic(f, over) : undefined);
  if (parts === undefined) throw new Refusal('domain', 'parametric-roots', { degree: f.degree });
  return parts;
}

/** The same, sparing the search for those of the `brackets` that divide f. A factor may come more than once. */
function factorsByBrackets(
  f: ParametricPolynomial,
  brackets: readonly ParametricPolynomial[],
): Power<Parametric<Surd>>[] {
  const pieces: ParametricPolynomial[] = [];
  let rest = f;
  for (const bracket of brackets) {
    for (let quotient = rest.tryDivide(bracket); quotient; quotient = rest.tryDivide(bracket)) {
      pieces.push(bracket);
      rest = quotient;
    }
  }
  return [...pieces, rest].flatMap(factorsInLetters);
}

/** The factors of g that divide f, multiplied. Euclid's algorithm would swell the coefficients past all bounds. */
export function parametricGcd(
  g: ParametricPolynomial,
  f: ParametricPolynomial,
  brackets: readonly ParametricPolynomial[],
): ParametricPolynomial {
  let [common, rest] = [g.with([g.field.one]), f];
  for (const { factor, multiplicity } of factorsByBrackets(g, brackets)) {
    for (let k = 0; k < multiplicity; k++) {
      const quotient = rest.tryDivide(factor);
      if (quotient) [common, rest] = [common.mul(factor), quotient];
    }
  }
  return common;
}

/**
 * Factors f for all values of its parameters but special ones: x² − 2a² = (x − √2a)(x + √2a) over R. `brackets` may
 * divide it, as those that it was typed with do.
 */
export function factorParametric(
  f: ParametricPolynomial,
  brackets: readonly ParametricPolynomial[],
  over: Over,
): Factorization<Parametric<Surd>> {
  const powers: Power<Parametric<Surd>>[] = [];
  for (const { factor, multiplicity } of factorsByBrackets(f, brackets)) {
    for (const part of splitOver(factor, over)) {
      const at = powers.findIndex((power) => power.factor.monic().equals(part.monic()));
      if (at < 0) powers.push({ factor: part, multiplicity });
      else powers[at] = { ...powers[at], multiplicity: powers[at].multiplicity + multiplicity };
    }
  }
  const factorization = factorizationOf(
    f,
    powers.toSorted((a, b) => a.factor.degree - b.factor.degree),
  );
  verify(multiplyOut(factorization, f).equals(f), 'the factors with parameters multiply back');
  return factorization;
}
