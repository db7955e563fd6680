import * as E from '../expressions/expression.js';
import { raise } from '../fields/field.js';
import { contentOf, rational } from '../fields/rationals.js';
import type { Radical } from '../fields/surd.js';
import type { Multinomial } from '../multinomials/multinomial.js';
import { contentIn, multinomialGcd } from '../multinomials/multinomial-gcd.js';
import { evaluateAt, fromPolynomial, lettersIn, toPolynomial } from '../multinomials/multinomial-values.js';
import { isOverSurds } from '../polynomials/coefficients.js';
import { Polynomial } from '../polynomials/polynomial.js';
import { choices } from '../vieta/symmetric.js';
import { factorize, radicalsIn } from './factorize.js';
import { squarefree } from './squarefree.js';

export interface MultinomialPower<T> {
  readonly factor: Multinomial<T>;
  readonly multiplicity: number;
}

/** Kronecker's substitution is tried up to this degree, and its factors are recombined up to this many. */
const MAX_IMAGE_DEGREE = 130;
const MAX_IMAGE_FACTORS = 12;

/** The multiple of f that one writes by hand: with coprime whole coefficients if they can be rational, else monic. */
export function tidyMultinomial<T>(f: Multinomial<T>): Multinomial<T> {
  const monic = f.monic();
  const rationals = monic.terms.map(({ coefficient }) => f.field.toRational(coefficient));
  return rationals.every((value) => value !== undefined)
    ? monic.scale(f.field.fromRational(contentOf(rationals).inverse()))
    : monic;
}

/** Each factor as often as it divides. Over other fields than surds, only repeated factors come apart. */
function univariateParts<T>(f: Polynomial<T>, radicals: readonly Radical[] = radicalsIn(f)): Polynomial<T>[] {
  const { factors } = isOverSurds(f) ? factorize<T>(f, radicals) : squarefree(f);
  return factors.flatMap(({ factor, multiplicity }) => new Array<Polynomial<T>>(multiplicity).fill(factor));
}

/** Kronecker: with letters replaced by far-apart powers of one, a factor of f turns into a factor of the image. */
function kroneckerDivisor<T>(f: Multinomial<T>): Multinomial<T> | undefined {
  let size = 1;
  const places = f.letters.map((letter) => {
    const place = { weight: size, base: f.degreeIn(letter) + 1 };
    size *= place.base;
    return place;
  });
  if (size > MAX_IMAGE_DEGREE) return undefined;
  const image = new Array<T>(size).fill(f.field.zero);
  for (const { exponents, coefficient } of f.terms)
    image[exponents.reduce((power, exponent, k) => power + exponent * places[k].weight, 0)] = coefficient;
  const lowest = image.findIndex((c) => !f.field.isZero(c));
  const parts = univariateParts(new Polynomial(f.field, image.slice(lowest)));
  if (parts.length > MAX_IMAGE_FACTORS) return undefined;
  for (let count = 1; 2 * count <= parts.length; count++) {
    for (const chosen of choices(parts, count)) {
      const terms = chosen.reduce((a, b) => a.mul(b)).terms();
      for (let shift = 0; shift <= lowest; shift++) {
        const candidate = f.with(
          terms.map(([power, coefficient]) => ({
            exponents: places.map(({ weight, base }) => Math.floor((power + shift) / weight) % base),
            coefficient,
          })),
        );
        if (f.tryDivide(candidate)) return candidate;
      }
    }
  }
  return undefined;
}

/** A divisor that is neither constant nor f, for an f in several letters. */
function properDivisor<T>(f: Multinomial<T>): Multinomial<T> | undefined {
  const { field } = f;
  const letters = lettersIn(f).sort((a, b) => f.degreeIn(a) - f.degreeIn(b));
  const content = letters.map((letter) => contentIn(f, letter)).find((common) => !common.isConstant);
  const [main] = letters;
  if (content || f.degreeIn(main) === 1) return content;

  // Numbers in place of the other letters usually show at once that there is nothing to look for.
  const at = (letter: string): T => field.fromRational(rational(3 + 4 * letters.indexOf(letter) ** 2));
  const coefficients = f.coefficientsIn(main);
  const image = new Polynomial(
    field,
    coefficients.map((c) => evaluateAt(c, { field, embed: (value) => value, at })),
  );
  const parts = image.degree === f.degreeIn(main) ? univariateParts(image) : [];
  if (parts.length === 1) return undefined;
  if (parts.length === 0 || new Set(parts).size < parts.length) {
    const derivative = coefficients
      .slice(1)
      .map((c, k) => c.mul(f.letter(main, k)).scale(field.fromRational(rational(k + 1))))
      .reduce((a, b) => a.add(b));
    const repeated = multinomialGcd(f, derivative);
    if (!repeated.isConstant) return repeated;
  }
  return kroneckerDivisor(f);
}

function splitFully<T>(f: Multinomial<T>, radicals: readonly Radical[] | undefined): Multinomial<T>[] {
  const letters = lettersIn(f);
  if (letters.length === 0) return [];
  if (f.terms.length === 1) return letters.flatMap((letter) => new Array(f.degreeIn(letter)).fill(f.letter(letter)));
  if (letters.length === 1)
    return univariateParts(toPolynomial(f, letters[0]), radicals).map((part) => fromPolynomial(part, f));
  const divisor = properDivisor(f);
  return divisor ? [divisor, f.divideExactly(divisor)].flatMap((part) => splitFully(part, radicals)) : [f];
}

/**
 * Square-free factors of f ≠ 0 in characteristic 0, without its constant: (a − b)²(a + b + 1). Over surds, those in
 * one letter are irreducible over `radicals`; a large one in several letters may be left whole.
 */
export function multinomialFactors<T>(f: Multinomial<T>, radicals?: readonly Radical[]): MultinomialPower<T>[] {
  const parts = splitFully(f, radicals).map(tidyMultinomial);
  return parts
    .filter((part, k) => parts.findIndex((other) => other.equals(part)) === k)
    .map((factor) => ({ factor, multiplicity: parts.filter((other) => other.equals(factor)).length }));
}

/** The constant that the powers lack to make f. */
export const constantOf = <T>(f: Multinomial<T>, powers: readonly MultinomialPower<T>[]): T =>
  powers.reduce(
    (rest, { factor, multiplicity }) => f.field.div(rest, raise(f.field, factor.leading, multiplicity)),
    f.leading,
  );

export const expressPowers = <T>(powers: readonly MultinomialPower<T>[]): E.Expr =>
  E.product(...powers.map(({ factor, multiplicity }) => E.power(factor.express(), multiplicity)));
