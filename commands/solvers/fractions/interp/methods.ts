import * as E from '../../../../src/algebra/expressions/expression.js';
import { lagrange, newton, type ValueTable, vandermonde } from '../../../../src/algebra/polynomials/interpolation.js';
import { Polynomial } from '../../../../src/algebra/polynomials/polynomial.js';
import { factor, type Tex, tex, toTex, words } from '../../../../src/notation/tex.js';
import { step, table } from '../../../../src/solution/blocks.js';
import type { Cell, Step } from '../../../../src/solution/solution.js';
import type { Translator } from '../../../../src/solution/solver.js';
import { chain, linearEquation, sumOfParts, system, valuesOfUnknowns } from '../../steps/equations.js';

export interface Interpolation<T> {
  readonly polynomial: Polynomial<T>;
  readonly steps: Step[];
}

/** With more points than this, products are given multiplied out only. */
const MAX_POINTS_IN_FULL = 6;

/** x − node, with a residue subtracted as it stands and a lone x in front. */
function productOver<T>({ field }: ValueTable<T>, nodes: readonly T[]): E.Expr {
  const x = new Polynomial(field, [field.zero, field.one]);
  const factors = nodes.map((node) =>
    field.characteristic === 0n ? x.linear(node).express() : E.difference(x.express(), field.express(node)),
  );
  const counts = nodes.map((node) => nodes.filter((other) => field.equals(other, node)).length);
  const isFirst = (j: number): boolean => j === 0 || !field.equals(nodes[j - 1], nodes[j]);
  const powers = [...nodes.keys()]
    .filter(isFirst)
    .sort((j, k) => Number(factors[j].kind === 'sum') - Number(factors[k].kind === 'sum'));
  return E.product(...powers.map((j) => E.power(factors[j], counts[j])));
}

export function byLagrange<T>(points: ValueTable<T>, t: Translator): Interpolation<T> {
  const { field, nodes, values } = points;
  const { basis, polynomial } = lagrange(points);
  const used = [...nodes.keys()].filter((j) => !field.isZero(values[j]));
  const expanded = basis.map(({ numerator, denominator }) =>
    E.quotient(numerator.express(), field.express(denominator)),
  );
  const basisLine = (j: number): Tex => {
    const above = productOver(points, nodes.toSpliced(j, 1));
    const differences = basis[j].differences.map((difference) => field.express(difference));
    const below = differences.length > 1 ? differences.map(factor).join(' \\cdot ') : differences[0];
    const inFull = nodes.length <= MAX_POINTS_IN_FULL ? [tex`\frac{${above}}{${below}}`] : [];
    return chain(tex`\varphi_{${j}}(x)`, ...inFull, toTex(expanded[j]));
  };
  const weighted = used.map((j) => E.product(field.express(values[j]), E.letter(`varphi${j}`)));
  const scaled = used.map((j) =>
    E.product(field.express(field.div(values[j], basis[j].denominator)), basis[j].numerator.express()),
  );
  const general = tex`f(x) = \sum_{j=0}^{${nodes.length - 1}} y_j\,\varphi_j(x),\quad \varphi_j(x) = \prod_{k \ne j} \frac{x - x_k}{x_j - x_k}`;
  const steps = [
    step(t('interp-lagrange', { count: nodes.length, degree: nodes.length - 1 }), general),
    step(t(used.length < nodes.length ? 'interp-basis-some' : 'interp-basis'), ...used.map(basisLine)),
    step(t('interp-combine'), chain('f(x)', toTex(E.sum(...weighted)), toTex(sumOfParts(scaled)), toTex(polynomial))),
  ];
  return { polynomial, steps };
}

export function byNewton<T>(points: ValueTable<T>, t: Translator): Interpolation<T> {
  const { field, nodes, values, orders } = points;
  const { differences, products, polynomial } = newton(points);
  const show = (value: T): E.Expr => field.express(value);
  const last = nodes.length - 1;

  const summand = (k: number): Tex => {
    const factors = nodes.slice(0, k).map((_, j) => `(x - x_{${j}})`);
    return `c_{${k}}${k > 2 ? `${factors[0]} \\cdots ${factors[k - 1]}` : factors.join('')}`;
  };
  const summands = last > 3 ? [0, 1, 2].map(summand).concat('\\ldots', summand(last)) : [...nodes.keys()].map(summand);
  const firstOfOrder = (order: number): Tex => {
    const [first, second] = differences[order - 1].map(show);
    const names = nodes.slice(0, order + 1).map((_, j) => `x_{${j}}`);
    const [above, below] =
      orders?.[order] === order
        ? [toTex(show(values[order])), `${order}!`]
        : [tex`${second} - ${factor(first)}`, tex`${show(nodes[order])} - ${factor(show(nodes[0]))}`];
    return tex`f(${names.join(', ')}) = \frac{${above}}{${below}} = ${show(differences[order][0])}`;
  };
  // Once an order is all zeros, so are the later ones.
  const zeroOrder = differences.findIndex((column) => column.every((value) => field.isZero(value)));
  const shown = zeroOrder < 0 ? differences : differences.slice(0, zeroOrder + 1);
  const headings = shown.map((_, order) => (order === 0 ? 'y_j' : words(t('interp-order', { order }))));
  const rows = nodes.map((node, j): Cell[] => [
    toTex(show(node)),
    ...shown
      .filter((column) => j < column.length)
      .map((column): Cell => ({ tex: toTex(show(column[j])), tone: j === 0 ? 'accent' : 'normal' })),
  ]);

  const coefficients = differences.map(([first]) => show(first));
  const form = coefficients.map((c, k) => E.product(c, productOver(points, nodes.slice(0, k))));
  const opened = coefficients.map((c, k) => E.product(c, products[k].express()));
  const middle = nodes.length <= MAX_POINTS_IN_FULL ? [toTex(sumOfParts(opened))] : [];
  const steps = [
    step(
      t(orders ? 'interp-newton-repeated' : 'interp-newton', { count: nodes.length, degree: last }),
      `f(x) = ${summands.join(' + ')}`,
    ),
    step(
      t('interp-differences') + (orders ? ` ${t('interp-differences-repeated')}` : ''),
      ...[1, 2].filter((order) => order <= last).map(firstOfOrder),
      table([['x_j', ...headings], ...rows], { headerRows: 1, headerColumns: 1 }),
    ),
    step(t('interp-top-row'), chain('f(x)', toTex(sumOfParts(form)), ...middle, toTex(polynomial))),
  ];
  return { polynomial, steps };
}

export function bySystem<T>(points: ValueTable<T>, t: Translator): Interpolation<T> {
  const { field, nodes } = points;
  const { equations, echelon, polynomial } = vandermonde(points);
  const unknowns = nodes.map((_, k) => E.letter(`a${k}`));
  const general = E.sum(...unknowns.map((unknown, k) => E.product(unknown, E.power(E.letter('x'), k))));
  const written = (rows: readonly (readonly T[])[]) => system(rows.map((row) => linearEquation(field, row, unknowns)));
  const solution = nodes.map((_, k) => polynomial.coefficient(k));
  const steps = [
    step(t('interp-unknowns', { count: nodes.length, degree: nodes.length - 1 }), tex`f(x) = ${general}`),
    step(t('interp-equations'), ...written(equations)),
    step(t('interp-eliminate'), ...written(echelon)),
    step(t('interp-back'), valuesOfUnknowns(field, unknowns.toReversed(), solution.toReversed())),
  ];
  return { polynomial, steps };
}
