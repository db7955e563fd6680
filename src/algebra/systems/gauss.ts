import type Fraction from 'fraction.js';
import { LIMITS } from '../../limits.js';
import { Refusal } from '../../refusal.js';
import type { Field } from '../fields/field.js';
import { contentOf, rational } from '../fields/rationals.js';
import type { Surd } from '../fields/surd.js';
import { SurdField } from '../fields/surd-field.js';
import { bitLength } from '../integers/integers.js';
import { rationalsIn } from '../location/real-numbers.js';

export type Rows<T> = readonly (readonly T[])[];

/** The row becomes `times` itself, less `less` times the pivot's row. */
export interface RowSubtraction<T> {
  readonly row: number;
  readonly times: T;
  readonly less: T;
}

/** One thing done to an augmented matrix, and the `rows` after it. */
export type GaussStage<T> = { readonly rows: Rows<T> } & (
  | { readonly kind: 'scale'; readonly scales: readonly { readonly row: number; readonly by: Fraction }[] }
  | { readonly kind: 'swap'; readonly top: number; readonly row: number }
  | {
      readonly kind: 'clear';
      readonly top: number;
      readonly column: number;
      readonly subtractions: readonly RowSubtraction<T>[];
    }
);

export interface Echelon<T> {
  readonly stages: readonly GaussStage<T>[];
  readonly rows: Rows<T>;
  /** The column of each row's pivot, as far as the work has gone. */
  readonly pivots: readonly number[];
  /** A row that reads 0 = c with c ≠ 0. The work stops at the first. */
  readonly contradiction?: number;
}

/** The rationals that some numbers are made of. Residues have none. */
const rationalsOf = <T>(field: Field<T>, values: readonly T[]): Fraction[] =>
  field instanceof SurdField ? rationalsIn(values as readonly Surd[]) : [];

const bitsOf = <T>(field: Field<T>, values: readonly T[]): number =>
  rationalsOf(field, values).reduce((bits, { n, d }) => bits + bitLength(n * d), 0);

/** The least whole `times` for which times·target − less·pivot = 0 with no fraction in `less`. */
export function cancelling<T>(field: Field<T>, target: T, pivot: T): Omit<RowSubtraction<T>, 'row'> {
  const ratio = field.div(target, pivot);
  const times = field.fromRational(rational(contentOf(rationalsOf(field, [ratio])).d));
  return { times, less: field.mul(times, ratio) };
}

/** Gauss's method as it is done by hand: rows stay whole and cancelled, and a row that starts with ±1 goes first. */
export function gaussByHand<T>(field: Field<T>, augmented: Rows<T>): Echelon<T> {
  const stages: GaussStage<T>[] = [];
  const pivots: number[] = [];
  const unknowns = augmented[0].length - 1;
  const isUnit = (value: T): boolean => field.equals(field.mul(value, value), field.one);
  let rows = augmented;
  const record = (stage: GaussStage<T>): void => {
    if (stage.rows.some((row) => bitsOf(field, row) * Math.log10(2) > LIMITS.rowDigits))
      throw new Refusal('limit', 'system-too-large');
    stages.push(stage);
    rows = stage.rows;
  };

  for (let column = 0; ; column++) {
    const contradiction = rows.findIndex((row) => row.findIndex((entry) => !field.isZero(entry)) === unknowns);
    if (contradiction >= 0) return { stages, rows, pivots, contradiction };
    const factors = rows.map((row) => contentOf(rationalsOf(field, row)).inverse());
    const scales = factors.flatMap((by, row) => (by.n === by.d ? [] : [{ row, by }]));
    if (scales.length > 0) {
      const scaled = rows.map((row, k) => row.map((entry) => field.mul(entry, field.fromRational(factors[k]))));
      record({ kind: 'scale', scales, rows: scaled });
    }
    if (column === unknowns) return { stages, rows, pivots };

    const top = pivots.length;
    const holding = [...rows.keys()].filter((k) => k >= top && !field.isZero(rows[k][column]));
    if (holding.length === 0) continue;
    const best = holding.find((k) => rows.length > 2 && column === 0 && isUnit(rows[k][column])) ?? holding[0];
    if (best !== top) record({ kind: 'swap', top, row: best, rows: rows.with(top, rows[best]).with(best, rows[top]) });
    pivots.push(column);
    const subtractions = rows.flatMap((entries, row) =>
      row <= top || field.isZero(entries[column])
        ? []
        : [{ row, ...cancelling(field, entries[column], rows[top][column]) }],
    );
    const cleared = [...rows];
    for (const { row, times, less } of subtractions)
      cleared[row] = rows[row].map((entry, k) => field.sub(field.mul(times, entry), field.mul(less, rows[top][k])));
    if (subtractions.length > 0) record({ kind: 'clear', top, column, subtractions, rows: cleared });
  }
}
