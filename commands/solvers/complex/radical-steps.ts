import type { Target } from '../../../src/algebra/algebraic/elimination.js';
import type { RadicalField } from '../../../src/algebra/algebraic/radical-field.js';
import { expressRadicals } from '../../../src/algebra/algebraic/radical-form.js';
import * as R from '../../../src/algebra/algebraic/radical-sum.js';
import * as E from '../../../src/algebra/expressions/expression.js';
import { Q, rational } from '../../../src/algebra/fields/rationals.js';
import { type Tex, tex, toTex } from '../../../src/notation/tex.js';
import { step } from '../../../src/solution/blocks.js';
import type { Step } from '../../../src/solution/solution.js';
import type { Translator } from '../../../src/solution/solver.js';

/** Nodes of the longest formula that a step writes out. */
const MAX_NODES = 260;

export const fitsPage = (...exprs: E.Expr[]): boolean => exprs.every((expr) => E.nodesOf(expr).length <= MAX_NODES);

export const radicalsTex = (x: R.RadicalSum): Tex => toTex(expressRadicals(x));

export const targetTex = ({ base, index }: Target): Tex =>
  radicalsTex(R.collect([{ coefficient: Q.one, powers: [{ base, exponent: rational(1, index) }] }]));

/** Shows the radicands that the field has found to be squares. */
export function denestingSteps({ denested }: RadicalField, t: Translator): Step[] {
  const lines = denested.map(({ radicand, root }) => {
    const square = E.power(expressRadicals(root), 2);
    return tex`\sqrt{${radicalsTex(radicand)}} = \sqrt{${square}} = ${radicalsTex(root)}`;
  });
  return lines.length === 0 ? [] : [step(t('radicals-denest'), ...new Set(lines))];
}
