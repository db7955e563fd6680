import { verify } from '../../refusal.js';
import type { Power } from '../factoring/factorization.js';
import { sumOf } from '../fields/field.js';
import { rational } from '../fields/rationals.js';
import { linearRoot, type Polynomial } from '../polynomials/polynomial.js';
import { solveLinearSystem } from '../systems/linear-system.js';
import type { PartialFraction } from './partial-fractions.js';
import type { Ratio } from './ratio.js';

/** One fraction of the general form. Its unknowns, highest power first, start at the index `first`. */
export interface Slot<T> {
  readonly factor: Polynomial<T>;
  readonly power: number;
  readonly first: number;
}

export function generalForm<T>(factors: readonly Power<T>[]): Slot<T>[] {
  const slots: Slot<T>[] = [];
  let first = 0;
  for (const { factor, multiplicity } of factors) {
    for (let power = 1; power <= multiplicity; power++, first += factor.degree) slots.push({ factor, power, first });
  }
  return slots;
}

export const filledIn = <T>(slots: readonly Slot<T>[], values: readonly T[]): PartialFraction<T>[] =>
  slots.map(({ factor, power, first }) => ({
    numerator: factor.with(values.slice(first, first + factor.degree).reverse()),
    factor,
    power,
  }));

/** The inverse of `filledIn`. */
export const coefficientsOf = <T>(fractions: readonly PartialFraction<T>[]): T[] =>
  fractions.flatMap(({ numerator, factor: { degree } }) =>
    Array.from({ length: degree }, (_, k) => numerator.coefficient(degree - 1 - k)),
  );

/** The polynomial that each unknown multiplies once the denominators are cleared. */
function multipliers<T>(denominator: Polynomial<T>, slots: readonly Slot<T>[]): Polynomial<T>[] {
  return slots.flatMap(({ factor, power }) => {
    const cofactor = denominator.divideExactly(factor.pow(power));
    return Array.from({ length: factor.degree }, (_, k) =>
      cofactor.mul(factor.monomial(factor.field.one, factor.degree - 1 - k)),
    );
  });
}

export interface EquatedCoefficients<T> {
  /** An augmented row for each power, highest first. */
  readonly equations: readonly (readonly T[])[];
  readonly echelon: readonly (readonly T[])[];
  readonly values: readonly T[];
}

/** Finds the unknowns of a proper fraction's general form by equating the coefficients of like powers. */
export function equateCoefficients<T>(fraction: Ratio<T>, slots: readonly Slot<T>[]): EquatedCoefficients<T> {
  const { numerator, denominator } = fraction;
  const columns = [...multipliers(denominator, slots), numerator];
  const equations = Array.from({ length: denominator.degree }, (_, k) =>
    columns.map((column) => column.coefficient(denominator.degree - 1 - k)),
  );
  const { echelon, solution } = solveLinearSystem(numerator.field, equations);
  verify(solution !== undefined, 'a proper fraction has partial fractions');
  return { equations, echelon, values: solution };
}

export interface Substitution<T> {
  readonly point: T;
  /** An augmented row. */
  readonly equation: readonly T[];
}

export interface ParticularValues<T> {
  /** A root of the denominator leaves one unknown. */
  readonly atRoots: readonly (Substitution<T> & { readonly unknown: number })[];
  /** `reduced` has the unknowns that the roots gave moved to the right side. */
  readonly elsewhere: readonly (Substitution<T> & { readonly reduced: readonly T[] })[];
  readonly values: readonly T[];
}

/** Finds them by substituting the roots of the denominator, then 0, 1, −1, … The field needs as many elements as there are unknowns. */
export function substituteValues<T>(fraction: Ratio<T>, slots: readonly Slot<T>[]): ParticularValues<T> {
  const { numerator, denominator } = fraction;
  const { field } = numerator;
  const count = denominator.degree;
  const columns = [...multipliers(denominator, slots), numerator];
  const at = (point: T): Substitution<T> => ({ point, equation: columns.map((column) => column.evaluate(point)) });

  const known = new Array<T>(count).fill(field.zero);
  const atRoots = slots
    .filter(({ factor }, k) => factor.degree === 1 && slots[k + 1]?.factor !== factor)
    .map(({ factor, first }) => ({ ...at(linearRoot(factor)), unknown: first }));
  for (const { equation, unknown } of atRoots) known[unknown] = field.div(equation[count], equation[unknown]);

  const elsewhere: ParticularValues<T>['elsewhere'][number][] = [];
  for (let k = 0; atRoots.length + elsewhere.length < count; k++) {
    const point = field.fromRational(rational(k % 2 === 1 ? (k + 1) / 2 : -k / 2));
    if ([...atRoots, ...elsewhere].some((used) => field.equals(used.point, point))) continue;
    const { equation } = at(point);
    const moved = sumOf(
      field,
      known.map((value, j) => field.mul(value, equation[j])),
    );
    const left = known.map((_, j) => (atRoots.some(({ unknown }) => unknown === j) ? field.zero : equation[j]));
    elsewhere.push({ point, equation, reduced: [...left, field.sub(equation[count], moved)] });
  }
  const { solution } = solveLinearSystem(
    field,
    [...atRoots, ...elsewhere].map(({ equation }) => equation),
  );
  verify(solution !== undefined, 'values at distinct points fix a polynomial');
  return { atRoots, elsewhere, values: solution };
}
