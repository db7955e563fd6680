import { Domain } from '../../../../src/algebra/expressions/domain.js';
import * as E from '../../../../src/algebra/expressions/expression.js';
import { equationsFor, type Family, filledCount } from '../../../../src/algebra/polynomials/derivative-conditions.js';
import type { ValueTable } from '../../../../src/algebra/polynomials/interpolation.js';
import { Polynomial } from '../../../../src/algebra/polynomials/polynomial.js';
import { solveLinearSystem } from '../../../../src/algebra/systems/linear-system.js';
import { brackets, type Tex, tex, toTex } from '../../../../src/notation/tex.js';
import { verify } from '../../../../src/refusal.js';
import { step } from '../../../../src/solution/blocks.js';
import type { Step } from '../../../../src/solution/solution.js';
import type { Translator } from '../../../../src/solution/solver.js';
import { derivativeName } from '../../division/point.js';
import { linearEquation, listed, system } from '../../steps/equations.js';

/** `f′(2)` */
export const callOf = (order: number, point: E.Expr): Tex => derivativeName(order) + brackets(toTex(point));

export const conditionsOf = <T>({ field, nodes, values, orders }: ValueTable<T>): Tex[] =>
  nodes.map((node, j) => tex`${callOf(orders?.[j] ?? 0, field.express(node))} = ${field.express(values[j])}`);

/** Whether each derivative comes with all the lower ones, so that as many coefficients as conditions are always right. */
export const isHermite = <T>(table: ValueTable<T>): boolean =>
  filledCount(table) === table.nodes.length &&
  (table.field.characteristic === 0n || (table.orders ?? []).every((order) => order < table.field.characteristic));

/** C, or C₁, C₂, … */
export const freeNames = ({ length }: readonly unknown[]): string[] =>
  length === 1 ? ['C'] : Array.from({ length }, (_, k) => `C${k + 1}`);

/** A linear `part` of the family's general member, such as a coefficient or a value, in the free letters. */
export function inFreeLetters<T>({ polynomial, free }: Family<T>, part: (f: Polynomial<T>) => E.Expr): E.Expr {
  if (free.length === 0) return part(polynomial);
  const names = freeNames(free);
  const sum = E.sum(part(polynomial), ...free.map((f, k) => E.product(part(f), E.letter(names[k]))));
  const modulus = polynomial.field.characteristic || undefined;
  return new Domain([sum], { variable: 'x', parameters: true, modulus }).polynomial(sum).express();
}

/** By undetermined coefficients: as many as there are conditions if that settles them, else as many as the answer has. */
export function byCoefficients<T>(table: ValueTable<T>, family: Family<T>, t: Translator): Step[] {
  const { field, nodes, orders = [] } = table;
  const least = Math.max(1, family.polynomial.degree + 1);
  const isSettled =
    least <= nodes.length && solveLinearSystem(field, equationsFor(table, nodes.length)).pivots.length === nodes.length;
  const count = isSettled ? nodes.length : least;
  const equations = equationsFor(table, count);
  const { echelon, pivots, solution } = solveLinearSystem(field, equations);
  verify(new Polynomial(field, solution ?? []).equals(family.polynomial), 'the system on the page has this solution');

  const unknowns = Array.from({ length: count }, (_, k) => E.letter(`a${k}`));
  const general = [...new Set([0, ...orders])]
    .sort((a, b) => a - b)
    .map((order) => {
      const [row] = equationsFor({ field, nodes: [field.one], values: [field.zero], orders: [order] }, count);
      const terms = unknowns.map((unknown, k) =>
        k < order ? E.ZERO : E.product(field.express(row[k]), unknown, E.power(E.letter('x'), k - order)),
      );
      return tex`${derivativeName(order)}(x) = ${E.sum(...terms)}`;
    });
  const written = (rows: readonly (readonly T[])[]): Tex[] => rows.map((row) => linearEquation(field, row, unknowns));
  const [given, reduced] = [written(equations), written(echelon.slice(0, pivots.length))];
  const found = unknowns.map(
    (unknown, k) => tex`${unknown} = ${inFreeLetters(family, (f) => field.express(f.coefficient(k)))}`,
  );
  const sizes = { count: nodes.length, degree: count - 1 };
  return [
    step(
      t(isSettled ? 'interp-conditions' : count === 1 ? 'interp-constant' : 'interp-least-degree', sizes),
      ...general,
    ),
    step(t('interp-each-condition'), ...system(given)),
    ...(reduced.length === 0 || `${given}` === `${reduced}` ? [] : [step(t('interp-eliminate'), ...system(reduced))]),
    step(t(family.free.length > 0 ? 'interp-back-free' : 'interp-back'), listed(found.reverse())),
  ];
}
