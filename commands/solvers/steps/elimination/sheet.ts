import type { Expr } from '../../../../src/algebra/expressions/expression.js';
import type { Remainder } from '../../../../src/checker/outcome.js';

export type Assignment = ReadonlyMap<string, Expr>;

/** Several values for each letter, as from a ±. */
export type Columns = ReadonlyMap<string, readonly Expr[]>;

/** Keeps the values that an answer gives to the unknowns. Each entry is right, wrong, or undefined if it is only a step. */
export interface Sheet {
  name(letter: string, values: readonly Expr[], line: number): boolean | undefined;
  tuple(columns: Columns, line: number): boolean | undefined;
  /** Undefined once every solution is there. */
  remainder(): Remainder | undefined;
}

/** The first values together, then the second ones. A lone value goes with all. */
export function rowsOf(columns: Columns): Assignment[] {
  const lengths = [...columns.values()].map(({ length }) => length).filter((length) => length > 1);
  return Array.from(
    { length: lengths.length > 0 ? Math.min(...lengths) : 1 },
    (_, k) => new Map([...columns].map(([letter, values]) => [letter, values[k] ?? values[0]])),
  );
}
