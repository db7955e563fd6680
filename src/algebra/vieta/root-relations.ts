import { multinomialFactors } from '../factoring/multinomials.js';
import { ParameterField } from '../fields/parameters.js';
import { radicalsOf, type Surd } from '../fields/surd.js';
import { type Assignment, evaluateAt, lettersIn, toPolynomial } from '../multinomials/multinomial-values.js';
import { inLetters } from '../multinomials/relettering.js';
import { isOverSurds } from '../polynomials/coefficients.js';
import { surdRootsOf } from '../roots/elementary.js';
import type { Parametrized, RootRelations } from '../systems/conditions.js';
import type { Form, System, Value } from '../systems/system.js';
import {
  asymmetryOf,
  elementaryOfRoots,
  elementaryPolynomial,
  exchanged,
  indexedNames,
  reduceSymmetric,
} from './symmetric.js';

/** Vieta's formulas and the relations, as one system. */
export interface VietaSystem {
  readonly roots: readonly string[];
  /** Each σₖ in the roots, and its value. */
  readonly formulas: readonly (readonly [Form, Value])[];
  /** The unknowns that stand for the elementary polynomials of roots that the relations treat alike. */
  readonly substitutions: readonly (readonly [letter: string, meaning: Form])[];
  /** The left sides of the formulas and the relations, in those unknowns. */
  readonly rewritten: { readonly formulas: readonly Form[]; readonly relations: readonly Form[] };
  readonly hidden: readonly string[];
  readonly system: System;
}

const STEMS = ['u', 'v', 'w', 's', 'h', 'tau', 'rho'];

/** The classes of roots that can be exchanged with no change to the relations. */
function groupsOf(roots: readonly string[], equations: readonly Form[], nonZero: Form): string[][] {
  const groups: string[][] = [];
  for (const root of roots) {
    const group = groups.find(
      ([first]) =>
        equations.every((form) => !asymmetryOf(form, [first, root])) &&
        exchanged(nonZero, first, root).monic().equals(nonZero.monic()),
    );
    if (group) group.push(root);
    else groups.push([root]);
  }
  return groups;
}

/** Adds the roots of f as unknowns to a system in its parameters, in which the leading coefficient is not zero. */
export function vietaSystem(condition: RootRelations, given: System): VietaSystem {
  const { f, named } = condition;
  const spare = condition.roots.filter((root) => !named.includes(root)).slice(0, f.degree - named.length);
  const roots = condition.roots.filter((root) => named.includes(root) || spare.includes(root));
  const parameters = given.field.letters.filter((letter) => !roots.includes(letter));
  const inRoots = (form: Form): Form => inLetters(form, [...roots, ...parameters]);
  const [relations, nonZero] = [condition.equations.map(inRoots), inRoots(condition.nonZero)];

  const groups = groupsOf(roots, relations, nonZero);
  const stems = [...(groups.length === 1 ? ['sigma'] : []), ...STEMS].filter(
    (stem) => !parameters.some((letter) => letter.replace(/\d+$/, '') === stem),
  );
  const replaced = groups
    .filter((group) => group.length > 1)
    .slice(0, stems.length)
    .map((group, k) => ({ group, names: indexedNames(stems[k], group.length) }));
  const hidden = groups.flatMap((group) => replaced.find((one) => one.group === group)?.names ?? group);
  const field = new ParameterField(given.field.base, [...hidden, ...parameters]);
  const widened = (form: Form): Form => inLetters(form, field.letters);
  const rewritten = (form: Form): Form =>
    widened(
      replaced.reduce((whole, { group, names }) => {
        const others = whole.letters.filter((letter) => !group.includes(letter));
        return reduceSymmetric(inLetters(whole, [...group, ...others]), names).result;
      }, form),
    );

  const formulas = elementaryOfRoots(f).map(
    (value, k) => [elementaryPolynomial(nonZero, k + 1, roots), value] as const,
  );
  const sides = { formulas: formulas.map(([sigma]) => rewritten(sigma)), relations: relations.map(rewritten) };
  const vieta = formulas.map(([, { numerator, denominator }], k) =>
    sides.formulas[k].mul(widened(denominator)).sub(widened(numerator)),
  );
  // An exchange may change the sign of what must not be zero.
  const isSymmetric = replaced.every(({ group }) => !asymmetryOf(nonZero, group));
  return {
    roots,
    formulas,
    substitutions: replaced.flatMap(({ group, names }) =>
      names.map((name, k) => [name, elementaryPolynomial(nonZero, k + 1, group)] as const),
    ),
    rewritten: sides,
    hidden,
    system: {
      ...given,
      field,
      equations: [...sides.relations, ...vieta, ...given.equations.map(widened)],
      restrictions: [
        ...given.restrictions.map((forms) => forms.map(widened)),
        [rewritten(isSymmetric ? nonZero : nonZero.mul(nonZero))],
      ],
      found: [],
    },
  };
}

/** The factors of f ≠ 0 over the surds, and the roots of those that are linear, or quadratic with no parameter. */
export function explicitRoots(f: Parametrized, field: ParameterField<unknown>) {
  const { variable } = f;
  const { numerator } = f.evaluate(field.letter(variable));
  const radicals = radicalsOf(numerator.terms.map(({ coefficient }) => coefficient as Surd));
  const powers = multinomialFactors(numerator, radicals).filter(({ factor }) => factor.degreeIn(variable) > 0);
  const rootsOf = (factor: Form): Value[] => {
    const [rest, leading, third] = factor.coefficientsIn(variable).map((c) => field.fromPolynomial(c));
    if (third === undefined) return [field.neg(field.div(rest, leading))];
    const g = toPolynomial(factor, variable);
    if (factor.degreeIn(variable) > 2 || lettersIn(factor).length > 1 || !isOverSurds(g)) return [];
    return surdRootsOf(g).map((root) => field.constant(root));
  };
  const roots = powers.flatMap(({ factor, multiplicity }) =>
    new Array<Value[]>(multiplicity).fill(rootsOf(factor)).flat(),
  );
  return { powers, roots };
}

/** A way to give these values to the named roots under which the relations hold. The last argument gives the parameters. */
export function numbering(
  { named, equations, nonZero }: RootRelations,
  values: readonly Value[],
  { field, embed, at }: Assignment<unknown, Value>,
): Map<string, Value> | undefined {
  const extend = (chosen: Map<string, Value>, left: readonly Value[]): Map<string, Value> | undefined => {
    const isSettled = (form: Form): boolean => named.every((root) => chosen.has(root) || form.degreeIn(root) < 1);
    const vanishes = (form: Form): boolean =>
      field.isZero(evaluateAt(form, { field, embed, at: (name) => chosen.get(name) ?? at(name) }));
    if (!equations.filter(isSettled).every(vanishes) || (isSettled(nonZero) && vanishes(nonZero))) return undefined;
    if (chosen.size === named.length) return chosen;
    for (const [k, value] of left.entries()) {
      const found = extend(new Map(chosen).set(named[chosen.size], value), left.toSpliced(k, 1));
      if (found) return found;
    }
    return undefined;
  };
  return extend(new Map(), values);
}
