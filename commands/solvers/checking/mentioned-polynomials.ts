import { Domain } from '../../../src/algebra/expressions/domain.js';
import * as E from '../../../src/algebra/expressions/expression.js';
import type { Polynomial } from '../../../src/algebra/polynomials/polynomial.js';
import { attempt } from '../../../src/checker/attempt.js';
import type { Clause } from '../../../src/checker/reading/clauses.js';
import { readLines } from '../../../src/checker/reading/lines.js';
import { LIMITS } from '../../../src/limits.js';
import { Refusal } from '../../../src/refusal.js';

/** A working states its problem at the start. */
const MAX_FORMULAS = 40;
/** Higher powers of a bracket are slow to expand, and no problem is set with one. */
const MAX_EXPONENT = 30n;

const isHighPower = (node: E.Expr): boolean =>
  node.kind === 'power' &&
  node.base.kind !== 'letter' &&
  !(node.exponent.kind === 'number' && node.exponent.value.n <= MAX_EXPONENT);

/** The sides, the equation that they make, and whatever stands in brackets in them. */
function formulasOf({ readings: [sides] }: Clause): E.Expr[] {
  const equation = sides.length === 2 ? [E.difference(sides[0], sides[1])] : [];
  const sums = sides.flatMap((side) => E.nodesOf(side)).filter((node) => node.kind === 'sum' && !sides.includes(node));
  return [...sides, ...equation, ...sums].filter((expr) => !E.nodesOf(expr).some(isHighPower));
}

/** The polynomials that a working is about, whether or not it names its task. */
export function polynomialsIn(lines: readonly string[]): Polynomial<unknown>[] {
  const clauses = readLines(lines.slice(0, LIMITS.checkedLines), {}).flatMap((line) => line.clauses);
  const formulas = clauses.flatMap((clause) => formulasOf(clause).map((expr) => ({ expr, ...clause.options })));
  return formulas.slice(0, MAX_FORMULAS).flatMap(({ expr, modulus }) => {
    const polynomial = attempt(() => new Domain([expr], { modulus }).polynomial(expr));
    return polynomial instanceof Refusal || polynomial.degree < 1 ? [] : [polynomial];
  });
}
