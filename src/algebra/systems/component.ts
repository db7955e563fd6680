import { multinomialFactors } from '../factoring/multinomials.js';
import type { ExtensionField } from '../fields/extension.js';
import type { ParameterField } from '../fields/parameters.js';
import type { Surd } from '../fields/surd.js';
import { pseudoRemainder } from '../multinomials/multinomial-gcd.js';
import { type Assignment, evaluateAt, lettersIn } from '../multinomials/multinomial-values.js';
import type { Polynomial } from '../polynomials/polynomial.js';
import {
  distinct,
  type Form,
  type Restriction,
  type System,
  type Value,
  valuesOf,
  withoutMultiples,
} from './system.js';

/** A square-free equation that gives `letter` several values; its leading coefficient in that letter is not zero. */
export interface Relation {
  readonly letter: string;
  readonly form: Form;
}

/** Solutions that share one description. A letter that has no value and is not the relation's is free. */
export interface Component {
  readonly field: ParameterField<unknown>;
  readonly values: ReadonlyMap<string, Value>;
  readonly root?: Polynomial<Surd>;
  readonly relation?: Relation;
  readonly restrictions: readonly Restriction[];
}

/** For a system with no equation left but the relation, which shares no factor with a restriction. */
export function componentOf(system: System, relation?: Relation): Component {
  const isSettled = (forms: Restriction): boolean =>
    relation !== undefined && lettersIn(relation.form, ...forms).length === 1;
  const open = system.restrictions.filter((forms) => !isSettled(forms)).map(withoutMultiples);
  const singles = distinct(
    open
      .filter((forms) => forms.length === 1)
      .flatMap(([form]) => multinomialFactors(form).map(({ factor }) => factor)),
  );
  const isImplied = (forms: Restriction): boolean => forms.some((form) => singles.some((one) => one.equals(form)));
  const restrictions = [
    ...singles.map((form) => [form]),
    ...open.filter((forms) => forms.length > 1 && !isImplied(forms)),
  ];
  return { field: system.field, values: valuesOf(system), root: system.root, relation, restrictions };
}

/** Puts a component's values into polynomials whose coefficients are surds. */
export function assignmentOf({ field, values, root }: Component): Assignment<unknown, Value> {
  return {
    field,
    embed: (c) => field.constant(root ? (field.base as ExtensionField<unknown>).constant(c) : c),
    at: (letter) => values.get(letter) ?? field.letter(letter),
  };
}

/** Whether a polynomial over the surds is zero on the whole component. */
export function vanishesOn(form: Form, component: Component): boolean {
  const { numerator } = evaluateAt(form, assignmentOf(component));
  const { relation } = component;
  return (relation ? pseudoRemainder(numerator, relation.form, relation.letter) : numerator).isZero;
}

/** True only where it is sure. */
function contains(outer: Component, inner: Component): boolean {
  if (outer.root) return false;
  const isUnit = (form: Form): boolean => {
    const { numerator } = evaluateAt(form, assignmentOf(inner));
    return numerator.isConstant && !numerator.isZero;
  };
  const equations = [...outer.values].map(([letter, { numerator, denominator }]) =>
    denominator.mul(denominator.letter(letter)).sub(numerator),
  );
  return (
    [...equations, ...(outer.relation ? [outer.relation.form] : [])].every((form) => vanishesOn(form, inner)) &&
    outer.restrictions.every((forms) => forms.some(isUnit))
  );
}

/** Drops the components that lie in a family. Cases never overlap in single points. */
export function withoutContained(components: readonly Component[], unknowns: number): Component[] {
  let kept = [...components];
  for (const family of components.filter(({ values }) => values.size < unknowns))
    if (kept.includes(family)) kept = kept.filter((other) => other === family || !contains(family, other));
  return kept;
}
