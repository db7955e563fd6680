import type Fraction from 'fraction.js';
import type { RootDivision } from '../division/horner.js';
import type { Expr } from '../expressions/expression.js';
import type { HandFactoring } from '../factoring/by-hand.js';
import type { QuarticTrial } from '../factoring/quartic.js';
import type { RootSearch } from '../factoring/rational-roots.js';
import * as S from '../fields/surd.js';
import type { ComplexBall } from '../numeric/complex-ball.js';
import type { SurdPolynomial } from '../polynomials/coefficients.js';
import type { Polynomial } from '../polynomials/polynomial.js';
import { ClosedForm } from './closed-form.js';

export interface Root {
  /** A ball only where no closed form is found. */
  readonly value: ClosedForm | ComplexBall;
  readonly multiplicity: number;
}

export interface ExactRoot extends Root {
  readonly value: ClosedForm;
}

/** A method's working for the equation f = 0, and the distinct roots that it gives. */
interface Solved<Kind extends string, R extends Root = ExactRoot> {
  readonly kind: Kind;
  readonly f: SurdPolynomial;
  readonly roots: readonly R[];
}

export interface Quadratic extends Solved<'quadratic'> {
  readonly discriminant: S.Surd;
  readonly root: ClosedForm;
}

/** x^degree = constant. For `part`, f only divides that binomial; for `real`, the other roots are left out. */
export interface Binomial extends Solved<'binomial'> {
  readonly scope: 'all' | 'part' | 'real';
  readonly degree: number;
  readonly constant: S.Surd;
  readonly argument: Expr;
}

/** y³ + py + q with Q = (p/3)³ + (q/2)². */
interface ReducedCubic {
  readonly p: S.Surd;
  readonly q: S.Surd;
  readonly discriminant: S.Surd;
}

/** α and β are cube roots of −q/2 ± √Q with αβ = −p/3. */
export interface Cardano extends Solved<'cardano'>, ReducedCubic {
  readonly cubes: readonly ClosedForm[];
  readonly alpha: ClosedForm;
  readonly beta: ClosedForm;
  /** All three, with a repeated root repeated. */
  readonly values: readonly ClosedForm[];
}

/** The roots are 2·radius·cos((φ + 2πk)/3). */
export interface Trigonometric extends Solved<'trig'>, ReducedCubic {
  readonly radius: S.Surd;
  readonly cosine: S.Surd;
  readonly angle: Expr;
  /** Each root as the formula gives it, before it is simplified. */
  readonly formulas: readonly Expr[];
}

/** f = (x² + ax/2 + λ/2)² − (Ax² + Bx + C), where the resolvent's root λ makes the last bracket a square. */
interface FerrariStart {
  /** A, B and C as polynomials in λ. */
  readonly bracket: readonly Polynomial<S.Surd>[];
  readonly resolvent: SurdPolynomial;
}

/** With a surd λ: f = square² − line². */
export interface Ferrari extends Solved<'ferrari'>, FerrariStart {
  readonly lambda: S.Surd;
  readonly square: Polynomial<S.Surd>;
  readonly line: Polynomial<S.Surd>;
  readonly quadratics: readonly Quadratic[];
}

/** With a resolvent that takes a cubic's formulas. `slope` is √A, and the discriminants are those of the two quadratics. */
export interface GeneralFerrari extends Solved<'general-ferrari'>, FerrariStart {
  readonly resolution: Derivation;
  readonly lambda: ClosedForm;
  readonly slope: ClosedForm;
  readonly discriminants: readonly ClosedForm[];
}

/** `radicals` are square roots of the resolvent's roots whose product is −q/8. */
export interface Euler extends Solved<'euler'> {
  readonly resolution: Derivation;
  readonly radicals: readonly ClosedForm[];
  readonly values: readonly ClosedForm[];
}

/** `whole`, a multiple of f, is the product of the two quadratics that the last trial gives. */
export interface Undetermined extends Solved<'undetermined'> {
  readonly whole: Polynomial<Fraction>;
  readonly trials: readonly QuarticTrial[];
  readonly quadratics: readonly Quadratic[];
}

