import * as E from '../../expressions/expression.js';
import { ParameterField } from '../../fields/parameters.js';
import { contentOf } from '../../fields/rationals.js';
import * as S from '../../fields/surd.js';
import { multinomialGcd } from '../../multinomials/multinomial-gcd.js';
import {
  evaluateAt,
  lettersIn,
  monomialsOf,
  substituteIn,
  toPolynomial,
} from '../../multinomials/multinomial-values.js';
import { certifiedRoots } from '../../numeric/certified-roots.js';
import { linearRoot } from '../../polynomials/polynomial.js';
import { overSurds, surdRootsOf } from '../elementary.js';
import { evidentSign, expressForm, type Form, factorsOf, type Power, tooHard, type Value } from './forms.js';

/** An equation under what has been assumed of its parameters. Its forms hold only the letters that have no value. */
export interface Situation {
  /** Whether the unknown and the parameters are real. */
  readonly isReal: boolean;
  /** Equal to zero. */
  readonly equation: Form;
  /** Their product is the equation, up to a factor that is not zero. */
  readonly pieces: readonly Power[];
  /** What the equation as it was given divides by. */
  readonly divisors: readonly Form[];
  readonly values: ReadonlyMap<string, Value>;
  /** A form that is zero, and cannot be solved for any letter. */
  readonly relation?: Form;
  /** Irreducible forms in the parameters. */
  readonly nonZero: readonly Form[];
}

export interface Condition {
  readonly left: E.Expr;
  readonly relation: '=' | '≠' | '<' | '>';
  readonly right: E.Expr;
}

type Solution = readonly [letter: string, value: Value];

export const fieldOf = ({ field, letters }: Form): ParameterField<S.Surd> => new ParameterField(field, letters);

export const isAmong = (form: Form, forms: readonly Form[]): boolean => forms.some((other) => other.equals(form));

type Known = Pick<Situation, 'isReal' | 'nonZero' | 'relation'>;

/** Coprime polynomials in one letter have no common zero. */
const isRuledOut = (form: Form, { relation }: Known): boolean =>
  relation !== undefined && lettersIn(relation, form).length === 1 && multinomialGcd(relation, form).isConstant;

/** The factors of a form ≠ 0 that may yet be zero. */
export const openFactorsOf = (form: Form, known: Known): Form[] =>
  factorsOf(form).filter((factor) => !isAmong(factor, known.nonZero) && !isRuledOut(factor, known));

export const isNonZero = (form: Form, known: Known): boolean => openFactorsOf(form, known).length === 0;

export const vanishes = (form: Form, { relation }: Situation): boolean =>
  form.isZero || (relation !== undefined && form.tryDivide(relation) !== undefined);

/** The zeros of an irreducible form in one letter, where they are surds. */
export function numericZeros(form: Form, isReal: boolean): S.Surd[] | undefined {
  const f = overSurds(toPolynomial(form, lettersIn(form)[0]));
  if (f.degree === 1) return [linearRoot(f)];
  if (f.degree === 2) return surdRootsOf(f).filter((zero) => !isReal || S.isReal(zero));
  return isReal && certifiedRoots(f).every(({ im }) => !im.isZero) ? [] : undefined;
}

/** All the ways for an irreducible form to be zero, if a letter can be expressed with no doubtful division. */
function solutionsOf(form: Form, known: Known): Solution[] | undefined {
  const field = fieldOf(form);
  const letters = lettersIn(form);
  if (letters.length === 1) return numericZeros(form, known.isReal)?.map((zero) => [letters[0], field.constant(zero)]);
  const linear = letters.filter((letter) => form.degreeIn(letter) === 1);
  const letter =
    linear.find((name) => form.coefficientsIn(name)[1].isConstant) ??
    linear.find((name) => isNonZero(form.coefficientsIn(name)[1], known));
  if (letter === undefined) return undefined;
  const [rest, leading] = form.coefficientsIn(letter).map((c) => field.fromPolynomial(c));
  return [[letter, field.neg(field.div(rest, leading))]];
}

/** A value as one writes it by hand. */
export function expressValue(value: Value): E.Expr {
  if (value.denominator.isConstant && value.numerator.isConstant) return value.numerator.express();
  const { numerator, denominator } = wholeParts(value);
  return E.quotient(expressForm(numerator), denominator.express());
}

