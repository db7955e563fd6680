import { verify } from '../../refusal.js';
import { shift } from '../division/horner.js';
import { CubeRootField, type CubeRootNumber } from '../fields/cube-root-field.js';
import { rational } from '../fields/rationals.js';
import type { Surd } from '../fields/surd.js';
import * as S from '../fields/surd.js';
import { type SurdField, unlessTowerIsFull } from '../fields/surd-field.js';
import { isOverSurds } from '../polynomials/coefficients.js';
import { digitsOf } from '../polynomials/denominators.js';
import type { Polynomial } from '../polynomials/polynomial.js';
import type { Ground } from './by-hand.js';
import { exponentStep } from './exponents.js';
import type { Power } from './factorization.js';
import { quadratic, trinomial } from './identities.js';
import { type Move, type Poly, partOf, splits } from './moves.js';

type Surds = Polynomial<Surd>;
type WithCubeRoot = Polynomial<CubeRootNumber>;

/** Three times a power of two. Past these, radicals nest too deep to read. */
const DEGREES = [3, 6, 12];
/** Square roots of longer numbers are slow to find, and no easier to read than decimals. */
const MAX_DIGITS_PAST_CUBICS = 20;

/** A monic sum or difference of cubes, and its monic irreducible factors. Each has a cube root of its own. */
export interface Cubes {
  readonly polynomial: Surds;
  readonly field: CubeRootField;
  readonly factors: readonly WithCubeRoot[];
}

/** A power of a polynomial that square roots do not split, and one cube root for each of its `pieces` does. */
export interface CubeSplit extends Power<Surd> {
  /** The moves work on `centred`, the polynomial in powers of x − centre. */
  readonly centre: Surd;
  readonly centred: Surds;
  readonly moves: readonly Move[];
  readonly pieces: readonly Cubes[];
}

export const withCubeRoot = (f: Surds, field: CubeRootField): WithCubeRoot => f.map(field, (c) => field.constant(c));

/** x³ᵐ + c, where c is real or imaginary. An even m needs c > 0, or a difference of squares comes first. */
function isCubes(f: Surds): boolean {
  const c = f.coefficient(0);
  if (f.terms().length > 2) return false;
  return f.degree === 3 ? S.isReal(c) || S.isZero(S.realPart(c)) : S.isReal(c) && S.sign(c) > 0;
}

/** Splits what a sum of cubes leaves: a quadratic in some power of x. Over C, real quadratics come first. */
function splitFurther(f: WithCubeRoot, field: CubeRootField, over: 'R' | 'C', moves: Move[]): WithCubeRoot[] {
  if (f.degree === 1) return [f];
  const sqrt = (value: unknown): CubeRootNumber | undefined => {
    const square = value as CubeRootNumber;
    return (over === 'R' || f.degree > 2) && S.sign(square.leading) < 0 ? undefined : field.sqrt(square);
  };
  const move = f.degree === 2 ? quadratic(f, sqrt) : trinomial(f, sqrt);
  verify(move !== undefined, 'a real quadratic in an even power splits over R');
  moves.push(move);
  return splits(move)
    ? move.parts.flatMap(({ factor }) => splitFurther(factor as WithCubeRoot, field, over, moves))
    : [f];
}

function splitCubes(polynomial: Surds, surds: SurdField, over: 'R' | 'C', moves: Move[]): Cubes {
  const c = polynomial.coefficient(0);
  // The cube of iρ is −iρ³.
  const [unit, signed] = S.isReal(c) ? [surds.one, c] : [S.I, S.neg(S.imaginaryPart(c))];
  const sign = S.sign(signed);
  const field = new CubeRootField(surds, sign < 0 ? S.neg(signed) : signed);
  const f = withCubeRoot(polynomial, field);
  const [u, v] = [f.monomial(field.one, f.degree / 3), f.with([field.generator.scale(unit)])];
  const divisor = sign < 0 ? u.sub(v) : u.add(v);
  const parts = [divisor, f.divideExactly(divisor)];
  moves.push({ kind: 'powers', polynomial: f, u, v, exponent: 3, sign, parts: parts.map((part) => partOf(part)) });
  return { polynomial, field, factors: parts.flatMap((part) => splitFurther(part, field, over, moves)) };
}

/** Brings a monic polynomial in x³ to sums and differences of cubes by real square roots, if they suffice. */
function piecesOf(f: Surds, surds: SurdField, over: 'R' | 'C', moves: Move[]): Cubes[] | undefined {
  if (exponentStep(f) % 3 !== 0) return undefined;
  if (isCubes(f)) return [splitCubes(f, surds, over, moves)];
  const sqrt = (value: unknown): Surd | undefined =>
    S.sign(value as Surd) < 0 ? undefined : surds.sqrt(value as Surd);
  const move = f.coefficients.every(S.isReal) ? trinomial(f, sqrt) : undefined;
  if (move === undefined) return undefined;
  moves.push(move);
  const halves = move.parts.map(({ factor }) => piecesOf(factor as Surds, surds, over, moves));
  return halves.every((half) => half !== undefined) ? halves.flat() : undefined;
}

function cubeSplit(f: Poly, multiplicity: number, over: 'R' | 'C'): CubeSplit | undefined {
  if (!DEGREES.includes(f.degree) || !isOverSurds(f)) return undefined;
  if (f.degree > 3 && digitsOf(f.field, f.coefficients) > MAX_DIGITS_PAST_CUBICS) return undefined;
  const centre = S.div(f.monic().coefficient(f.degree - 1), rational(-f.degree));
  const spare = f.variable === 't' ? 'y' : 't';
  const centred = S.isZero(centre) ? f : shift<Surd>(f, centre).inVariable(spare);
  const moves: Move[] = [];
  const pieces = piecesOf(centred.monic(), f.field, over, moves)?.map(({ polynomial, field, factors }) => {
    const back = f.linear(centre);
    return {
      polynomial: polynomial.compose(back),
      field,
      factors: factors.map((factor) => factor.compose(withCubeRoot(back, field))),
    };
  });
  return pieces && { factor: f, multiplicity, centre, centred, moves, pieces };
}

/**
 * Splits over R or C those of the factors from `factorByHand` that come to sums and differences of cubes.
 * For x³ − 2 over R: (x − ∛2)(x² + ∛2·x + ∛4).
 */
export function cubeSplits(factors: readonly Power<unknown>[], ground: Ground): CubeSplit[] {
  if (typeof ground !== 'string') return [];
  return factors.flatMap(
    ({ factor, multiplicity }) => unlessTowerIsFull(() => cubeSplit(factor, multiplicity, ground)) ?? [],
  );
}
