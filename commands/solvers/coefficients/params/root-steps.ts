import * as E from '../../../../src/algebra/expressions/expression.js';
import { lettersIn } from '../../../../src/algebra/multinomials/multinomial-values.js';
import { withoutRepeatedFactors } from '../../../../src/algebra/systems/conditions.js';
import type { Form } from '../../../../src/algebra/systems/system.js';
import type { VietaSystem } from '../../../../src/algebra/vieta/root-relations.js';
import { plain } from '../../../../src/notation/plain.js';
import type { RootRelation } from '../../../../src/notation/root-conditions.js';
import { brief, type Tex, tex } from '../../../../src/notation/tex.js';
import { formula, step, text } from '../../../../src/solution/blocks.js';
import type { Step, Working } from '../../../../src/solution/solution.js';
import type { Translator } from '../../../../src/solution/solver.js';
import { equation, equations, letterList } from '../../steps/elimination/writing.js';
import { inLines, system } from '../../steps/equations.js';
import type { Demand } from './demand.js';
import { progressionRelations } from './root-demands.js';

const MAX_TERMS = 6;

export const relationTex = ({ sign, sides }: RootRelation): Tex =>
  tex`${sides[0]} ${sign === '=' ? '=' : '\\ne'} ${sides[1]}`;

/** From the relations to a system in the roots and the parameters. `others` come from the other conditions. */
export function vietaSteps(vieta: VietaSystem, demand: Demand, others: readonly Form[], t: Translator): Step[] {
  const { roots, formulas, substitutions, rewritten } = vieta;
  const values = formulas.map(([, value]) => vieta.system.field.express(value));
  const withValues = (sides: readonly Form[]): Tex[] =>
    sides.map((side, k) => tex`${brief(side, MAX_TERMS)} = ${values[k]}`);
  const steps = [
    step(t('params-vieta', { roots: letterList(roots) }), ...system(withValues(formulas.map(([sigma]) => sigma)))),
    ...(demand.progressions ?? []).map((kind) =>
      step(t(`params-${kind}`), ...progressionRelations(kind, roots).map(relationTex)),
    ),
  ];
  const names = substitutions.map(([letter, meaning]) => tex`${E.letter(letter)} = ${brief(meaning, MAX_TERMS)}`);
  const relations = rewritten.relations.filter((form) => !form.isZero).map((form) => equation(form));
  const rest = equations(others);
  const gathered = rest.length > 0 ? [text(t('params-other-conditions')), ...rest] : [];
  if (names.length === 0) return [...steps, step(t('params-add-relations'), ...system(relations), ...gathered)];
  return [
    ...steps,
    step(t('params-groups'), ...inLines(names)),
    step(t('params-in-groups'), ...system([...relations, ...withValues(rewritten.formulas)]), ...gathered),
  ];
}

/** Where the roots leave one equation in several parameters, that is the relation between the coefficients. */
export function withTie(
  working: Pick<Working, 'answer' | 'data'>,
  cases: readonly (readonly Form[])[],
  t: Translator,
): Pick<Working, 'answer' | 'data'> {
  const [[tie, second] = [], another] = cases;
  const { solutions } = working.data;
  if (!tie || second || another || lettersIn(tie).length < 2 || (solutions as readonly object[]).length === 0)
    return working;
  const relation = withoutRepeatedFactors(tie);
  return {
    answer: [formula(equation(relation)), text(t('params-that-is')), ...working.answer],
    data: { ...working.data, relation: plain(relation) },
  };
}
