import type { HornerRow } from '../../../src/algebra/division/horner.js';
import type { Polynomial } from '../../../src/algebra/polynomials/polynomial.js';
import { type Tex, toTex } from '../../../src/notation/tex.js';
import { table } from '../../../src/solution/blocks.js';
import type { Block, Cell, Tone } from '../../../src/solution/solution.js';

/** A wider table shows only its first and last columns. */
const MAX_COLUMNS = 25;
const END_COLUMNS = 4;

/**
 * Horner's table: the coefficients of f, then each row with its point on the left and its value marked.
 * A row may divide f or an earlier quotient. With `marks: 'roots'` only the values that are zero stand out.
 */
export function hornerTable<T>(
  f: Polynomial<T>,
  rows: readonly HornerRow<T>[],
  marks: 'values' | 'roots' = 'values',
): Block {
  const { field } = f;
  const write = (value: T): Tex => toTex(field.express(value));
  const width = Math.max(1, f.degree + 1);
  const shortest = Math.min(width, ...rows.map((row) => row.dividend.degree + 1));
  const resumeAt = shortest - END_COLUMNS;
  const isCut = width > MAX_COLUMNS && resumeAt > END_COLUMNS + 1;

  const line = (entries: readonly T[]): Tex[] =>
    isCut
      ? [...entries.slice(0, END_COLUMNS).map(write), '\\ldots', ...entries.slice(resumeAt).map(write)]
      : entries.map(write);
  const body = rows.map(({ point, quotient, value }): Cell[] => {
    const tone: Tone = marks === 'values' || field.isZero(value) ? 'accent' : 'normal';
    return [write(point), ...line(quotient.coefficients.toReversed()), { tex: write(value), tone }];
  });
  const heading = line(f.isZero ? [field.zero] : f.coefficients.toReversed());
  return table([['', ...heading], ...body], { headerRows: 1, headerColumns: 1 });
}
