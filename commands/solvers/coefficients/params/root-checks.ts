import { divideOutRoot } from '../../../../src/algebra/division/horner.js';
import * as E from '../../../../src/algebra/expressions/expression.js';
import { expressPowers } from '../../../../src/algebra/factoring/multinomials.js';
import { raise } from '../../../../src/algebra/fields/field.js';
import * as S from '../../../../src/algebra/fields/surd.js';
import { Multinomial } from '../../../../src/algebra/multinomials/multinomial.js';
import { evaluateAt, leadingIn } from '../../../../src/algebra/multinomials/multinomial-values.js';
import { inLetters } from '../../../../src/algebra/multinomials/relettering.js';
import { assignmentOf, type Component } from '../../../../src/algebra/systems/component.js';
import type { Condition, RootRelations } from '../../../../src/algebra/systems/conditions.js';
import { listComponent } from '../../../../src/algebra/systems/listing.js';
import { type Form, fractionAt, type Value } from '../../../../src/algebra/systems/system.js';
import { explicitRoots, numbering } from '../../../../src/algebra/vieta/root-relations.js';
import { vanishesAtRoots } from '../../../../src/algebra/vieta/symmetric.js';
import { brief, type Tex, toTex } from '../../../../src/notation/tex.js';
import { verify } from '../../../../src/refusal.js';
import { formula, text } from '../../../../src/solution/blocks.js';
import type { Block } from '../../../../src/solution/solution.js';
import type { Translator } from '../../../../src/solution/solver.js';
import { valueOfLetter, valuesOfLetters } from '../../steps/elimination/writing.js';
import { chain, commaList } from '../../steps/equations.js';
import { hornerTable } from '../../steps/horner.js';
import { withValues } from '../written.js';
import type { Demand } from './demand.js';
import type { ParamsProblem } from './problem.js';
import { progressionRelations } from './root-demands.js';
import { relationTex } from './root-steps.js';

const MAX_ROWS = 6;

/** Horner's scheme counts the multiplicity with no derivative. */
export function rootEvidence(
  { f, g, multiplicity }: Condition & { kind: 'zero' },
  { given }: Demand,
  t: Translator,
): Block[] {
  if (f.isZero) return [text(t('params-check-zero'))];
  const found = divideOutRoot(f, g.leading);
  verify(
    given?.isExact ? found.multiplicity === multiplicity : found.multiplicity >= multiplicity,
    'it is such a root',
  );
  const rows = multiplicity === 1 && found.multiplicity === 1 ? found.rows.slice(0, 1) : found.rows;
  const values = { point: toTex(f.field.express(g.leading)), k: found.multiplicity };
  return [...(rows.length > MAX_ROWS ? [] : [hornerTable(f, rows, 'roots')]), text(t('params-check-horner', values))];
}

/** Whether each relation holds for some roots, by resultants: Vieta's formulas take no part. */
function holdsByResultants({ f, named, equations }: RootRelations, component: Component): boolean {
  const point = assignmentOf(component);
  const at = (letter: string) => (named.includes(letter) ? point.field.one : point.at(letter));
  const inRoots = (form: Form) =>
    Multinomial.zero(point.field, named).with(
      form.terms.map((term) => ({
        exponents: named.map((root) => term.exponents[form.letters.indexOf(root)]),
        coefficient: evaluateAt(form.with([term]), { ...point, at }),
      })),
    );
  return equations.every((form) => vanishesAtRoots(inRoots(form), f));
}

/** The factors of f and the roots that come out, with their numbers if the relations hold among them. */
function rootsOn(condition: RootRelations, component: Component) {
  const { powers, roots } = component.root ? { powers: [], roots: [] } : explicitRoots(condition.f, component.field);
  const named = numbering(condition, roots, assignmentOf(component));
  if (named === undefined) return { powers, roots, numbered: undefined };
  const left = [...named.values()].reduce((rest, value) => rest.toSpliced(rest.indexOf(value), 1), roots);
  const spare = condition.roots.filter((letter) => !named.has(letter));
  const all = [...named, ...left.map((value, k) => [spare[k], value] as const)];
  return { powers, roots, numbered: all.sort(([a], [b]) => a.localeCompare(b)) };
}

const isReal = ({ numerator }: Value): boolean => numerator.terms.every((term) => S.isReal(term.coefficient as S.Surd));

/** For the answer: the roots at each single solution, where they come out. */
export function rootsOfSolutions(
  components: readonly Component[],
  { demands, unknowns, over }: ParamsProblem,
  t: Translator,
): Block[] {
  const condition = demands.at(-1)?.condition;
  if (condition?.kind !== 'related') return [];
  return components.flatMap((component) => {
    const { field, values, root } = component;
    if (root || values.size < unknowns.length || listComponent(component, unknowns.length, over).length === 0)
      return [];
    const f = condition.f.map(field, (c) => fractionAt(c, assignmentOf(component)));
    const { roots, numbered } = rootsOn({ ...condition, f }, component);
    const written = (pairs: Iterable<readonly [string, Value]>): Tex =>
      commaList([...pairs].map(([letter, value]) => valueOfLetter([letter, field.express(value)])));
    if (numbered === undefined) return [];
    const kind = f.coefficients.every(isReal) && !roots.every(isReal) ? 'complex' : 'plain';
    return [text(t('params-roots-at', { values: written(values), roots: written(numbered), kind }))];
  });
}

/** Finds the roots of f, with the values put in, and shows those that satisfy the relations. */
export function relationEvidence(
  condition: RootRelations,
  demand: Demand,
  component: Component,
  t: Translator,
): Block[] {
  const { f, roots: letters } = condition;
  const { field } = component;
  const { powers, roots, numbered } = rootsOn(condition, component);
  const constant = powers.reduce(
    (rest, { factor, multiplicity }) =>
      field.div(rest, raise(field, field.fromPolynomial(leadingIn(factor, f.variable)), multiplicity)),
    f.leading,
  );
  const letterOrder = [f.variable, ...field.letters.filter((letter) => letter !== f.variable)];
  const byPowers = powers.map((power) => ({ ...power, factor: inLetters(power.factor, letterOrder) }));
  const isSplit = powers.length > 1 || powers[0]?.multiplicity > 1;
  const factored = formula(
    chain(brief(f), ...(isSplit ? [E.product(field.express(constant), expressPowers(byPowers))] : [])),
  );
  if (numbered === undefined) {
    verify(roots.length < f.degree && holdsByResultants(condition, component), 'some roots satisfy the relations');
    return [factored, text(t('params-check-resultants'))];
  }
  const values = new Map([...numbered, ...component.values].map(([letter, value]) => [letter, field.express(value)]));
  const relations = [
    ...(demand.progressions ?? []).flatMap((kind) => progressionRelations(kind, letters)),
    ...(demand.relations ?? []),
  ];
  const lines = relations.map(({ sign, sides: [a, b] }) =>
    relationTex({ sign, sides: [withValues(a, values), withValues(b, values)] }),
  );
  return [
    factored,
    formula(valuesOfLetters([...values].slice(0, numbered.length))),
    ...lines.map((line) => formula(line)),
  ];
}
