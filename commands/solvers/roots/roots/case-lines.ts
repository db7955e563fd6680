import * as E from '../../../../src/algebra/expressions/expression.js';
import type { Condition } from '../../../../src/algebra/roots/parametric/assumptions.js';
import type { Case, Outcome, Solved } from '../../../../src/algebra/roots/parametric/cases.js';
import { degreeOf, expressForm, type Form } from '../../../../src/algebra/roots/parametric/forms.js';
import { expressRadical, pairOf } from '../../../../src/algebra/roots/parametric/quadratics.js';
import { plain } from '../../../../src/notation/plain.js';
import { type Tex, tex, toTex } from '../../../../src/notation/tex.js';
import { text } from '../../../../src/solution/blocks.js';
import type { Block, Json, Prose } from '../../../../src/solution/solution.js';
import type { Translator } from '../../../../src/solution/solver.js';

const SIGNS: Record<Condition['relation'], Tex> = { '=': '=', '≠': '\\ne', '<': '<', '>': '>' };

const conditionText = ({ left, relation, right }: Condition): string =>
  `${plain(left)} ${relation === '≠' ? '!=' : relation} ${plain(right)}`;

/** Two conditions on one letter as one, where there is a way to write them so: a ≠ ±1, 0 < a < 4. */
function joined(first: Condition, second: Condition): Tex | undefined {
  if (plain(first.left) !== plain(second.left)) return undefined;
  if (first.relation === '>' && second.relation === '<') return tex`${first.right} < ${first.left} < ${second.right}`;
  const size = E.unsigned(first.right);
  const areOpposite = size.kind !== 'sum' && plain(E.negate(first.right)) === plain(second.right);
  return areOpposite && first.relation === second.relation && '=≠'.includes(first.relation)
    ? tex`${first.left} ${SIGNS[first.relation]} \pm ${size}`
    : undefined;
}

/** Each condition as a formula in prose. */
function conditionParts(conditions: readonly Condition[]): Prose[] {
  const texts = conditions.map(conditionText);
  const [first, ...rest] = conditions.filter((_, k) => texts.indexOf(texts[k]) === k);
  if (first === undefined) return [];
  const at = rest.findIndex((other) => joined(first, other));
  const written = at < 0 ? tex`${first.left} ${SIGNS[first.relation]} ${first.right}` : joined(first, rest[at]);
  return [`$${written}$`, ...conditionParts(rest.filter((_, k) => k !== at))];
}

export const allOf = (conditions: readonly Condition[]): Prose => conditionParts(conditions).join(', ');

export const anyOf = (conditions: readonly Condition[], t: Translator): Prose =>
  conditionParts(conditions).join(` ${t('roots-or')} `);

/** (−1 ± √(1 − a))/a. */
export function pairTex(quadratic: Form): Tex {
  const pair = pairOf(quadratic);
  const top = tex`${pair.centre.isZero ? '' : expressForm(pair.centre)} \pm ${expressRadical(pair)}`;
  const bottom = pair.denominator.express();
  return E.isOne(bottom) ? top : tex`\frac{${top}}{${bottom}}`;
}

/** x₁ = a, x₂,₃ = ±√a, each with its multiplicity. */
function namedRoots(factors: readonly Solved[]): { equality: Tex; multiplicity: number }[] {
  const isSole = factors.flatMap(({ roots }) => roots).length === 1;
  let count = 0;
  return factors.flatMap(({ factor, roots, multiplicity }) => {
    const x = toTex(E.letter(factor.letters[0]));
    if (degreeOf(factor) === 2) return { equality: `${x}_{${++count},${++count}} = ${pairTex(factor)}`, multiplicity };
    return roots.map(({ value }) => ({ equality: tex`${isSole ? x : `${x}_{${++count}}`} = ${value}`, multiplicity }));
  });
}

export function outcomeProse({ outcome, situation }: Case, t: Translator): Prose {
  const over = situation.isReal ? 'R' : 'C';
  if (outcome.kind === 'undefined') return t('roots-case-undefined');
  if (outcome.kind === 'every') {
    const unknown = toTex(E.letter(situation.equation.letters[0]));
    return t('roots-case-every', { unknown, count: outcome.except.length, except: allOf(outcome.except) });
  }
  const roots = namedRoots(outcome.factors).map(({ equality, multiplicity }) =>
    multiplicity > 1 ? t('roots-multiple', { root: equality, multiplicity }) : `$${equality}$`,
  );
  return roots.length > 0 ? roots.join(', ') : t('roots-case-none', { over });
}

export const parametersTex = ({ letters }: Form): Tex =>
  letters
    .slice(1)
    .map((name) => toTex(E.letter(name)))
    .join(', ');

/** Cases with one outcome share a line. */
export function caseBlocks(cases: readonly Case[], t: Translator): Block[] {
  const lines = new Map<Prose, (readonly Condition[])[]>();
  for (const one of cases) {
    const outcome = outcomeProse(one, t);
    lines.set(outcome, [...(lines.get(outcome) ?? []), one.conditions]);
  }
  return [...lines].map(([outcome, alternatives]) => {
    if (lines.size === 1)
      return text(t('roots-case-always', { outcome, parameters: parametersTex(cases[0].situation.equation) }));
    const areValues = alternatives.every((all) => all.length === 1 && all[0].relation === '=');
    const conditions = areValues
      ? anyOf(alternatives.flat(), t)
      : alternatives.map(allOf).join(` ${t('roots-and-for')} `);
    return text(t('roots-case', { conditions, outcome }));
  });
}

export function rootsData({ outcome }: { outcome: Outcome }): Json[] {
  const factors = outcome.kind === 'roots' ? outcome.factors : [];
  return factors.flatMap(({ roots, multiplicity }) =>
    roots.map(({ value, decimals }) => ({ value: plain(value), ...decimals, multiplicity })),
  );
}

export function caseData(one: Case): Json {
  const { conditions, outcome } = one;
  const when = [...new Set(conditions.map(conditionText))];
  if (outcome.kind === 'every') return { when, every: outcome.except.map(conditionText) };
  return { when, roots: rootsData(one), ...(outcome.kind === 'undefined' && { defined: false }) };
}

/** Of the cases with the most roots, that with the shortest. */
export const fullest = (cases: readonly Case[]): Case =>
  cases
    .map((one) => ({ one, count: rootsData(one).length, size: JSON.stringify(rootsData(one)).length }))
    .sort((a, b) => b.count - a.count || a.size - b.size)[0].one;

/** With one parameter, a value that has the same roots as those around it is no case of its own. */
export function simplest(cases: readonly Case[]): readonly Case[] {
  if (cases[0].situation.equation.letters.length > 2) return cases;
  const keyOf = (one: Case): string => JSON.stringify([one.outcome.kind, rootsData(one)]);
  return cases.reduce((kept, special) => {
    const [value, more] = special.conditions;
    if (more || value?.relation !== '=' || special.outcome.kind !== 'roots') return kept;
    const isHole = (other: Condition): boolean => conditionText(other) === conditionText({ ...value, relation: '≠' });
    const holed = kept.filter(({ conditions }) => conditions.some(isHole));
    if (holed.length === 0 || holed.some((one) => keyOf(one) !== keyOf(special))) return kept;
    return kept
      .filter((one) => one !== special)
      .map((one) => (holed.includes(one) ? { ...one, conditions: one.conditions.filter((c) => !isHole(c)) } : one));
  }, cases);
}
