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

/** A demand on polynomials whose coefficients hold unknowns: f = g, g | f, a common root, or a multiple root of f. */
export type Condition =
  | { readonly kind: 'identity' | 'divides' | 'common'; readonly f: Parametrized; readonly g: Parametrized }
  | { readonly kind: 'multiple'; readonly f: Parametrized };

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
  if (condition.kind === 'multiple') return { ...condition, f: change(condition.f) };
  return { ...condition, f: change(condition.f), g: change(condition.g) };
}

/** The polynomials whose degree matters. One that keeps its degree is enough for the test to be right. */
function sensitiveIn(condition: Condition): Parametrized[] {
  switch (condition.kind) {
    case 'identity':
      return [];
    case 'divides':
      return condition.g.isZero ? [] : [condition.g];
    case 'common':
      return [condition.f, condition.g].filter(({ degree }) => degree > 0);
    case 'multiple':
      return condition.f.degree > 1 ? [condition.f] : [];
  }
}

function obstacleTo(condition: Condition): Parametrized | undefined {
  const { f } = condition;
  if (condition.kind === 'multiple') {
    checkResultantSize(f, f.derivative());
    return f.degree > 1 ? f.with([discriminant(f)]) : undefined;
  }
  const { kind, g } = condition;
  if (kind === 'identity') return f.sub(g);
  if (kind === 'divides') {
    if (g.isZero) return undefined;
    checkDivisionSize(f, g);
    return f.mod(g);
  }
  // Constants have a common root only if both are zero.
  if (f.degree < 1 && g.degree < 1) return f.with([f.leading, g.leading]);
  checkResultantSize(f, g);
  return f.with([resultant(f, g)]);
}

const withoutRepeatedFactors = (form: Form): Form =>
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
  };
}
