import type { ParameterField, Parametric } from '../fields/parameters.js';
import { Multinomial } from './multinomial.js';

/** f in another list of letters. One that the list lacks is set to 1. */
export function inLetters<T>(f: Multinomial<T>, letters: readonly string[]): Multinomial<T> {
  const places = letters.map((name) => f.letters.indexOf(name));
  return Multinomial.zero(f.field, letters).with(
    f.terms.map((term) => ({ ...term, exponents: places.map((place) => term.exponents[place] ?? 0) })),
  );
}

/** f as a polynomial in `letters`, with the other letters in its coefficients, which lie in `field`. */
export function collectedIn<T>(
  f: Multinomial<T>,
  letters: readonly string[],
  field: ParameterField<T>,
): Multinomial<Parametric<T>> {
  return Multinomial.zero(field, letters).with(
    f.terms.map((term) => ({
      exponents: letters.map((name) => term.exponents[f.letters.indexOf(name)] ?? 0),
      coefficient: field.fromPolynomial(inLetters(f.with([term]), field.letters)),
    })),
  );
}
