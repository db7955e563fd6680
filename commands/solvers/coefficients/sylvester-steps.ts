import * as E from '../../../src/algebra/expressions/expression.js';
import type { Field } from '../../../src/algebra/fields/field.js';
import { ParameterField } from '../../../src/algebra/fields/parameters.js';
import type { Polynomial } from '../../../src/algebra/polynomials/polynomial.js';
import {
  expandedDeterminant,
  firstRowExpansion,
  type Matrix,
  reduceSylvester,
  sylvesterMatrix,
  triangulate,
} from '../../../src/algebra/resultants/sylvester.js';
import { brackets, factor, type Tex, toTex } from '../../../src/notation/tex.js';
import { verify } from '../../../src/refusal.js';
import { step, table } from '../../../src/solution/blocks.js';
import type { Block, Step } from '../../../src/solution/solution.js';
import type { Translator } from '../../../src/solution/solver.js';
import { chain } from '../steps/equations.js';
import { spelledProduct } from './written.js';

/** A larger determinant is not written out. */
export const MAX_ORDER = 12;
/** Up to this order a determinant is expanded by its first row. */
const MAX_EXPANDED = 3;

const determinantBlock = <T>(field: Field<T>, rows: Matrix<T>): Block =>
  table(
    rows.map((row) => row.map((entry) => toTex(field.express(entry)))),
    { frame: 'bars' },
  );

/** Sylvester's determinant, with the zeros that only pad its rows in grey. */
export function sylvesterBlock<T>(f: Polynomial<T>, g: Polynomial<T>): Block {
  const rows = sylvesterMatrix(f, g).map((row, k) => {
    const [start, degree] = k < g.degree ? [k, f.degree] : [k - g.degree, g.degree];
    return row.map((entry, column) => ({
      tex: toTex(f.field.express(entry)),
      tone: column < start || column > start + degree ? ('muted' as const) : ('normal' as const),
    }));
  });
  return table(rows, { frame: 'bars' });
}

/** How a determinant is worked out, and its value. */
function evaluate<T>(field: Field<T>, rows: Matrix<T>): { way: string; shown: Block[]; sum: Tex; value: T } {
  const product = (...entries: T[]): Tex => spelledProduct(...entries.map((entry) => field.express(entry)));
  if (rows.length > MAX_EXPANDED) {
    const triangular = triangulate(field, rows);
    const sum = product(...triangular.rows.map((row, k) => row[k]));
    return { way: 'triangular', shown: [determinantBlock(field, triangular.rows)], sum, value: triangular.determinant };
  }
  const value = expandedDeterminant(field, rows);
  if (rows.length === 1) return { way: 'single', shown: [], sum: product(value), value };
  if (rows.length === 2) {
    const [[a, b], [c, d]] = rows;
    return { way: 'diagonals', shown: [], sum: `${product(a, d)} - ${product(b, c)}`, value };
  }
  const terms = firstRowExpansion(field, rows).map(({ entry, minor }) => product(entry, minor));
  return { way: 'expand', shown: [], sum: terms.join(' + ') || '0', value };
}

/** Whose rows clear the others: best one that brings no letter into a denominator, then the one of lower degree. */
function pivotOf<T>(f: Polynomial<T>, g: Polynomial<T>): 'first' | 'second' {
  const cost = ({ field, leading, degree }: Polynomial<T>): number =>
    degree + (E.lettersOf(field.express(leading)).length > 0 ? 2.5 : field.equals(leading, field.one) ? 0 : 0.5);
  return cost(f) <= cost(g) ? 'first' : 'second';
}

/** The steps that lead to R(f, g) = value, for f, g ≠ 0. `second` is the name of g. */
export function sylvesterSteps<T>(f: Polynomial<T>, g: Polynomial<T>, value: T, second: Tex, t: Translator): Step[] {
  const { field } = f;
  const [name, result, order] = [`R(f, ${second})`, field.express(value), f.degree + g.degree];
  if (f.degree === 0 || g.degree === 0) {
    const [constant, other] = f.degree === 0 ? [f, g] : [g, f];
    return [step(t('resultant-constant'), chain(name, E.power(constant.express(), E.integer(other.degree)), result))];
  }
  if (order > MAX_ORDER) return [step(t('resultant-large', { order }), chain(name, result))];

  const steps = [step(t('resultant-matrix', { order, second, n: f.degree, m: g.degree }), sylvesterBlock(f, g))];
  let [scale, rows] = [field.one, sylvesterMatrix(f, g)];
  const by = pivotOf(f, g);
  if (order > MAX_EXPANDED) {
    if (field instanceof ParameterField && (by === 'first' ? f : g).degree > MAX_EXPANDED)
      return [...steps, step(t('resultant-by-subresultants'), chain(name, result))];
    ({ factor: scale, rows } = reduceSylvester(f, g, by));
    const [pivot, other] = by === 'first' ? ['f', second] : [second, 'f'];
    const relation = `${name} = ${toTex(E.product(field.express(scale), E.letter('Delta')))}`;
    steps.push(
      step(t('resultant-reduce', { pivot, other, relation, order: rows.length }), determinantBlock(field, rows)),
    );
  }
  const worked = evaluate(field, rows);
  verify(field.equals(field.mul(scale, worked.value), value), 'the determinant is R(f, g)');
  const isScaled = !field.equals(scale, field.one);
  const sum = rows.length === 1 ? factor(field.express(worked.value)) : brackets(worked.sum);
  const line = isScaled ? `${factor(field.express(scale))} \\cdot ${sum}` : worked.sum;
  return [...steps, step(t(`resultant-${worked.way}`), ...worked.shown, chain(name, line, result))];
}
