import { bezout } from '../../division/gcd.js';
import { rational } from '../../fields/rationals.js';
import type { Multinomial, Term } from '../../multinomials/multinomial.js';
import { fromPolynomial, leadingIn, withoutLeading } from '../../multinomials/multinomial-values.js';
import type { TermWork } from '../../multinomials/term-work.js';
import type { Polynomial } from '../../polynomials/polynomial.js';

/** f with y + a for each letter y other than `main`, where a is its number in `point`. */
export function shifted<T>(f: Multinomial<T>, main: string, point: readonly number[], work: TermWork): Multinomial<T> {
  return f.letters.reduce((g, letter, k) => {
    if (letter === main || point[k] === 0) return g;
    const moved = g.letter(letter).add(g.constant(g.field.fromRational(rational(point[k]))));
    let power = g.constant(g.field.one);
    const terms = g.coefficientsIn(letter).flatMap((c, exponent) => {
      if (exponent > 0) power = work.mul(power, moved);
      return work.mul(c, power).terms;
    });
    return g.with(terms);
  }, f);
}

/**
 * Hensel lifting in several letters. With zeros for the other letters, f keeps its degree and becomes gh, for coprime
 * g and h. Returns the factor of f that becomes g, times the leading coefficient of its cofactor, if f has one.
 * Geddes, Czapor and Labahn, §6.6 and §6.8.
 */
export function liftedFactor<T>(
  f: Multinomial<T>,
  g: Polynomial<T>,
  h: Polynomial<T>,
  work: TermWork,
): Multinomial<T> | undefined {
  const main = f.letters.indexOf(g.variable);
  const heightOf = ({ exponents }: Term<T>): number => exponents.reduce((a, b) => a + b) - exponents[main];
  const degreesOf = (p: Multinomial<T>): number[] => [
    p.terms.reduce((most, term) => Math.max(most, heightOf(term)), 0),
    ...p.letters.map((letter) => p.degreeIn(letter)),
  ];

  // Both factors are given the whole leading coefficient, since nothing tells yet how they share it.
  const leading = leadingIn(f, g.variable);
  const starts = [g, h].map((part) => part.monic().scale(leading.terms[leading.terms.length - 1].coefficient));
  let [left, right] = starts.map((start) =>
    withoutLeading(fromPolynomial(start, f), g.variable).add(leading.mul(f.letter(g.variable, start.degree))),
  );
  const target = work.mul(f, leading);
  const bounds = degreesOf(target);

  // For each power of x, the s and t of lower degrees than g and h with sh + tg = xᵏ.
  work.charge(4 * (g.degree + h.degree) ** 2, f);
  const { u, v } = bezout(starts[0], starts[1]);
  let pair = [v.mod(starts[0]), u.mod(starts[1])];
  const shares = Array.from({ length: g.degree + h.degree }, () => {
    const share = pair.map((part) => fromPolynomial(part, f));
    pair = pair.map((part, side) => part.mul(part.monomial(f.field.one, 1)).mod(starts[side]));
    return share;
  });

  for (let error = target.sub(work.mul(left, right)); !error.isZero; ) {
    work.charge(error.terms.length, error);
    const height = error.terms.reduce((least, term) => Math.min(least, heightOf(term)), Infinity);
    const lowest = f.with(error.terms.filter((term) => heightOf(term) === height)).coefficientsIn(g.variable);
    const [toLeft, toRight] = [0, 1].map((side) =>
      f.with(lowest.flatMap((c, power) => work.mul(c, shares[power][side]).terms)),
    );
    const before = left;
    [left, right] = [left.add(toLeft), right.add(toRight)];
    // Terms once found are final, so a degree that is too high ends the search.
    const [ofLeft, ofRight] = [left, right].map(degreesOf);
    if (bounds.some((bound, k) => ofLeft[k] + ofRight[k] > bound)) return undefined;
    error = error.sub(work.mul(toLeft, right).add(work.mul(toRight, before)));
  }
  return left;
}
