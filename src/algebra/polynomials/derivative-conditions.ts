import { type Field, raise } from '../fields/field.js';
import { rational } from '../fields/rationals.js';
import { factorial } from '../integers/integers.js';
import { solveLinearSystem } from '../systems/linear-system.js';
import type { ValueTable } from './interpolation.js';
import { Polynomial } from './polynomial.js';

/** The derivative of this order of 1, x, …, x^(count − 1) at the node. For order 1 at 2: 0, 1, 4, 12, … */
export function conditionRow<T>(field: Field<T>, node: T, order: number, count: number): T[] {
  return Array.from({ length: count }, (_, k) =>
    k < order
      ? field.zero
      : field.mul(field.fromRational(rational(factorial(k) / factorial(k - order))), raise(field, node, k - order)),
  );
}

/** The conditions as equations for so many coefficients, lowest power first. */
export const equationsFor = <T>({ field, nodes, values, orders }: ValueTable<T>, count: number): T[][] =>
  nodes.map((node, j) => [...conditionRow(field, node, orders?.[j] ?? 0, count), values[j]]);

/** How many conditions there would be with every lower derivative given too. So many coefficients are always enough. */
export function filledCount<T>({ field, nodes, orders = [] }: ValueTable<T>): number {
  const isHighest = (j: number): boolean =>
    nodes.every((node, k) => orders[k] <= orders[j] || !field.equals(node, nodes[j]));
  return orders.reduce((count, order, j) => count + (isHighest(j) ? order + 1 : 0), 0);
}

/** The polynomials of least degree that meet some conditions: `polynomial` plus any multiples of the `free` ones. */
export interface Family<T> {
  readonly polynomial: Polynomial<T>;
  /** Each is 1 in its own free coefficient, which is its leading one, and 0 in the others. */
  readonly free: readonly Polynomial<T>[];
}

/** For f′(0) = 1, f′(1) = 3: x² + x, and the free 1. Undefined if no polynomial meets the conditions. */
export function leastFamily<T>(table: ValueTable<T>): Family<T> | undefined {
  const { field } = table;
  const equations = equationsFor(table, filledCount(table));
  // The pivots are the lowest powers that will do, so the solution with no other powers has the least degree.
  const { solution, pivots } = solveLinearSystem(field, equations);
  if (solution === undefined) return undefined;
  const polynomial = new Polynomial(field, solution);
  const free = [...polynomial.coefficients.keys()]
    .filter((power) => !pivots.includes(power))
    .map((power) => {
      const lower = equations.map((row) => [...row.slice(0, power), field.neg(row[power])]);
      return polynomial.with([...(solveLinearSystem(field, lower).solution ?? []), field.one]);
    });
  return { polynomial, free };
}
