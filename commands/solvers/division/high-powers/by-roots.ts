import type { Domain } from '../../../../src/algebra/expressions/domain.js';
import * as E from '../../../../src/algebra/expressions/expression.js';
import { searchRationalRoots } from '../../../../src/algebra/factoring/rational-roots.js';
import { overRationals } from '../../../../src/algebra/polynomials/coefficients.js';
import { digitsOf } from '../../../../src/algebra/polynomials/denominators.js';
import { conditionRow } from '../../../../src/algebra/polynomials/derivative-conditions.js';
import { Polynomial } from '../../../../src/algebra/polynomials/polynomial.js';
import { solveLinearSystem } from '../../../../src/algebra/systems/linear-system.js';
import { tex } from '../../../../src/notation/tex.js';
import { verify } from '../../../../src/refusal.js';
import { step } from '../../../../src/solution/blocks.js';
import type { Step } from '../../../../src/solution/solution.js';
import type { Translator } from '../../../../src/solution/solver.js';
import { chain, listed, system } from '../../steps/equations.js';
import { LongPowers } from './long-powers.js';
import { derivativeLines, derivativesOf, valueAt } from './values.js';

const MAX_DEGREE = 4;
const MAX_DIGITS = 6;
const MAX_NODES = 60;

/** The steps to a remainder, and that remainder with long powers left standing. */
export interface Found {
  readonly steps: Step[];
  readonly short: E.Expr;
}

/** Finds r = ax + b from its values at the roots of g. Undefined unless these are few and all rational. */
export function byRoots(
  f: E.Expr,
  g: Polynomial<unknown>,
  remainder: Polynomial<unknown>,
  domain: Domain,
  t: Translator,
): Found | undefined {
  const { field, variable } = domain;
  const isSmall = g.degree <= MAX_DEGREE && digitsOf(field, g.coefficients) <= MAX_DIGITS;
  const rational = isSmall && E.nodesOf(f).length <= MAX_NODES ? overRationals(g) : undefined;
  const search = rational && searchRationalRoots(rational);
  if (search === undefined || search.rest.degree > 0) return undefined;

  const roots = search.roots.toSorted((a, b) => a.value.compare(b.value));
  const derivatives = derivativesOf(f, Math.max(...roots.map(({ multiplicity }) => multiplicity)) - 1, domain);
  const conditions = roots.flatMap(({ value: root, multiplicity }) =>
    derivatives
      .slice(0, multiplicity)
      .map((expr, order) => ({ root, order, ...valueAt(expr, order, field.fromRational(root), domain) })),
  );
  const rows = conditions.map(({ root, order, value }) => [
    ...conditionRow(field, field.fromRational(root), order, g.degree),
    value,
  ]);
  verify(g.with(solveLinearSystem(field, rows).solution ?? []).equals(remainder), 'the roots give the same remainder');

  // The system is solved once more with long powers as letters, for the page.
  const powers = new LongPowers();
  const masked = conditions.map(({ short }) => powers.mask(short));
  const shown = powers.domain(masked, variable);
  const shownRows = conditions.map(({ root, order }, k) => [
    ...conditionRow(shown.field, shown.field.fromRational(root), order, g.degree),
    shown.constant(masked[k]),
  ]);
  const solution = solveLinearSystem(shown.field, shownRows).solution ?? [];
  const write = (value: unknown): E.Expr => powers.unmask(shown.field.express(value));
  const short = powers.unmask(new Polynomial(shown.field, solution, variable).express());

  const x = E.letter(variable);
  const isTaken = E.lettersOf(f, x).some((letter) => /^[a-d]$/.test(letter));
  const unknowns = solution.map((_, k) => E.letter(isTaken ? `r${k}` : 'abcd'[g.degree - 1 - k]));
  const general = E.sum(...unknowns.map((unknown, k) => E.product(unknown, E.power(x, k))).reverse());
  const equations = shownRows.map((row) => {
    const terms = unknowns.map((unknown, k) => E.product(write(row[k]), unknown));
    return tex`${E.sum(...terms.reverse())} = ${write(row[g.degree])}`;
  });
  const factors = roots.map(({ value, multiplicity }) => E.power(search.whole.linear(value).express(), multiplicity));
  const factored = E.product(
    field.express(g.leading),
    ...factors.toSorted((a, b) => Number(b.kind === 'letter') - Number(a.kind === 'letter')),
  );
  const steps = [
    step(
      t('powers-unknown-remainder', { degree: g.degree }),
      tex`f(${x}) = g(${x})\,q(${x}) + r(${x}),\quad r(${x}) = ${general}`,
    ),
    step(
      t('powers-roots'),
      chain(tex`g(${x})`, factored),
      ...conditions.filter(({ order }) => order === 0).map(({ line }) => line),
    ),
    ...(derivatives.length > 1
      ? [
          step(
            t('powers-multiple-roots'),
            ...derivativeLines(derivatives, variable),
            ...conditions.filter(({ order }) => order > 0).map(({ line }) => line),
          ),
        ]
      : []),
    step(t('powers-system'), ...system(equations)),
    step(t('powers-solve'), listed(unknowns.map((unknown, k) => tex`${unknown} = ${write(solution[k])}`).reverse())),
  ];
  return { steps, short };
}
