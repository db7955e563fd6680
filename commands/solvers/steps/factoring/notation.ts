import * as E from '../../../../src/algebra/expressions/expression.js';
import type { Ground } from '../../../../src/algebra/factoring/by-hand.js';
import { type Factorization, factorizationOf } from '../../../../src/algebra/factoring/factorization.js';
import type { Move, Poly } from '../../../../src/algebra/factoring/moves.js';
import { Q } from '../../../../src/algebra/fields/rationals.js';
import { Subfield } from '../../../../src/algebra/fields/subfield.js';
import { join } from '../../../../src/algebra/fields/surd.js';
import { brackets, brief, type Tex, tex, toTex } from '../../../../src/notation/tex.js';

export const residuesTex = (prime: bigint): Tex => tex`\mathbb{Z}_{${prime}}`;

/** ℝ, ℚ(√2, i), ℤ₅: the field over which f is factored. */
export function groundTex(f: Poly, ground: Ground): Tex {
  if (f.field.characteristic > 0n) return residuesTex(f.field.characteristic);
  if (typeof ground === 'string') return tex`\mathbb{${ground}}`;
  const numbers = ground instanceof Subfield ? ground.written : ground.map((radical) => join(Q.zero, Q.one, radical));
  const generators = numbers.map(toTex);
  return tex`\mathbb{Q}${generators.length > 0 ? `(${generators.join(', ')})` : ''}`;
}

export const valueTex = (like: Poly, value: unknown): Tex => toTex(like.field.express(value));

/** The first of these letters that is not the variable of f. */
export const spareLetter = (f: Poly, ...letters: string[]): string =>
  letters.find((letter) => letter !== f.variable) ?? letters[0];

/** What the polynomial of a problem is called. */
export const nameOf = (f: Poly): string => spareLetter(f, 'f', 'P');

/** A product for the steps, with the middle of a long factor left out. */
export function productTex({ constant, factors }: Factorization<unknown>, like: Poly): Tex {
  const front = like.field.express(constant);
  if (factors.length === 0) return toTex(front);
  if (E.isOne(front) && factors.length === 1 && factors[0].multiplicity === 1) return brief(factors[0].factor);
  const powers = factors.map(({ factor, multiplicity }) => {
    const base = factor.terms().length > 1 ? brackets(brief(factor)) : toTex(factor);
    return multiplicity > 1 ? `${base}^{${multiplicity}}` : base;
  });
  return coefficientTex(like, constant) + powers.join('');
}

/** A number as it stands before a bracket: nothing for 1, a bare sign for −1. */
export const coefficientTex = (like: Poly, value: unknown): Tex =>
  toTex(E.product(like.field.express(value), E.letter('x'))).slice(0, -1);

/** The polynomial of a move, the forms it goes through, and the product it comes to. */
export function moveTex({ polynomial: f, parts }: Move, ...between: Tex[]): Tex {
  return [brief(f), ...between, productTex(factorizationOf(f, parts), f)].join(' = ');
}
