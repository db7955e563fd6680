import { fractionsIn } from '../../../../src/algebra/expressions/domain.js';
import * as E from '../../../../src/algebra/expressions/expression.js';
import { divisorsIn } from '../../../../src/algebra/expressions/rational-value.js';
import { radicalsOf, type Surd } from '../../../../src/algebra/fields/surd.js';
import { multinomialGcd } from '../../../../src/algebra/multinomials/multinomial-gcd.js';
import { Polynomial } from '../../../../src/algebra/polynomials/polynomial.js';
import type { Condition, Parametrized } from '../../../../src/algebra/systems/conditions.js';
import type { Restriction, System, Value } from '../../../../src/algebra/systems/system.js';
import { readConditions, type Statement } from '../../../../src/notation/conditions.js';
import type { Input } from '../../../../src/notation/input.js';
import { Refusal } from '../../../../src/refusal.js';

export interface Demand {
  readonly condition: Condition;
  /** As typed, with f and f(2) by name. */
  readonly typed: readonly E.Expr[];
  /** With the definitions put in. */
  readonly operands: readonly E.Expr[];
  /** Set for an identity that has been multiplied by its common denominator. */
  readonly isCleared?: boolean;
}

export interface ParamsProblem {
  readonly variable: string;
  readonly unknowns: readonly string[];
  readonly definitions: ReadonlyMap<string, E.Expr>;
  readonly demands: readonly Demand[];
  /** The sides of each ≠. */
  readonly different: readonly (readonly E.Expr[])[];
  /** No equations yet: only what ≠ and the denominators forbid. */
  readonly blank: System;
  readonly over?: 'R' | 'Q';
}

export function readParamsProblem(input: Input): ParamsProblem {
  const { variable, definitions, statements } = readConditions(input);
  const operands = [...statements.flatMap((statement) => statement.operands), ...definitions.values()];
  const unknowns = E.lettersOf(...operands).filter((letter) => letter !== variable);
  if (unknowns.length === 0) throw new Refusal('domain', 'params-none', { variable });
  const { field, fractionOf } = fractionsIn([variable], operands);

  const polynomialOf = ({ numerator, denominator }: Value, at?: number): Parametrized => {
    if (denominator.degreeIn(variable) > 0) throw new Refusal('domain', 'not-polynomial', { variable }, at);
    const coefficients = numerator.coefficientsIn(variable).map((c) => field.fromPolynomial(c));
    return new Polynomial(field, coefficients, variable).scale({ numerator: field.one.numerator, denominator });
  };
  const demandOf = ({ kind, typed, operands }: Statement): Demand[] => {
    if (kind === 'differs') return [];
    const sides = operands.map(fractionOf);
    const isCleared = kind === 'identity' && sides.some(({ denominator }) => denominator.degreeIn(variable) > 0);
    const common = isCleared
      ? sides.map(({ denominator }) => denominator).reduce((a, b) => a.mul(b).divideExactly(multinomialGcd(a, b)))
      : field.one.numerator;
    const [f, g] = sides.map((side, k) => polynomialOf(field.mul(side, field.fromPolynomial(common)), typed[k].at));
    if (kind === 'divides' && g.isZero) throw new Refusal('domain', 'division-by-zero', {}, typed[1].at);
    return [{ condition: kind === 'multiple' ? { kind, f } : { kind, f, g }, typed, operands, isCleared }];
  };
  const demands = statements.flatMap(demandOf);
  if (demands.length === 0) throw new Refusal('syntax', 'params-condition', {}, input.message.length);

  const different = statements.filter(({ kind }) => kind === 'differs');
  const restrictions = [...operands.flatMap(divisorsIn), ...different.map(({ operands: [a, b] }) => E.difference(a, b))]
    .map(
      (expr): Restriction =>
        fractionOf(expr)
          .numerator.coefficientsIn(variable)
          .filter((c) => !c.isZero),
    )
    .filter((forms) => !forms.some((form) => form.isConstant));
  const numbers = demands
    .flatMap(({ condition }) => ('g' in condition ? [condition.f, condition.g] : [condition.f]))
    .flatMap((f) => f.coefficients.flatMap(({ numerator, denominator }) => [numerator, denominator]))
    .concat(restrictions.flat())
    .flatMap(({ terms }) => terms.map(({ coefficient }) => coefficient as Surd));
  return {
    variable,
    unknowns,
    definitions,
    demands,
    different: different.map(({ typed }) => typed),
    blank: { field, equations: [], restrictions, covered: [], found: [], radicals: radicalsOf(numbers) },
    over: input.options.over === 'C' ? undefined : input.options.over,
  };
}

/** For when nothing satisfies the conditions: `x + y = 5` was then meant as an equation in x, and not as an identity. */
export function refuseEquations({ variable, unknowns, demands }: ParamsProblem): void {
  const hasSecondVariable = unknowns.some((letter) => /^[xyz]$/.test(letter));
  for (const { condition, operands, typed } of demands) {
    const sides = operands.filter((side) => E.lettersOf(side).includes(variable)).length;
    if (condition.kind === 'identity' && (sides === 1 || (sides === 2 && hasSecondVariable)))
      throw new Refusal('domain', 'params-equation', { variable }, typed[0].at);
  }
}
