import { longDivision } from '../../../../src/algebra/division/long-division.js';
import * as E from '../../../../src/algebra/expressions/expression.js';
import type { DegreeCase, Parametrized } from '../../../../src/algebra/systems/conditions.js';
import { brief, type Tex, tex, toTex } from '../../../../src/notation/tex.js';
import { formula, step, text } from '../../../../src/solution/blocks.js';
import type { Block, Step } from '../../../../src/solution/solution.js';
import type { Translator } from '../../../../src/solution/solver.js';
import { chain, system } from '../../steps/equations.js';
import { divisionBlock } from '../../steps/long-division.js';
import { sylvesterBlock } from '../sylvester-steps.js';
import type { Demand } from './problem.js';

/** With letters in the entries, larger layouts no longer fit a phone. */
const MAX_ORDER = 7;
const MAX_STAGES = 4;
const MAX_POWERS = 12;

export function demandBlocks({ condition, typed }: Demand, variable: string, t: Translator): Block[] {
  const [f, g] = typed.map(toTex);
  if (condition.kind !== 'identity') return [text(t(`params-demand-${condition.kind}`, { f, g: g ?? '' }))];
  const isNumeric = condition.f.degree < 1 && condition.g.degree < 1;
  return [
    isNumeric ? formula(`${f} = ${g}`) : text(t('params-demand-identity', { f, g, x: toTex(E.letter(variable)) })),
  ];
}

function identitySteps(f: Parametrized, g: Parametrized, { typed, isCleared }: Demand, t: Translator): Step[] {
  const { field } = f;
  const sides = [f, g];
  if (f.degree < 1 && g.degree < 1) {
    const [given, worked] = [typed, sides].map(([left, right]) => tex`${left} = ${right}`);
    return given === worked ? [] : [step(t('params-value', { given }), worked)];
  }
  const expanded = isCleared
    ? [step(t('params-clear'), `${brief(f)} = ${brief(g)}`)]
    : sides.flatMap((side, k) =>
        toTex(typed[k]) === toTex(side) ? [] : [step(t('params-expand'), chain(typed[k], brief(side)))],
      );
  const differing = f.sub(g).terms().slice(0, MAX_POWERS);
  if (differing.length === 0) return [...expanded, step(t('params-same-sides'))];
  const lines = differing.map(([k]) => {
    const [left, right] = sides.map((side) => field.express(side.coefficient(k)));
    return tex`${E.letter(f.variable)}^{${k}}\colon\quad ${left} = ${right}`;
  });
  return [...expanded, step(t('params-equate'), ...lines)];
}

function divisionStep(f: Parametrized, g: Parametrized, remainder: Parametrized, t: Translator): Step {
  const { field } = f;
  const stages = f.degree - g.degree + 1;
  const zeros = remainder.isZero ? [] : system(remainder.terms().map(([, c]) => `${brief(field.express(c))} = 0`));
  if (g.degree === 1 && field.equals(g.leading, field.one)) {
    const point = toTex(field.express(field.neg(g.coefficient(0))));
    return step(t('params-bezout', { g: toTex(g), point }), ...(remainder.isZero ? ['r = 0'] : zeros));
  }
  const layout =
    stages > 0 && stages <= MAX_STAGES && f.degree <= MAX_ORDER ? [divisionBlock(longDivision(f, g), t.language)] : [];
  const conclusion = text(t(remainder.isZero ? 'params-remainder-zero' : 'params-remainder', { r: brief(remainder) }));
  return step(t('params-divide', { f: brief(f), g: brief(g) }), ...layout, conclusion, ...zeros);
}

const determinant = (f: Parametrized, g: Parametrized): Block[] =>
  Math.min(f.degree, g.degree) > 0 && f.degree + g.degree <= MAX_ORDER ? [sylvesterBlock(f, g)] : [];

/** How one case of a condition turns into equations. */
export function conditionSteps({ condition, obstacle }: DegreeCase, demand: Demand, t: Translator): Step[] {
  const { f } = condition;
  if (obstacle === undefined) return [step(t(`params-impossible-${condition.kind}`, { f: toTex(f) }))];
  const value: Tex = brief(obstacle, 24);
  if (condition.kind === 'multiple') {
    if (f.degree === 2) return [step(t('params-discriminant', { f: brief(f) }), `D = ${value}`)];
    const derivative = f.derivative();
    const sentence = t('params-discriminant-resultant', { f: brief(f), derivative: brief(derivative) });
    const sign = f.degree % 4 < 2 ? f.leading : f.field.neg(f.leading);
    const relation = E.quotient(E.call('R', E.letter('f'), E.call("f'")), f.field.express(sign));
    return [step(sentence, ...determinant(f, derivative), chain('D', relation, value))];
  }
  const { kind, g } = condition;
  if (kind === 'identity') return identitySteps(f, g, demand, t);
  if (kind === 'divides') return [divisionStep(f, g, obstacle, t)];
  const names = { f: brief(f), g: brief(g) };
  if (f.degree < 1 && g.degree < 1) return [step(t('params-constants', names))];
  return [step(t('params-resultant', names), ...determinant(f, g), `R = ${value}`)];
}
