import * as E from '../../../../src/algebra/expressions/expression.js';
import type { Field } from '../../../../src/algebra/fields/field.js';
import type { ParameterField } from '../../../../src/algebra/fields/parameters.js';
import { expandedDeterminant, firstRowExpansion } from '../../../../src/algebra/resultants/sylvester.js';
import type { Rows } from '../../../../src/algebra/systems/gauss.js';
import { type Tex, tex, toTex } from '../../../../src/notation/tex.js';
import { step } from '../../../../src/solution/blocks.js';
import type { Translator } from '../../../../src/solution/solver.js';
import { letterTex } from '../../steps/elimination/writing.js';
import { chain } from '../../steps/equations.js';
import type { Worked } from './writing.js';

const MAX_ORDER = 4;

const withoutRightSides = (augmented: Rows<unknown>): Rows<unknown> => augmented.map((row) => row.slice(0, -1));

export const suitsCramer = (field: Field<unknown>, augmented: Rows<unknown>): boolean =>
  augmented.length === augmented[0].length - 1 &&
  augmented.length <= MAX_ORDER &&
  !field.isZero(expandedDeterminant(field, withoutRightSides(augmented)));

/** The determinant, its expansion along the first row, and its value. */
function determinantLine(field: Field<unknown>, name: Tex, rows: Rows<unknown>): Tex {
  const body = rows.map((row) => row.map((entry) => toTex(field.express(entry))).join(' & ')).join(' \\\\ ');
  const products = firstRowExpansion(field, rows).map(({ entry, minor }): E.Expr => {
    const first = field.express(entry);
    const product: E.Expr = { kind: 'product', factors: [E.unsigned(first), field.express(minor)] };
    return first.kind === 'negation' ? E.negate(product) : product;
  });
  return chain(
    name,
    `\\begin{vmatrix} ${body} \\end{vmatrix}`,
    E.sum(...products),
    field.express(expandedDeterminant(field, rows)),
  );
}

export function byCramer(
  field: ParameterField<unknown>,
  augmented: Rows<unknown>,
  unknowns: readonly string[],
  t: Translator,
): Worked {
  const { base } = field;
  const matrix = withoutRightSides(augmented);
  const main = expandedDeterminant(base, matrix);
  const columns = unknowns.map((letter, k) => {
    const rows = matrix.map((row, j) => row.with(k, augmented[j].at(-1)));
    const own = expandedDeterminant(base, rows);
    return { letter, rows, own, name: `\\Delta_{${letterTex(letter)}}`, value: base.div(own, main) };
  });
  const quotients = columns.map(({ letter, name, own, value }) =>
    chain(
      letterTex(letter),
      tex`\frac{${name}}{\Delta}`,
      tex`\frac{${base.express(own)}}{${base.express(main)}}`,
      base.express(value),
    ),
  );
  return {
    steps: [
      step(t('system-cramer-main'), determinantLine(base, '\\Delta', matrix)),
      step(t('system-cramer-columns'), ...columns.map(({ name, rows }) => determinantLine(base, name, rows))),
      step(t('system-cramer-divide'), ...quotients),
    ],
    components: [
      { field, values: new Map(columns.map(({ letter, value }) => [letter, field.constant(value)])), restrictions: [] },
    ],
  };
}
