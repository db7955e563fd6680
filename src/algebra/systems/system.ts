import { LIMITS } from '../../limits.js';
import { Refusal } from '../../refusal.js';
import { tidyMultinomial } from '../factoring/multinomials.js';
import { ExtensionField } from '../fields/extension.js';
import { ParameterField, type Parametric } from '../fields/parameters.js';
import type { Radical, Surd } from '../fields/surd.js';
import { heightOf } from '../location/real-numbers.js';
import type { Multinomial } from '../multinomials/multinomial.js';
import { type Assignment, evaluateAt, substituteIn, totalDegree } from '../multinomials/multinomial-values.js';
import type { Polynomial } from '../polynomials/polynomial.js';

/** A polynomial in the unknowns. Its coefficients are surds, or lie in the field of the system's `root`. */
export type Form = Multinomial<unknown>;
export type Value = Parametric<unknown>;

/** Polynomials that must not all be zero. */
export type Restriction = readonly Form[];

/** Equations on the way to being solved, with what has been found and assumed so far. */
export interface System {
  readonly field: ParameterField<unknown>;
  /** Each is equal to zero. */
  readonly equations: readonly Form[];
  readonly restrictions: readonly Restriction[];
  /** Where all of one of these vanish, an earlier case has the solutions. They restrict nothing. */
  readonly covered: readonly Restriction[];
  /** In the order found; a value may hold letters that are found later. */
  readonly found: readonly (readonly [letter: string, value: Value])[];
  /** The square roots that the coefficients may hold, lowest first. */
  readonly radicals: readonly Radical[];
  /** An irreducible polynomial whose variable is an unknown that stands for any of its roots. */
  readonly root?: Polynomial<Surd>;
  /** Letters that are solved for only in an equation that holds no others. */
  readonly parameters?: readonly string[];
  /** Set where the coefficients are real, and solutions that plainly are not may be left out. */
  readonly isReal?: boolean;
}

/** Tidy, and without zeros and repeats. */
export function distinct(forms: readonly Form[]): Form[] {
  const tidy = forms.filter((form) => !form.isZero).map(tidyMultinomial);
  return tidy.filter((form, k) => tidy.findIndex((other) => other.equals(form)) === k);
}

/** “bc ≠ 0 or c ≠ 0” says no more than “c ≠ 0”, and “bc = 0 and c = 0” no more than “c = 0”. For `distinct` forms. */
export const withoutMultiples = (forms: readonly Form[]): Form[] =>
  forms.filter((form) => !forms.some((other) => other !== form && form.tryDivide(other)));

/** Without what is trivially true. */
export const tidied = (system: System): System => ({
  ...system,
  equations: distinct(system.equations),
  restrictions: system.restrictions.map(distinct).filter((forms) => !forms.some((form) => form.isConstant)),
});

/** Refuses an equation that has outgrown what can be solved in time. */
export function checkForm(form: Form): void {
  if (totalDegree(form) > LIMITS.systemDegree || form.terms.length > LIMITS.systemTerms)
    throw new Refusal('limit', 'params-too-hard');
}

/** Refuses equations that have swollen so that eliminating a letter between them would take seconds. */
export function checkElimination({ equations, root }: System): void {
  if (equations.length < 2) return;
  const [first, second] = equations.toSorted((a, b) => b.terms.length - a.terms.length);
  const isDense =
    first.terms.length * second.terms.length > LIMITS.systemTermPairs &&
    totalDegree(first) * totalDegree(second) > LIMITS.systemDegree;
  const numbers = root
    ? equations.flatMap(({ terms }) => terms.flatMap((term) => (term.coefficient as Polynomial<Surd>).coefficients))
    : [];
  if (isDense || (root && root.degree * heightOf(numbers) > LIMITS.systemRootBits))
    throw new Refusal('limit', 'params-too-hard');
}

function mapForms(system: System, change: (form: Form) => Form): System {
  return {
    ...system,
    equations: system.equations.map(change),
    restrictions: system.restrictions.map((forms) => forms.map(change)),
    covered: system.covered.map((forms) => forms.map(change)),
  };
}

/** For a value whose denominator is known not to vanish. */
export const withValue = (system: System, letter: string, value: Value): System => ({
  ...mapForms(system, (form) => substituteIn(form, letter, value)),
  found: [...system.found, [letter, value]],
});

/** Lets the variable of `root` stand for any of its roots, by moving to the field that it generates. */
export function withRoot(system: System, root: Polynomial<Surd>): System {
  const numbers = new ExtensionField(root);
  const field = new ParameterField<unknown>(numbers, system.field.letters);
  const lift = ({ terms }: Form): Form =>
    field.zero.numerator.with(
      terms.map((term) => ({ ...term, coefficient: numbers.constant(term.coefficient as Surd) })),
    );
  const found = system.found.map(
    ([letter, { numerator, denominator }]) =>
      [letter, { numerator: lift(numerator), denominator: lift(denominator) }] as const,
  );
  return withValue({ ...mapForms(system, lift), field, found, root }, root.variable, field.constant(numbers.generator));
}

export function fractionAt(value: Value, point: Assignment<unknown, Value>): Value {
  return point.field.div(evaluateAt(value.numerator, point), evaluateAt(value.denominator, point));
}

/** Back-substitution: each letter found, in terms of those that are not. */
export function valuesOf({ field, found }: System): Map<string, Value> {
  const values = new Map<string, Value>();
  const at = (letter: string): Value => values.get(letter) ?? field.letter(letter);
  for (const [letter, value] of found.toReversed())
    values.set(letter, fractionAt(value, { field, embed: (c) => field.constant(c), at }));
  return new Map([...values].sort(([a], [b]) => a.localeCompare(b, 'en')));
}
