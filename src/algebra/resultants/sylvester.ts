import { type Field, productOf, raise, sumOf } from '../fields/field.js';
import type { Polynomial } from '../polynomials/polynomial.js';

export type Matrix<T> = readonly (readonly T[])[];

const rowOf = <T>(f: Polynomial<T>, width: number): T[] =>
  Array.from({ length: width }, (_, k) => f.coefficient(width - 1 - k));

/** x^(count−1)·f, …, x·f, f. */
const shiftsOf = <T>(f: Polynomial<T>, count: number): Polynomial<T>[] =>
  Array.from({ length: count }, (_, k) => f.mul(f.monomial(f.field.one, count - 1 - k)));

/** deg g shifted rows of f's coefficients, then deg f rows of g's. */
export const sylvesterMatrix = <T>(f: Polynomial<T>, g: Polynomial<T>): Matrix<T> =>
  [...shiftsOf(f, g.degree), ...shiftsOf(g, f.degree)].map((row) => rowOf(row, f.degree + g.degree));

const signed = <T>(field: Field<T>, value: T, swaps: number): T => (swaps % 2 === 0 ? value : field.neg(value));

/**
 * What is left of Sylvester's determinant once the rows of one polynomial have cleared the columns they start in:
 * R(f, g) = factor · det(rows). The other polynomial's rows turn into remainders.
 */
export function reduceSylvester<T>(
  f: Polynomial<T>,
  g: Polynomial<T>,
  by: 'first' | 'second',
): { factor: T; rows: Matrix<T> } {
  const [pivot, other] = by === 'first' ? [f, g] : [g, f];
  return {
    factor: signed(f.field, raise(f.field, pivot.leading, other.degree), by === 'first' ? 0 : f.degree * g.degree),
    rows: shiftsOf(other, pivot.degree).map((row) => rowOf(row.mod(pivot), pivot.degree)),
  };
}

/** The entries of the first row with their signs, and their minors. Zero entries are left out. */
export function firstRowExpansion<T>(field: Field<T>, [first, ...rest]: Matrix<T>): { entry: T; minor: T }[] {
  return first.flatMap((entry, column) => {
    if (field.isZero(entry)) return [];
    const rows = rest.map((row) => row.toSpliced(column, 1));
    return [{ entry: signed(field, entry, column), minor: expandedDeterminant(field, rows) }];
  });
}

/** Takes no division, and order! products. */
export function expandedDeterminant<T>(field: Field<T>, rows: Matrix<T>): T {
  if (rows.length === 0) return field.one;
  return sumOf(
    field,
    firstRowExpansion(field, rows).map(({ entry, minor }) => field.mul(entry, minor)),
  );
}

/** A triangular matrix with the same determinant: multiples of rows are added to others, and none are swapped. */
export function triangulate<T>(field: Field<T>, matrix: Matrix<T>): { rows: Matrix<T>; determinant: T } {
  const rows = [...matrix];
  const addRow = (to: number, from: number, times: T): void => {
    rows[to] = rows[to].map((entry, k) => field.add(entry, field.mul(times, rows[from][k])));
  };
  for (let top = 0; top < rows.length; top++) {
    const found = rows.findIndex((row, k) => k >= top && !field.isZero(row[top]));
    if (found < 0) continue;
    if (found > top) addRow(top, found, field.one);
    for (let k = top + 1; k < rows.length; k++) addRow(k, top, field.neg(field.div(rows[k][top], rows[top][top])));
  }
  const diagonal = rows.map((row, k) => row[k]);
  return { rows, determinant: productOf(field, diagonal) };
}

/** After this division, R(f, g) = factor · R(divisor, remainder). */
export interface ResultantLink<T> {
  readonly factor: T;
  readonly divisor: Polynomial<T>;
  readonly remainder: Polynomial<T>;
}

/** The resultant of f, g ≠ 0 by Euclid's algorithm: R(f, g) = (−1)^(nm)·b₀^(n − deg r)·R(g, r) for r = f mod g. */
export function euclideanResultant<T>(f: Polynomial<T>, g: Polynomial<T>): { links: ResultantLink<T>[]; value: T } {
  const { field } = f;
  const links: ResultantLink<T>[] = [];
  let factor = field.one;
  while (g.degree > 0) {
    const remainder = f.mod(g);
    const power = raise(field, g.leading, f.degree - Math.max(0, remainder.degree));
    factor = signed(field, field.mul(factor, power), f.degree * g.degree);
    links.push({ factor, divisor: g, remainder });
    [f, g] = [g, remainder];
  }
  return { links, value: field.mul(factor, raise(field, g.leading, f.degree)) };
}
