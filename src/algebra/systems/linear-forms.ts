import { sumOf } from '../fields/field.js';
import type { ParameterField } from '../fields/parameters.js';
import { totalDegree } from '../multinomials/multinomial-values.js';
import type { Echelon } from './gauss.js';
import type { Form, Value } from './system.js';

/** Between linear equations and the rows of their matrix. */

export const areLinear = (forms: readonly Form[]): boolean => forms.every((form) => totalDegree(form) <= 1);

export const constantTerm = (form: Form): Form =>
  form.with(form.terms.filter(({ exponents }) => exponents.every((exponent) => exponent === 0)));

/** The coefficients of a linear form, then the right side of form = 0. */
export const rowOf = (form: Form, unknowns: readonly string[]): unknown[] => [
  ...unknowns.map((letter) => form.coefficientsIn(letter)[1]?.leading ?? form.field.zero),
  constantTerm(form).neg().leading,
];

/** The unknown of each pivot in terms of the free ones, from the last row up. */
export function backSubstitution(
  field: ParameterField<unknown>,
  { rows, pivots }: Echelon<unknown>,
  unknowns: readonly string[],
): Map<string, Value> {
  const values = new Map<string, Value>();
  for (const [k, column] of [...pivots.entries()].reverse()) {
    const row = rows[k].map((entry) => field.constant(entry));
    const later = unknowns.flatMap((letter, j) =>
      j > column ? field.mul(row[j], values.get(letter) ?? field.letter(letter)) : [],
    );
    values.set(unknowns[column], field.div(field.sub(row[unknowns.length], sumOf(field, later)), row[column]));
  }
  return values;
}
