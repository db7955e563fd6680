import { LIMITS } from '../../../limits.js';
import { Refusal } from '../../../refusal.js';
import * as E from '../../expressions/expression.js';
import { type MultinomialPower, multinomialFactors } from '../../factoring/multinomials.js';
import type { Parametric } from '../../fields/parameters.js';
import * as S from '../../fields/surd.js';
import type { SurdField } from '../../fields/surd-field.js';
import type { Multinomial } from '../../multinomials/multinomial.js';
import { leadingIn, totalDegree } from '../../multinomials/multinomial-values.js';

/** A polynomial whose first letter is the unknown; the others are parameters. */
export type Form = Multinomial<S.Surd>;
export type Value = Parametric<S.Surd>;
export type Power = MultinomialPower<S.Surd>;

export const tooHard = (): Refusal => new Refusal('limit', 'parametric-too-hard');

export const degreeOf = (form: Form): number => form.degreeIn(form.letters[0]);

/** At the powers of the unknown, lowest first. */
export const coefficientsOf = (form: Form): Form[] => form.coefficientsIn(form.letters[0]);

export const leadingOf = (form: Form): Form => leadingIn(form, form.letters[0]);

export const unknownIn = (form: Form, power = 1): Form => form.letter(form.letters[0], power);

export const surdsOf = (form: Form): SurdField => form.field as SurdField;

/** The factors of a form that is not zero, unless it is too large to factor in time. */
export function powersOf(form: Form): Power[] {
  if (totalDegree(form) > LIMITS.parametricDegree || form.terms.length > LIMITS.parametricTerms) throw tooHard();
  return multinomialFactors(form);
}

export const factorsOf = (form: Form): Form[] => powersOf(form).map(({ factor }) => factor);

/** The distinct factors of these divisors that hold the unknown. */
export const polesOf = (divisors: readonly Form[]): Form[] =>
  divisors
    .flatMap(factorsOf)
    .filter((form, k, all) => degreeOf(form) > 0 && all.findIndex((other) => other.equals(form)) === k);

/** The one sign that a sum of even powers such as a² + b² or −a² − 1 has wherever it is not zero. */
export function evidentSign({ terms }: Form): number | undefined {
  const signs = terms.map(({ exponents, coefficient }) =>
    exponents.every((exponent) => exponent % 2 === 0) ? S.sign(coefficient) : 0,
  );
  return signs[0] !== 0 && signs.every((sign) => sign === signs[0]) ? signs[0] : undefined;
}

/** As one writes it by hand: b² − 4ac, and not −4ac + b². */
export function expressForm(form: Form): E.Expr {
  const terms = E.termsOf(form.express());
  const first = terms.findIndex(({ kind }) => kind !== 'negation');
  return first > 0 ? E.sum(terms[first], ...terms.toSpliced(first, 1)) : E.sum(...terms);
}

/** By falling powers of the unknown, with a coefficient of several terms in brackets: x² − (a + 3)x + 3a. */
export function expressCollected(form: Form): E.Expr {
  const terms = coefficientsOf(form).map((c, power) => {
    const isNegative = E.termsOf(c.express()).every(({ kind }) => kind === 'negation');
    const written = isNegative && power > 0 ? E.negate(c.neg().express()) : expressForm(c);
    return E.product(written, E.power(E.letter(form.letters[0]), power));
  });
  return E.sum(...terms.reverse());
}
