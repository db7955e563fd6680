import * as E from '../../../src/algebra/expressions/expression.js';
import type { Polynomial } from '../../../src/algebra/polynomials/polynomial.js';
import { LIMITS } from '../../../src/limits.js';
import { joinDecimalCommas } from '../../../src/notation/commas.js';
import type { Input } from '../../../src/notation/input.js';
import type { Tex } from '../../../src/notation/tex.js';
import type { Token } from '../../../src/notation/tokens.js';
import { Refusal } from '../../../src/refusal.js';
import { formula, text } from '../../../src/solution/blocks.js';
import type { Block } from '../../../src/solution/solution.js';
import type { Translator } from '../../../src/solution/solver.js';
import { definition } from '../steps/equations.js';
import { hasIndices, type InLetters, readInLetters } from '../steps/letters/problem.js';
import { moduloNote } from '../steps/modulo.js';

/** What /gcd, /lcm and /bezout work on. */
export type Operands =
  { readonly integers: readonly bigint[] } | { readonly polynomials: readonly Polynomial<unknown>[] };

export const readOperands = (input: Input, max: number): Operands =>
  operandsOf(input, input.expressions({ min: 2, max }));

/** For /gcd and /lcm, which take several letters too. */
export function readCommonOperands(input: Input): Operands | InLetters {
  const exprs = input.expressions({ min: 2, max: LIMITS.arguments, indexed: hasIndices(input) });
  return readInLetters(input, exprs) ?? operandsOf(input, exprs);
}

function operandsOf(input: Input, exprs: readonly E.Expr[]): Operands {
  const integers = input.integerOperands(exprs);
  if (integers) return { integers };
  // Among bare numbers, a decimal such as the 18,24 of "12, 18,24" is more likely a list with a space missing.
  const isDecimal = ({ kind, text }: Token): boolean => kind === 'number' && text.includes('.');
  const decimal = joinDecimalCommas(input.tokens).find(isDecimal);
  if (decimal && input.options.modulus === undefined && E.lettersOf(...exprs).length === 0)
    throw new Refusal('domain', 'not-integer', {}, decimal.at);
  const domain = input.domain(exprs, { oddRoots: true });
  return { polynomials: exprs.map((expr) => domain.polynomial(expr)) };
}

/** f and g, or f₁, f₂, f₃, … */
export const namesFor = ({ length }: readonly unknown[]): Tex[] =>
  length === 2 ? ['f', 'g'] : Array.from({ length }, (_, k) => `f_{${k + 1}}`);

export function givenPolynomials<T>(
  polynomials: readonly Polynomial<T>[],
  t: Translator,
  names = namesFor(polynomials),
): Block[] {
  const constants = polynomials.every((f) => f.degree <= 0) ? [text(t('gcd-constants'))] : [];
  return [
    ...polynomials.map((f, k) => formula(definition(names[k], f))),
    ...moduloNote(polynomials[0].field, t),
    ...constants,
  ];
}
