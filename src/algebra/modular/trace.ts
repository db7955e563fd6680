import type { Expr } from '../expressions/expression.js';
import type { PrimePower } from '../primes/factoring.js';
import type { Period } from './powers.js';

/** A power whose base is already a residue. */
export interface ResiduePower {
  readonly base: bigint;
  readonly exponent: Expr;
}

/** What was done to one part of an expression. The stages of its own parts come before it. */
export type Stage = { readonly modulus: bigint } & (
  | { readonly kind: 'remainder'; readonly expr: Expr; readonly value: bigint }
  | {
      readonly kind: 'arithmetic';
      readonly expr: Expr;
      /** With residues in the place of its numbers and powers. */
      readonly replaced: Expr;
      readonly value: bigint;
    }
  | { readonly kind: 'exponent'; readonly expr: Expr }
  | { readonly kind: 'inverse'; readonly of: bigint; readonly inverse: bigint }
  | { readonly kind: 'fraction'; readonly expr: Expr; readonly factors: readonly [bigint, bigint] }
  | {
      readonly kind: 'cancel';
      readonly expr: Expr;
      readonly divisor: bigint;
      readonly above: bigint;
      readonly common: bigint;
    }
  | {
      readonly kind: 'factorial';
      readonly expr: Expr;
      readonly hasModulus: boolean;
      /** The residues of 2!, 3!, …, if they are few. */
      readonly running?: readonly bigint[];
      readonly residue: bigint;
    }
  | (ResiduePower & { readonly kind: 'plain-power'; readonly residue: bigint })
  | (ResiduePower & { readonly kind: 'cycle'; readonly period: Period; readonly powers: readonly bigint[] })
  | (ResiduePower & { readonly kind: 'euler'; readonly period: Period; readonly factors: readonly PrimePower[] })
  | (ResiduePower & {
      readonly kind: 'lower';
      readonly period: Period;
      readonly lowered: bigint;
      readonly residue?: bigint;
    })
  | { readonly kind: 'squaring'; readonly base: bigint; readonly exponent: bigint; readonly residue: bigint }
);
