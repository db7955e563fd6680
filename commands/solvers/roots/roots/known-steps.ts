import * as E from '../../../../src/algebra/expressions/expression.js';
import type { Polynomial } from '../../../../src/algebra/polynomials/polynomial.js';
import type { KnownRoot } from '../../../../src/algebra/roots/derivation.js';
import { tex } from '../../../../src/notation/tex.js';
import { step, text } from '../../../../src/solution/blocks.js';
import type { Step } from '../../../../src/solution/solution.js';
import type { Translator } from '../../../../src/solution/solver.js';
import { commaList } from '../../steps/equations.js';
import { hornerTable } from '../../steps/horner.js';

const MAX_ROWS = 24;

/** Why the conjugates are roots too, and Horner's table that divides them all out. */
export function knownRootSteps<T>(f: Polynomial<T>, known: readonly KnownRoot<T>[], t: Translator): Step[] {
  const written = ({ value }: KnownRoot<T>): string => tex`${f.field.express(value)}`;
  const conjugates = (['complex', 'radical'] as const).flatMap((kind) => {
    const values = known.filter(({ source }) => source === kind).map(written);
    return values.length > 0 ? [step(t(`roots-conjugate-${kind}`, { count: values.length }), commaList(values))] : [];
  });
  // The trial that fails is worth showing only where it settles a multiplicity.
  const rows = known.flatMap(({ rows, multiplicity, rest }) =>
    multiplicity > 1 && rest.degree > 0 ? rows : rows.slice(0, multiplicity),
  );
  const multiples = known
    .filter(({ multiplicity }) => multiplicity > 1)
    .map((root) =>
      text(
        t('roots-known-multiple', { root: tex`${E.letter(f.variable)} = ${written(root)}`, count: root.multiplicity }),
      ),
    );
  const table = rows.length <= MAX_ROWS ? [hornerTable(f, rows, 'roots')] : [];
  return [...conjugates, step(t('roots-known-divide', { count: known.length }), ...table, ...multiples)];
}
