import { longDivision } from '../../../../src/algebra/division/long-division.js';
import * as E from '../../../../src/algebra/expressions/expression.js';
import {
  type Condition,
  type DegreeCase,
  derivativesOf,
  type Parametrized,
} from '../../../../src/algebra/systems/conditions.js';
import { brackets, brief, type Tex, tex, toTex } from '../../../../src/notation/tex.js';
import { formula, step, text } from '../../../../src/solution/blocks.js';
import type { Block, Step } from '../../../../src/solution/solution.js';
import type { Translator } from '../../../../src/solution/solver.js';
import { afterOpening } from '../../steps/elimination/moves.js';
import { chain, system } from '../../steps/equations.js';
import { divisionBlock } from '../../steps/long-division.js';
import { sylvesterBlock } from '../sylvester-steps.js';
import type { Demand } from './demand.js';
import { relationTex } from './root-steps.js';

/** With letters in the entries, larger layouts no longer fit a phone. */
const MAX_ORDER = 7;
const MAX_STAGES = 4;
const MAX_POWERS = 12;
const MAX_PLAIN_DEGREE = 12;

export function demandBlocks(demand: Demand, variable: string, t: Translator): Block[] {
  const { condition, typed, given, relations = [], progressions = [] } = demand;
  const [f, g] = typed.map(toTex);
  if (demand.isConjugate) return [];
  if (given) {
    const how = given.isExact ? 'exact' : given.multiplicity > 1 ? 'least' : 'any';
    return [text(t('params-demand-root', { f, point: g, how, k: given.multiplicity }))];
  }
  if (condition.kind === 'related') {
    const stated = relations.map((relation) => formula(relationTex(relation)));
    return [
      ...progressions.map((kind) => text(t('params-demand-progression', { f, kind }))),
      ...(stated.length > 0 ? [text(t('params-demand-related', { f })), ...stated] : []),
    ];
  }
  if (condition.kind === 'multiplier') return [formula(`${f} = ${g}`)];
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

const zeroCoefficients = (f: Parametrized): Block[] =>
  f.isZero ? [] : system(f.terms().map(([, c]) => `${brief(f.field.express(c))} = 0`));

const hasParameters = (...polynomials: Parametrized[]): boolean =>
  polynomials.some((f) => f.coefficients.some((c) => !c.numerator.isConstant || !c.denominator.isConstant));

function divisionLayout(f: Parametrized, g: Parametrized, t: Translator): Block[] {
  const stages = f.degree - g.degree + 1;
  const fits = hasParameters(f, g) ? stages <= MAX_STAGES && f.degree <= MAX_ORDER : f.degree <= MAX_PLAIN_DEGREE;
  return stages > 0 && fits ? [divisionBlock(longDivision(f, g), t.language)] : [];
}

function quotientSteps(
  { f, g, name }: Condition & { kind: 'multiplier' },
  remainder: Parametrized,
  t: Translator,
): Step[] {
  const unknown = E.call(name, E.letter(f.variable));
  const names = { name: toTex(unknown), f: brief(f), g: brief(g) };
  if (g.isZero) return [step(t('params-sought-any', names), ...zeroCoefficients(f))];
  const { quotient } = f.divide(g);
  const verdict = remainder.isZero ? 'zero' : hasParameters(remainder) ? 'open' : 'stays';
  return [
    step(t('params-sought-isolate', names), `${toTex(E.product(g.express(), unknown))} = ${brief(f)}`),
    step(
      t('params-sought-divide', names),
      ...divisionLayout(f, g, t),
      text(t('params-sought-remainder', { verdict, q: brief(quotient), r: brief(remainder) })),
      ...(verdict === 'open' ? zeroCoefficients(remainder) : []),
    ),
  ];
}

function rootSteps(
  { f, g, multiplicity }: Condition & { kind: 'zero' },
  { given, typed }: Demand,
  t: Translator,
): Step[] {
  const own = typed[0].kind === 'letter' || typed[0].kind === 'call' ? toTex(E.letter(typed[0].name)) : 'f';
  const point = f.field.express(g.leading);
  const derivatives = derivativesOf(f, multiplicity + Number(given?.isExact ?? false));
  const name = (k: number, argument: E.Expr): Tex =>
    tex`${own}${k > 3 ? `^{(${k})}` : "'".repeat(k)}${brackets(toTex(argument))}`;
  const shown = derivatives.slice(0, MAX_POWERS);
  const values = shown.map((one, k) => {
    const value = [name(k, point), brief(f.field.express(one.evaluate(g.leading)))];
    return k < multiplicity ? chain(...value, '0') : `${chain(...value)} \\ne 0`;
  });
  const polynomials = shown.map((one, k) => `${name(k, E.letter(f.variable))} = ${brief(one)}`);
  const names = { point: toTex(point), k: multiplicity, last: multiplicity - 1 };
  if (derivatives.length === 1) return [step(t('params-root', names), ...polynomials, ...values)];
  return [
    step(t(given?.isExact ? 'params-root-exact' : 'params-root-multiple', names), ...polynomials),
    step(t('params-root-values', names), ...values),
  ];
}

function divisionStep(f: Parametrized, g: Parametrized, remainder: Parametrized, t: Translator): Step {
  const { field } = f;
  const zeros = zeroCoefficients(remainder);
  if (g.degree === 1 && field.equals(g.leading, field.one)) {
    const point = toTex(field.express(field.neg(g.coefficient(0))));
    return step(t('params-bezout', { g: toTex(g), point }), ...(remainder.isZero ? ['r = 0'] : zeros));
  }
  const conclusion = text(t(remainder.isZero ? 'params-remainder-zero' : 'params-remainder', { r: brief(remainder) }));
  return step(t('params-divide', { f: brief(f), g: brief(g) }), ...divisionLayout(f, g, t), conclusion, ...zeros);
}

const determinant = (f: Parametrized, g: Parametrized): Block[] =>
  Math.min(f.degree, g.degree) > 0 && f.degree + g.degree <= MAX_ORDER ? [sylvesterBlock(f, g)] : [];

/** How one case of a condition turns into equations. */
export function conditionSteps({ condition, obstacle }: DegreeCase, demand: Demand, t: Translator): Step[] {
  const { f } = condition;
  if (obstacle === undefined) return [step(t(`params-impossible-${condition.kind}`, { f: toTex(f) }))];
  if (condition.kind === 'related') return [];
  if (condition.kind === 'zero') {
    const [first, ...rest] = rootSteps(condition, demand, t);
    const reason = step(t('params-conjugate', { point: toTex(demand.typed[1]) }));
    return [demand.isConjugate ? afterOpening(reason, first) : first, ...rest];
  }
  if (condition.kind === 'multiplier') return quotientSteps(condition, obstacle, t);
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
