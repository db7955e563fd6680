import { checkDivisionSize } from '../cost/division-size.js';
import { multinomialFactors } from '../factoring/multinomials.js';
import type { Polynomial } from '../polynomials/polynomial.js';
import { discriminant, resultant } from '../resultants/resultant.js';
import { checkResultantSize } from '../resultants/size.js';
import { assignmentOf } from './component.js';
import { solveSystem } from './elimination.js';
import {
  distinct,
  type Form,
  fractionAt,
  type Restriction,
  type System,
  type Value,
  withoutMultiples,
} from './system.js';

export type Parametrized = Polynomial<Value>;

/** Some roots of f, each taken at most as often as it is repeated, satisfy equations. */
export interface RootRelations {
  readonly kind: 'related';
  readonly f: Parametrized;
  /** The letters for all the roots of f at its full degree, and those that the relations speak of. */
  readonly roots: readonly string[];
  readonly named: readonly string[];
  readonly equations: readonly Form[];
  /** What must not be zero at those roots. */
  readonly nonZero: Form;
}

/** A demand on polynomials whose coefficients hold unknowns: f = g, g | f, a common root, or a multiple root of f. */
export type Condition =
  | { readonly kind: 'identity' | 'divides' | 'common'; readonly f: Parametrized; readonly g: Parametrized }
  | { readonly kind: 'multiple'; readonly f: Parametrized }
  /** f = g times the unknown polynomial `name`. */
  | { readonly kind: 'multiplier'; readonly f: Parametrized; readonly g: Parametrized; readonly name: string }
  /** The constant g is a root of f, at least so many times. */
  | { readonly kind: 'zero'; readonly f: Parametrized; readonly g: Parametrized; readonly multiplicity: number }
  | RootRelations;

/** A condition as equations, for the values of the unknowns at which its polynomials have certain degrees. */
export interface DegreeCase {
  /** The higher coefficients, which are zero in this case. */
  readonly vanishing: readonly Form[];
  /** The leading coefficients, unless one is a constant. */
  readonly leading?: Restriction;
  /** The condition without the terms that vanish. */
  readonly condition: Condition;
  /** The difference, the remainder, the resultant or the discriminant. None where the degree is too low to try. */
  readonly obstacle?: Parametrized;
}

export function mapCondition(condition: Condition, change: (f: Parametrized) => Parametrized): Condition {
  if (!('g' in condition)) return { ...condition, f: change(condition.f) };
  return { ...condition, f: change(condition.f), g: change(condition.g) };
}

/** The polynomials whose degree matters. One that keeps its degree is enough for the test to be right. */
function sensitiveIn(condition: Condition): Parametrized[] {
  switch (condition.kind) {
    case 'identity':
    case 'zero':
      return [];
    case 'related':
      return condition.f.degree < condition.named.length ? [] : [condition.f];
    case 'divides':
    case 'multiplier':
      return condition.g.isZero ? [] : [condition.g];
    case 'common':
      return [condition.f, condition.g].filter(({ degree }) => degree > 0);
    case 'multiple':
      return condition.f.degree > 1 ? [condition.f] : [];
  }
}

/** f, f′, f″, …, so many of them, but none past the first that is zero. */
export function derivativesOf(f: Parametrized, count: number): Parametrized[] {
  const derivatives = [f];
  while (derivatives.length < Math.min(count, f.degree + 2))
    derivatives.push(derivatives[derivatives.length - 1].derivative());
  return derivatives;
}

function obstacleTo(condition: Condition): Parametrized | undefined {
  const { f } = condition;
  if (condition.kind === 'multiple') {
    checkResultantSize(f, f.derivative());
    return f.degree > 1 ? f.with([discriminant(f)]) : undefined;
  }
  // The roots are unknowns of their own, whose equations are added later.
  if (condition.kind === 'related') return f.degree < condition.named.length ? undefined : f.with([]);
  const { kind, g } = condition;
  if (kind === 'identity') return f.sub(g);
  if (kind === 'zero') {
    checkDivisionSize(f, f.linear(g.leading));
    return f.with(derivativesOf(f, condition.multiplicity).map((one) => one.evaluate(g.leading)));
  }
  if (kind === 'divides' || kind === 'multiplier') {
    if (g.isZero) return kind === 'multiplier' ? f : undefined;
    checkDivisionSize(f, g);
    return f.mod(g);
  }
  // Constants have a common root only if both are zero.
  if (f.degree < 1 && g.degree < 1) return f.with([f.leading, g.leading]);
  checkResultantSize(f, g);
  return f.with([resultant(f, g)]);
}

export const withoutRepeatedFactors = (form: Form): Form =>
  multinomialFactors(form).reduce((product, { factor }) => product.mul(factor), form.constant(form.field.one));

/** The cases of a condition, which exclude one another, from the highest degrees down. `blank` has no equations. */
export function degreeCases(condition: Condition, blank: System, vanishing: readonly Form[] = []): DegreeCase[] {
  const sensitive = sensitiveIn(condition);
  const leading = withoutMultiples(distinct(sensitive.map((f) => withoutRepeatedFactors(f.leading.numerator))));
  const obstacle = obstacleTo(condition);
  if (leading.length === 0 || leading.some((form) => form.isConstant)) return [{ vanishing, condition, obstacle }];

  const lower = distinct([...vanishing, ...leading]);
  const [only, another] = solveSystem({ ...blank, equations: lower }).components;
  if (only === undefined) return [{ vanishing, leading, condition, obstacle }];
  const isExplicit = !another && !only.root && !only.relation;
  const lowered = mapCondition(condition, (f) => {
    const rest = sensitive.includes(f) ? f.with(f.coefficients.slice(0, -1)) : f;
    return isExplicit ? rest.map(f.field, (c) => fractionAt(c, assignmentOf(only))) : rest;
  });
  return [{ vanishing, leading, condition, obstacle }, ...degreeCases(lowered, blank, lower)];
}

/** The system for one case of each condition; none if one of them cannot hold. */
export function systemOf(cases: readonly DegreeCase[], blank: System): System | undefined {
  if (cases.some(({ obstacle }) => obstacle === undefined)) return undefined;
  return {
    ...blank,
    equations: cases.flatMap(({ vanishing, obstacle }) => [
      ...vanishing,
      ...(obstacle?.terms() ?? []).map(([, c]) => c.numerator),
    ]),
    restrictions: [...blank.restrictions, ...cases.flatMap(({ leading }) => (leading ? [leading] : []))],
    found: cases.flatMap(({ condition }) => {
      if (condition.kind !== 'multiplier' || condition.g.isZero) return [];
      const { f, g, name } = condition;
      return [[name, f.divide(g).quotient.evaluate(blank.field.letter(f.variable))] as const];
    }),
  };
}
