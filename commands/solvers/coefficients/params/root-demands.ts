import * as E from '../../../../src/algebra/expressions/expression.js';
import { divisorsIn } from '../../../../src/algebra/expressions/rational-value.js';
import type { ParameterField } from '../../../../src/algebra/fields/parameters.js';
import * as S from '../../../../src/algebra/fields/surd.js';
import { derivativesOf, type Parametrized } from '../../../../src/algebra/systems/conditions.js';
import { distinct, type Restriction, type Value } from '../../../../src/algebra/systems/system.js';
import { indexedNames } from '../../../../src/algebra/vieta/symmetric.js';
import { withoutIndex } from '../../../../src/checker/reading/statement.js';
import { LIMITS } from '../../../../src/limits.js';
import type { RootStatements } from '../../../../src/notation/conditions.js';
import type { NumberField } from '../../../../src/notation/options.js';
import type { GivenRoot, Progression, RootRelation } from '../../../../src/notation/root-conditions.js';
import { Refusal } from '../../../../src/refusal.js';
import type { Demand } from './demand.js';

interface Reader {
  readonly field: ParameterField<unknown>;
  fractionOf(expr: E.Expr): Value;
  polynomialOf(value: Value, at?: number): Parametrized;
}

type Owner = RootStatements['owners'][number];

const hasRelations = ({ relations, progressions }: RootStatements): boolean =>
  relations.length + progressions.length > 0;

/** The letters that the field must have for the roots, whose number is not known before it is built. */
export const possibleRoots = (said: RootStatements): string[] =>
  hasRelations(said) ? indexedNames(said.stem, LIMITS.relatedRoots) : [];

/** Each term but the end ones is the mean of its neighbours. */
export function progressionRelations(kind: Progression, roots: readonly string[]): RootRelation[] {
  return roots.slice(2).map((_, k) => {
    const [before, middle, after] = roots.slice(k, k + 3).map(E.letter);
    const sides: RootRelation['sides'] =
      kind === 'arithmetic'
        ? [E.sum(before, after), E.product(E.integer(2), middle)]
        : [E.product(before, after), E.power(middle, 2)];
    return { sign: '=', sides };
  });
}

function relatedDemand(said: RootStatements, { typed, operand }: Owner, f: Parametrized, reader: Reader): Demand {
  const { stem, relations, progressions } = said;
  const { field, fractionOf } = reader;
  if (f.degree > LIMITS.relatedRoots) throw new Refusal('limit', 'degree', { limit: LIMITS.relatedRoots });
  if (progressions.length > 0 && f.degree < 3) throw new Refusal('domain', 'params-short-progression');
  const roots = indexedNames(stem, f.degree);
  const all = [...progressions.flatMap((kind) => progressionRelations(kind, roots)), ...relations];
  const sides = all.flatMap((relation) => relation.sides);
  const named = E.lettersOf(...sides).filter((letter) => withoutIndex(letter) === stem || letter === f.variable);
  const stranger = named.find((letter) => !roots.includes(letter));
  if (stranger) throw new Refusal('domain', 'vieta-letter', { letter: stranger, roots: roots.join(', ') });
  const differences = (sign: RootRelation['sign']): E.Expr[] =>
    all.filter((relation) => relation.sign === sign).map(({ sides: [left, right] }) => E.difference(left, right));
  const forbidden = [...sides.flatMap(divisorsIn), ...differences('≠')].map((expr) => fractionOf(expr).numerator);
  const nonZero = forbidden.some((form) => form.isZero)
    ? field.zero.numerator
    : distinct(forbidden).reduce((a, b) => a.mul(b), field.one.numerator);
  const equations = differences('=').map((expr) => fractionOf(expr).numerator);
  return {
    condition: { kind: 'related', f, roots, named, equations, nonZero },
    typed: [typed],
    operands: [operand],
    relations,
    progressions,
  };
}

/** A root that is given twice is a double one. */
function merged(given: readonly GivenRoot[], { field, fractionOf }: Reader): GivenRoot[] {
  const roots: GivenRoot[] = [];
  for (const root of given) {
    const k = roots.findIndex(({ point }) => field.equals(fractionOf(point), fractionOf(root.point)));
    if (k < 0 || root.isExact || roots[k].isExact) roots.push(root);
    else roots[k] = { ...root, multiplicity: roots[k].multiplicity + root.multiplicity };
  }
  return roots;
}

/** The root that comes with a number in one square root, where the coefficients of f lie in R or Q. */
function conjugateRoot(f: Parametrized, root: Value, { field }: Reader, over?: NumberField): Value | undefined {
  if (over === undefined || over === 'C' || !root.numerator.isConstant || !root.denominator.isConstant)
    return undefined;
  const numbers = f.coefficients.flatMap(({ numerator, denominator }) => [...numerator.terms, ...denominator.terms]);
  if (!numbers.every(({ coefficient }) => (over === 'R' ? S.isReal : S.isRational)(coefficient as S.Surd)))
    return undefined;
  const number = root.numerator.leading as S.Surd;
  const top = S.radicalsOf([number]).at(-1);
  return top && (over === 'Q' || top === S.IMAGINARY) ? field.constant(S.conjugate(number, top)) : undefined;
}

/** The relations, if there are any, are the last demand. */
export function rootDemands(
  said: RootStatements,
  reader: Reader,
  over?: NumberField,
): { demands: Demand[]; restrictions: Restriction[] } {
  const demands: Demand[] = [];
  const restrictions: Restriction[] = [];
  for (const owner of said.owners) {
    const f = reader.polynomialOf(reader.fractionOf(owner.operand), owner.typed.at);
    if (f.degree < 1) throw new Refusal('domain', f.isZero ? 'zero-polynomial' : 'constant-polynomial');
    for (const given of merged(said.given, reader)) {
      const { point, multiplicity, isExact } = given;
      const g = f.with([reader.fractionOf(point)]);
      const demandAt = (at: Parametrized, typed: E.Expr): Demand => ({
        condition: { kind: 'zero', f, g: at, multiplicity },
        typed: [owner.typed, typed],
        operands: [owner.operand, typed],
        given,
      });
      demands.push(demandAt(g, point));
      const twin = conjugateRoot(f, g.leading, reader, over);
      if (twin && !said.given.some((other) => reader.field.equals(reader.fractionOf(other.point), twin)))
        demands.push({ ...demandAt(f.with([twin]), reader.field.express(twin)), isConjugate: true });
      if (isExact) restrictions.push([(derivativesOf(f, multiplicity + 1).at(-1) ?? f).evaluate(g.leading).numerator]);
    }
    if (hasRelations(said)) demands.push(relatedDemand(said, owner, f, reader));
    // No term of a geometric progression is zero.
    if (said.progressions.includes('geometric')) restrictions.push([f.coefficient(0).numerator]);
  }
  return { demands, restrictions };
}
