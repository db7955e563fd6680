import { Domain } from '../../../../src/algebra/expressions/domain.js';
import { type Family, memberOf } from '../../../../src/algebra/factoring/families.js';
import { LIMITS } from '../../../../src/limits.js';
import type { Input } from '../../../../src/notation/input.js';
import type { NumberField } from '../../../../src/notation/options.js';
import { attempt, Refusal } from '../../../../src/refusal.js';
import { refuseContent } from '../../../../src/solution/ground.js';
import { type FieldProblem, overField } from '../problem.js';

/** Whether the members for all n ≥ `least` are irreducible. */
export interface FamilyProblem {
  readonly family: Family;
  readonly least: number;
  readonly over?: NumberField;
  readonly modulus?: bigint;
}

/** n ≥ 2, n > 0. */
export const RANGE = String.raw`([a-z])\s*(>=|≥|⩾|\\geq?(?:slant)?|>)\s*(\d{1,4})(?![\d^]|[.,]\d)`;
const RANGE_ARGUMENT = new RegExp(String.raw`[,;\n]\s*(?:${RANGE}|([a-z])\s*(?:∈|\\in|in)\s*(?:[Nℕ]|\\mathbb\{N\}))`);

/** The input without its `; n ≥ 2` or `, n ∈ N`. */
export function takeRange(input: Input): { input: Input; range?: { index: string; least: number; at: number } } {
  const found = RANGE_ARGUMENT.exec(input.message);
  if (found === null) return { input };
  const [typed, bounded, sign, bound = 1, natural] = found;
  return {
    input: input.respelled(input.message.replace(typed, ' '.repeat(typed.length))),
    range: { index: bounded ?? natural, least: Number(bound) + Number(sign === '>'), at: found.index },
  };
}

/** Undefined where this n gives no polynomial of positive degree. */
export function memberProblem({ family, over, modulus }: FamilyProblem, n: number): FieldProblem | undefined {
  const expr = memberOf(family, n);
  const f = attempt(() => new Domain([expr], { modulus, variable: family.variable }).polynomial(expr));
  if (f instanceof Refusal && !['not-polynomial', 'exponent'].includes(f.reason)) throw f;
  return f instanceof Refusal || f.degree < 1 ? undefined : overField(f, over);
}

export function readFamily(input: Input, family: Family, least = 1): FamilyProblem {
  if (least > LIMITS.testedExponents)
    throw new Refusal('limit', 'irreducible-least', { limit: LIMITS.testedExponents });
  const { over, modulus, ground } = input.options;
  const problem = { family, least: Math.max(least, 1), over, modulus };
  for (let n = problem.least; ground?.name === 'Z' && n <= LIMITS.testedExponents; n++) {
    const member = memberProblem(problem, n);
    if (member) refuseContent(input, member.f);
  }
  return problem;
}
