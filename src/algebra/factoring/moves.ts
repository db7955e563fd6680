import type Fraction from 'fraction.js';
import type { HornerRow } from '../division/horner.js';
import type { Polynomial } from '../polynomials/polynomial.js';
import type { Power } from './factorization.js';
import type { DegreeClass } from './over-residues.js';
import type { QuarticTrial } from './quartic.js';
import type { RootSearch } from './rational-roots.js';
import type { Reduction } from './zassenhaus.js';

/** Over Z_p, Q or a field of square roots. */
export type Poly = Polynomial<unknown>;

/** A square root, if the field at hand has one. */
export type SquareRoot = (value: unknown) => unknown;

/** What is known of a polynomial over the field of its own coefficients. */
export type Knowledge = 'rootless' | 'irreducible';

export interface Part extends Power<unknown> {
  readonly known?: Knowledge;
}

/** f = scale · (u² − v²). */
export interface Squares {
  readonly scale: unknown;
  readonly u: Poly;
  readonly v: Poly;
}

export type Method =
  | { readonly kind: 'common-factor' | 'repeated' | 'no-roots' | 'norm' }
  | { readonly kind: 'quadratic'; readonly discriminant: unknown; readonly roots: readonly unknown[] }
  | ({ readonly kind: 'squares' | 'complete-square' } & Squares)
  | ({ readonly kind: 'ferrari'; readonly resolvent: Poly; readonly root: unknown } & Squares)
  /** Each root of the resolvent that lies in the field leaves a coefficient that is no square there. */
  | {
      readonly kind: 'no-squares';
      readonly resolvent: Poly;
      readonly failures: readonly { readonly root: unknown; readonly nonsquare: unknown }[];
    }
  /** f = u^exponent + sign · v^exponent. */
  | { readonly kind: 'powers'; readonly u: Poly; readonly v: Poly; readonly exponent: number; readonly sign: number }
  | { readonly kind: 'cyclotomic'; readonly orders: readonly number[] }
  /** f = the sum of common · term over the terms of `cofactor`. */
  | { readonly kind: 'grouping'; readonly common: Poly; readonly cofactor: Poly }
  /** f(x) = inner(x^step), and `inner` is the product of `factors`. */
  | {
      readonly kind: 'substitution';
      readonly step: number;
      readonly inner: Poly;
      readonly factors: readonly Power<unknown>[];
    }
  | { readonly kind: 'rational-roots'; readonly search: RootSearch }
  | { readonly kind: 'residue-roots'; readonly rows: readonly HornerRow<unknown>[] }
  | { readonly kind: 'guessed-root'; readonly rows: readonly HornerRow<unknown>[] }
  /** The criterion holds for `shifted` = f(x + shift). */
  | { readonly kind: 'eisenstein'; readonly prime: bigint; readonly shift: number; readonly shifted: Poly }
  | { readonly kind: 'irreducible-image'; readonly image: Polynomial<bigint> }
  | { readonly kind: 'degree-patterns'; readonly reductions: readonly Reduction[] }
  | { readonly kind: 'undetermined'; readonly whole: Polynomial<Fraction>; readonly trials: readonly QuarticTrial[] }
  | { readonly kind: 'trial-division'; readonly divisions: readonly { divisor: Poly; remainder: Poly }[] }
  | { readonly kind: 'degree-classes'; readonly classes: readonly DegreeClass[] }
  | { readonly kind: 'lifting'; readonly modular: readonly Polynomial<bigint>[] }
  /** The field has this `degree` over Q, a power of two. */
  | { readonly kind: 'odd-degree'; readonly degree: number }
  | { readonly kind: 'surd-roots'; readonly roots: readonly unknown[] };

/** One step of factoring by hand. Up to a constant, `polynomial` is the product of `parts`; a proof has one part. */
export type Move = Method & { readonly polynomial: Poly; readonly parts: readonly Part[] };

export type MoveOf<Kind extends Move['kind']> = Move & { readonly kind: Kind };

export const partOf = (factor: Poly, known?: Knowledge): Part => ({ factor, multiplicity: 1, known });

export const irreducibleParts = (factors: readonly Poly[]): Part[] =>
  factors.map((factor) => partOf(factor, 'irreducible'));

/** Whether the move finds a divisor of lower degree. */
export const splits = (move: Move): boolean => move.parts[0].factor.degree < move.polynomial.degree;
