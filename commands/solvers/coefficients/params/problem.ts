import { fractionsIn } from '../../../../src/algebra/expressions/domain.js';
import * as E from '../../../../src/algebra/expressions/expression.js';
import { divisorsIn } from '../../../../src/algebra/expressions/rational-value.js';
import { radicalsOf, type Surd } from '../../../../src/algebra/fields/surd.js';
import { multinomialGcd } from '../../../../src/algebra/multinomials/multinomial-gcd.js';
import { Polynomial } from '../../../../src/algebra/polynomials/polynomial.js';
import type { Parametrized } from '../../../../src/algebra/systems/conditions.js';
import { distinct, type Restriction, type System, type Value } from '../../../../src/algebra/systems/system.js';
import { withoutIndex } from '../../../../src/checker/reading/statement.js';
import { LIMITS } from '../../../../src/limits.js';
import { readConditions, type Statement } from '../../../../src/notation/conditions.js';
import type { Input } from '../../../../src/notation/input.js';
import { Refusal } from '../../../../src/refusal.js';
import type { Demand } from './demand.js';
import { possibleRoots, rootDemands } from './root-demands.js';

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
  /** The one of the unknowns that is a polynomial. */
  readonly sought?: string;
}

export function readParamsProblem(input: Input): ParamsProblem {
  const { variable, definitions, statements, roots, sought } = readConditions(input);
  const operands = [
    ...statements.flatMap((statement) => statement.operands),
    ...definitions.values(),
    ...(roots?.owners.map(({ operand }) => operand) ?? []),
    ...(roots?.given.map(({ point }) => point) ?? []),
  ];
  const related = roots?.relations.flatMap(({ sides }) => sides) ?? [];
  const isRoot = (letter: string): boolean => roots !== undefined && withoutIndex(letter) === roots.stem;
  const unknowns = E.lettersOf(...operands, ...related).filter((letter) => letter !== variable && !isRoot(letter));
  if (unknowns.length === 0) throw new Refusal('domain', 'params-none', { variable });
  const { field, fractionOf } = fractionsIn(
    [variable, ...(roots ? possibleRoots(roots) : [])],
    [...operands, ...related],
  );

  const polynomialOf = ({ numerator, denominator }: Value, at?: number): Parametrized => {
    if (denominator.degreeIn(variable) > 0) throw new Refusal('domain', 'not-polynomial', { variable }, at);
    const coefficients = numerator.coefficientsIn(variable).map((c) => field.fromPolynomial(c));
    return new Polynomial(field, coefficients, variable).scale({ numerator: field.one.numerator, denominator });
  };
  const soughtDemand = ({ kind, typed, operands }: Statement, name: string): Demand => {
    const difference = kind === 'identity' ? fractionOf(E.difference(operands[0], operands[1])).numerator : undefined;
    const isOnce = statements.filter((other) => E.lettersOf(...other.operands).includes(name)).length === 1;
    if (difference?.degreeIn(name) !== 1 || !isOnce || E.lettersOf(...operands.flatMap(divisorsIn)).includes(name))
      throw new Refusal('domain', 'params-sought', { name }, typed[0].at);
    if (difference.degreeIn(variable) > LIMITS.soughtDegree)
      throw new Refusal('limit', 'degree', { limit: LIMITS.soughtDegree });
    const [rest, factor] = (E.lettersOf(operands[0]).includes(name) ? difference : difference.neg()).coefficientsIn(
      name,
    );
    const [f, g] = [rest.neg(), factor].map((form) => polynomialOf(field.fromPolynomial(form)));
    return { condition: { kind: 'multiplier', f, g, name }, typed, operands };
  };
  const demandOf = ({ kind, typed, operands }: Statement): Demand[] => {
    if (sought && E.lettersOf(...operands).includes(sought)) return [soughtDemand({ kind, typed, operands }, sought)];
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
  const onRoots = roots && rootDemands(roots, { field, fractionOf, polynomialOf }, input.options.over);
  const demands = [...statements.flatMap(demandOf), ...(onRoots?.demands ?? [])];
  if (demands.length === 0) throw new Refusal('syntax', 'params-condition', {}, input.message.length);

  const different = statements.filter(({ kind }) => kind === 'differs');
  const restrictions = [...operands.flatMap(divisorsIn), ...different.map(({ operands: [a, b] }) => E.difference(a, b))]
    .map(
      (expr): Restriction =>
        fractionOf(expr)
          .numerator.coefficientsIn(variable)
          .filter((c) => !c.isZero),
    )
    .concat(onRoots?.restrictions.map(distinct) ?? [])
    .filter((forms) => !forms.some((form) => form.isConstant));
  const numbers = demands
    .flatMap(({ condition }) => ('g' in condition ? [condition.f, condition.g] : [condition.f]))
    .flatMap((f) => f.coefficients.flatMap(({ numerator, denominator }) => [numerator, denominator]))
    .concat(restrictions.flat())
    .concat(
      demands.flatMap(({ condition }) =>
        condition.kind === 'related' ? [...condition.equations, condition.nonZero] : [],
      ),
    )
    .flatMap(({ terms }) => terms.map(({ coefficient }) => coefficient as Surd));
  return {
    variable,
    unknowns,
    definitions,
    demands,
    different: different.map(({ typed }) => typed),
    blank: { field, equations: [], restrictions, covered: [], found: [], radicals: radicalsOf(numbers) },
    over: input.options.over === 'C' ? undefined : input.options.over,
    sought,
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
