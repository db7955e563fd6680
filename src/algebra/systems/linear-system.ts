import type { Field } from '../fields/field.js';

export interface Elimination<T> {
  /** The augmented matrix with zeros below each pivot, as Gauss's method leaves it. */
  readonly echelon: readonly (readonly T[])[];
  /** The column of each row's pivot; its length is the rank. */
  readonly pivots: readonly number[];
  /** A solution with every free unknown zero; undefined if the system has none. */
  readonly solution: T[] | undefined;
}

/** Gauss's method on an augmented matrix: each row holds the coefficients, then the right-hand side. */
export function solveLinearSystem<T>(field: Field<T>, augmented: readonly (readonly T[])[]): Elimination<T> {
  const rows = [...augmented];
  const unknowns = (rows[0]?.length ?? 1) - 1;
  const pivots: number[] = [];
  for (let column = 0; column < unknowns; column++) {
    const top = pivots.length;
    const found = rows.findIndex((row, index) => index >= top && !field.isZero(row[column]));
    if (found < 0) continue;
    [rows[top], rows[found]] = [rows[found], rows[top]];
    for (let index = top + 1; index < rows.length; index++) {
      if (field.isZero(rows[index][column])) continue;
      const factor = field.div(rows[index][column], rows[top][column]);
      rows[index] = rows[index].map((entry, k) =>
        k < column ? entry : field.sub(entry, field.mul(factor, rows[top][k])),
      );
    }
    pivots.push(column);
  }
  if (rows.slice(pivots.length).some((row) => !field.isZero(row[unknowns]))) {
    return { echelon: rows, pivots, solution: undefined };
  }
  const solution = new Array<T>(unknowns).fill(field.zero);
  for (let index = pivots.length - 1; index >= 0; index--) {
    const row = rows[index];
    const rest = pivots
      .slice(index + 1)
      .reduce((sum, k) => field.sub(sum, field.mul(row[k], solution[k])), row[unknowns]);
    solution[pivots[index]] = field.div(rest, row[pivots[index]]);
  }
  return { echelon: rows, pivots, solution };
}
