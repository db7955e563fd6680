import { attempt, Refusal } from '../../refusal.js';
import * as E from '../expressions/expression.js';
import { raise } from '../fields/field.js';
import type { Radical } from '../fields/surd.js';
import type { Multinomial } from '../multinomials/multinomial.js';
import { contentIn, multinomialGcd } from '../multinomials/multinomial-gcd.js';
import {
  derivativeIn,
  fromPolynomial,
  imageAt,
  lettersIn,
  tidyMultinomial,
  toPolynomial,
} from '../multinomials/multinomial-values.js';
import { isOverSurds } from '../polynomials/coefficients.js';
import type { Polynomial } from '../polynomials/polynomial.js';
import { factorize, radicalsIn } from './factorize.js';
import { Factorer, type MultinomialPower, radicalsInAll } from './letters/irreducibles.js';
import { squarefree } from './squarefree.js';

export { type MultinomialPower, tidyMultinomial };

/** Each factor as often as it divides. Over other fields than surds, only repeated factors come apart. */
function univariateParts<T>(f: Polynomial<T>, radicals: readonly Radical[] = radicalsIn(f)): Polynomial<T>[] {
  const { factors } = isOverSurds(f) ? factorize<T>(f, radicals) : squarefree(f);
  return factors.flatMap(({ factor, multiplicity }) => new Array<Polynomial<T>>(multiplicity).fill(factor));
}

/** A divisor that is neither constant nor f, for an f in several letters. */
function properDivisor<T>(f: Multinomial<T>): Multinomial<T> | undefined {
  const letters = lettersIn(f).sort((a, b) => f.degreeIn(a) - f.degreeIn(b));
  const content = letters.map((letter) => contentIn(f, letter)).find((common) => !common.isConstant);
  const [main] = letters;
  if (content || f.degreeIn(main) === 1) return content;

  // Numbers in place of the other letters usually show at once that there is nothing to look for.
  const point = f.letters.map((letter) => 3 + 4 * letters.indexOf(letter) ** 2);
  const image = imageAt(f, main, point);
  const parts = image.degree === f.degreeIn(main) ? univariateParts(image) : [];
  if (parts.length === 1) return undefined;
  if (parts.length === 0 || new Set(parts).size < parts.length) {
    const repeated = multinomialGcd(f, derivativeIn(f, main));
    if (!repeated.isConstant) return repeated;
  }
  const factors = isOverSurds(image) ? attempt(() => new Factorer(radicalsInAll(f)).factors(f)) : [];
  return factors instanceof Refusal || factors.length < 2 ? undefined : factors[0].factor;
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
