import { polynomialGcd } from '../../../../src/algebra/division/gcd.js';
import * as E from '../../../../src/algebra/expressions/expression.js';
import { assignmentOf, type Component, vanishesOn } from '../../../../src/algebra/systems/component.js';
import { type Condition, mapCondition } from '../../../../src/algebra/systems/conditions.js';
import { type Form, fractionAt } from '../../../../src/algebra/systems/system.js';
import { brief, type Tex } from '../../../../src/notation/tex.js';
import { verify } from '../../../../src/refusal.js';
import { formula, text } from '../../../../src/solution/blocks.js';
import type { Block } from '../../../../src/solution/solution.js';
import type { Translator } from '../../../../src/solution/solver.js';
import { equation, valuesOfLetters } from '../../steps/elimination/writing.js';
import { chain, listed } from '../../steps/equations.js';
import { applied, briefProduct } from '../../steps/euclid.js';
import { withValues } from '../written.js';
import type { Demand } from './demand.js';
import { relationEvidence, rootEvidence } from './root-checks.js';

/** The sides of an identity with the values put in, each worked out to what they have in common. */
function identityTex({ typed, operands, isCleared }: Demand, common: Condition['f']): Tex {
  if (isCleared) return operands.map((side) => brief(side)).join(' = ');
  const value = brief(common);
  const lines = operands.map((side, k) => {
    const isValueAtNumber = typed[k].kind === 'call' && E.lettersOf(typed[k]).length === 0;
    return chain(...(isValueAtNumber ? [typed[k]] : []), brief(side), value);
  });
  const worked = lines.filter((line) => line !== value);
  return worked.length > 0 ? listed(worked) : `${value} = ${value}`;
}

/** Tests a condition by its meaning, with no resultant, and writes what shows that it holds. */
function evidence(condition: Exclude<Condition, { kind: 'zero' | 'related' }>, demand: Demand, t: Translator): Tex {
  const { kind, f } = condition;
  const g = condition.kind === 'multiple' ? f.derivative() : condition.g;
  if (kind === 'identity') {
    verify(f.equals(g), 'the sides are equal');
    return identityTex(demand, f);
  }
  if (kind === 'divides') return `${brief(f)} = ${briefProduct(g, f.divideExactly(g))}`;
  const common = polynomialGcd(f, g);
  verify(kind === 'common' ? common.degree !== 0 : common.degree > 0, 'there is a common root');
  return `${applied('gcd', [brief(f), brief(g)], t)} = ${brief(common)}`;
}

/** Puts a component's values into the conditions. One with a relation goes into the equations that it was found from. */
export function checkComponent(
  component: Component,
  demands: readonly Demand[],
  solved: readonly Form[],
  t: Translator,
): Block[] {
  const { field, values, root, relation } = component;
  if (relation) {
    verify(
      solved.every((form) => vanishesOn(form, component)),
      'the equations hold',
    );
    return [text(t('params-check-relation', { equation: equation(relation.form) }))];
  }
  const point = assignmentOf(component);
  const numbers = new Map([...values].map(([letter, value]) => [letter, field.express(value)]));
  const lines = demands.flatMap((demand) => {
    const condition = mapCondition(demand.condition, (f) => f.map(field, (c) => fractionAt(c, point)));
    if (condition.kind === 'zero') return rootEvidence(condition, demand, t);
    if (condition.kind === 'related') return relationEvidence(condition, demand, component, t);
    const operands = demand.operands.map((side) => withValues(side, numbers));
    if (condition.kind !== 'multiplier') return [formula(evidence(condition, { ...demand, operands }, t))];
    const [f, g] = [condition.f, condition.g].map((one) => one.evaluate(field.letter(one.variable)));
    verify(field.equals(f, field.mul(g, point.at(condition.name))), 'the product gives the other side');
    return [formula(operands.map((side) => brief(side)).join(' = '))];
  });
  if (root) return [text(t('params-check-root', { equation: `${brief(root)} = 0` }))];
  const found = valuesOfLetters(
    [...numbers].filter(
      ([letter]) => !demands.some(({ condition }) => condition.kind === 'multiplier' && condition.name === letter),
    ),
  );
  return [...(found !== '' ? [text(t('params-check-at', { values: found }))] : []), ...lines];
}