/** x = y + by. */
export interface Shift extends Solved<'shift'> {
  readonly by: S.Surd;
  readonly inner: Derivation;
}

/** One root t of the equation in the new unknown, and the roots that it leads back to. */
export interface Branch {
  readonly t: ClosedForm;
  readonly roots: readonly ExactRoot[];
}

/** t = x^step. */
export interface PowerSubstitution extends Solved<'power'> {
  readonly step: number;
  readonly inner: Derivation;
  readonly branches: readonly Branch[];
}

/** t = x + ratio/x. */
export interface Reciprocal extends Solved<'reciprocal'> {
  readonly ratio: S.Surd;
  readonly inner: Derivation;
  readonly branches: readonly Branch[];
}

/** A root that was known beforehand, divided out of what those before it had left. */
export interface KnownRoot<T = S.Surd> extends RootDivision<T> {
  readonly value: T;
  /** `complex` and `radical`: it is such a conjugate of a given root. */
  readonly source: 'given' | 'complex' | 'radical';
}

/** f as a product of coprime powers. For `common-factor`, the first is a power of x; for `known`, the first are those of `known`. */
export interface Product extends Solved<'product', Root> {
  readonly reason: 'common-factor' | 'factoring' | 'known';
  readonly known?: readonly KnownRoot[];
  /** How the factors are found, where that is short enough to tell. */
  readonly byHand?: HandFactoring<S.Surd>;
  readonly factors: readonly { readonly solution: Derivation; readonly multiplicity: number }[];
}

/** The rational roots come first. What is left has no `rest` where only rational roots are wanted. */
export interface RationalRoots extends Solved<'rational', Root> {
  readonly search: RootSearch;
  readonly rest?: Derivation;
}

/** No closed form is found. `digits` says how many to show of each root, so that no two look alike. */
export interface Numeric extends Solved<'numeric', Root> {
  readonly digits: readonly number[];
}

/** How an equation was solved: a tree with a method at each node. */
export type Derivation =
  | Solved<'constant'>
  | Solved<'linear'>
  | Numeric
  | Quadratic
  | Binomial
  | Cardano
  | Trigonometric
  | Ferrari
  | GeneralFerrari
  | Euler
  | Undetermined
  | Shift
  | PowerSubstitution
  | Reciprocal
  | Product
  | RationalRoots;

export const isExact = (root: Root): root is ExactRoot => root.value instanceof ClosedForm;

export const exactRoots = ({ roots }: { roots: readonly Root[] }): ExactRoot[] => roots.filter(isExact);

export const surdOf = (root: Root): S.Surd | undefined => (isExact(root) ? root.value.surd : undefined);

/** Values as roots, with equal surds joined. Other closed forms come only from equations with simple roots. */
export function countRoots(values: readonly ClosedForm[]): ExactRoot[] {
  const roots: ExactRoot[] = [];
  for (const value of values) {
    const { surd } = value;
    const at = roots.findIndex((root) => surd && root.value.surd && S.equals(root.value.surd, surd));
    if (at < 0) roots.push({ value, multiplicity: 1 });
    else roots[at] = { ...roots[at], multiplicity: roots[at].multiplicity + 1 };
  }
  return roots;
}

/** The other equations that this one was reduced to, with the same unknown or a new one. */
export function partsOf(derivation: Derivation): readonly Derivation[] {
  if (derivation.kind === 'product') return derivation.factors.map(({ solution }) => solution);
  if (derivation.kind === 'rational') return derivation.rest ? [derivation.rest] : [];
  return 'inner' in derivation ? [derivation.inner] : [];
}

/** What a method needs from the planner that called it. */
export interface Planner {
  /** Solves an auxiliary equation over C in the usual way. */
  solve(f: SurdPolynomial): Derivation;
  /** The same for an f that is known to be irreducible. */
  solveIrreducible(f: SurdPolynomial): Derivation;
  /** A letter that the solution has not used yet, the first of `preferred` if it can be. */
  freshLetter(...preferred: string[]): string;
}