/** The same fraction with no fractions inside it. */
function wholeParts({ numerator, denominator }: Value): Value {
  const parts = [...numerator.terms, ...denominator.terms].flatMap(({ coefficient }) => S.termsOf(coefficient));
  const scale = contentOf(parts.map(({ coefficient }) => coefficient)).inverse();
  return { numerator: numerator.scale(scale), denominator: denominator.scale(scale) };
}

const equality = ([letter, value]: Solution, relation: '=' | '≠'): Condition => ({
  left: E.letter(letter),
  relation,
  right: expressValue(value),
});

/** With no minus on either side: ad = bc. */
function balanced(form: Form, relation: '=' | '≠'): Condition {
  const terms = E.termsOf(form.express());
  const [left, right] = [false, true].map((isNegative) =>
    E.sum(...terms.filter(({ kind }) => (kind === 'negation') === isNegative).map(E.unsigned)),
  );
  return { left, relation, right };
}

/** That an irreducible form is zero, as alternatives, or that it is not, as conditions that all hold. */
export function stated(form: Form, relation: '=' | '≠', isReal: boolean): Condition[] {
  const solutions = solutionsOf(form, { isReal, nonZero: [] });
  if (solutions) return solutions.map((solution) => equality(solution, relation));
  return [balanced(form, relation)];
}

/** What is assumed to be zero. */
export const equalitiesOf = ({ values, relation }: Situation): Condition[] => [
  ...[...values].sort(([a], [b]) => a.localeCompare(b, 'en')).map((solution) => equality(solution, '=')),
  ...(relation ? [balanced(relation, '=')] : []),
];

/** A form with values for some of its letters. */
export function formAt(form: Form, values: ReadonlyMap<string, Value>): Value {
  const field = fieldOf(form);
  return evaluateAt(form, {
    field,
    embed: (c) => field.constant(c),
    at: (name) => values.get(name) ?? field.letter(name),
  });
}

function withValue(situation: Situation, [letter, value]: Solution): Situation[] {
  const put = (form: Form): Form => substituteIn(form, letter, value);
  const nonZero = situation.nonZero.map(put);
  if (nonZero.some((form) => form.isZero)) return [];
  const field = fieldOf(situation.equation);
  const known = new Map([[letter, value]]);
  const earlier = [...situation.values].map(
    ([name, { numerator, denominator }]): Solution => [
      name,
      field.div(formAt(numerator, known), formAt(denominator, known)),
    ],
  );
  const next: Situation = {
    isReal: situation.isReal,
    equation: put(situation.equation),
    pieces: situation.pieces.map((piece) => ({ ...piece, factor: put(piece.factor) })),
    divisors: situation.divisors.map(put),
    values: new Map([...earlier, ...known]),
    nonZero: nonZero.flatMap(factorsOf).filter((form, k, all) => !isAmong(form, all.slice(0, k))),
  };
  return situation.relation ? whereZero(next, put(situation.relation)) : [next];
}

function whereFactorIsZero(situation: Situation, factor: Form): Situation[] {
  const solutions = solutionsOf(factor, situation);
  if (solutions) return solutions.flatMap((solution) => withValue(situation, solution));
  if (situation.isReal && evidentSign(factor)) {
    // A sum of squares is zero only where each of them is.
    const squares = monomialsOf(factor);
    const next = (cases: Situation[], square: Form): Situation[] =>
      cases.flatMap((one) => whereZero(one, formAt(square, one.values).numerator));
    return squares.reduce(next, [situation]);
  }
  if (situation.relation) throw tooHard();
  const related = { ...situation, relation: factor };
  return [{ ...related, nonZero: situation.nonZero.filter((form) => !isRuledOut(form, related)) }];
}

/** The situations, no two of which overlap, in which a form in the parameters is zero too. */
export function whereZero(situation: Situation, form: Form): Situation[] {
  if (vanishes(form, situation)) return [situation];
  const factors = openFactorsOf(form, situation);
  return factors.flatMap((factor, k) =>
    whereFactorIsZero({ ...situation, nonZero: [...situation.nonZero, ...factors.slice(0, k)] }, factor),
  );
}
