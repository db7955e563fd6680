import { Refusal } from '../../refusal.js';
import type { Polynomial } from '../polynomials/polynomial.js';

/** One row of Horner's scheme: dividend = (x − point) · quotient + value. */
export interface HornerRow<T> {
  readonly dividend: Polynomial<T>;
  readonly point: T;
  readonly quotient: Polynomial<T>;
  readonly value: T;
}

/** Divides f by x − point. For x³ − 3x + 2 and 2: the quotient x² + 2x + 1 and the value 4. */
export function horner<T>(f: Polynomial<T>, point: T): HornerRow<T> {
  const { field } = f;
  const entries = [...f.coefficients];
  for (let k = f.degree - 1; k >= 0; k--) entries[k] = field.add(entries[k], field.mul(entries[k + 1], point));
  return { dividend: f, point, quotient: f.with(entries.slice(1)), value: entries[0] ?? field.zero };
}

/** f = (x − point)^multiplicity · rest. */
export interface RootDivision<T> {
  /** One more than the multiplicity: the last row is the first whose value is not zero. */
  readonly rows: readonly HornerRow<T>[];
  readonly multiplicity: number;
  readonly rest: Polynomial<T>;
}

/** Divides f ≠ 0 by x − point for as long as nothing remains. */
export function divideOutRoot<T>(f: Polynomial<T>, point: T): RootDivision<T> {
  if (f.isZero) throw new Refusal('domain', 'zero-polynomial');
  let row = horner(f, point);
  const rows = [row];
  while (f.field.isZero(row.value)) {
    row = horner(row.quotient, point);
    rows.push(row);
  }
  return { rows, multiplicity: rows.length - 1, rest: row.dividend };
}

/** The triangular table, a row at a time. The value of row k is the coefficient of (x − point)^k in f. */
export function* taylorRows<T>(f: Polynomial<T>, point: T): Generator<HornerRow<T>> {
  let rest = f;
  do {
    const row = horner(rest, point);
    yield row;
    rest = row.quotient;
  } while (!rest.isZero);
}

/** f(x + point), whose coefficients are those of f in powers of x − point. */
export function shift<T>(f: Polynomial<T>, point: T): Polynomial<T> {
  return f.with(Array.from(taylorRows(f, point), (row) => row.value));
}
