import { Refusal, verify } from '../../refusal.js';
import { Subfield } from '../fields/subfield.js';
import type { Radical, Surd } from '../fields/surd.js';
import * as S from '../fields/surd.js';
import { sqrtWithin, unlessTowerIsFull } from '../fields/surd-field.js';
import { isOverResidues, isOverSurds } from '../polynomials/coefficients.js';
import type { Polynomial } from '../polynomials/polynomial.js';
import { collect, type Factorization, factorizationOf, multiplyOut, type Power, tidy } from './factorization.js';
import { radicalsIn } from './factorize.js';
import { guessedRoot } from './guessed-root.js';
import {
  commonFactor,
  cyclotomicBinomial,
  grouping,
  oddPowers,
  quadratic,
  repeatedFactors,
  trinomial,
} from './identities.js';
import { irreducibleParts, type Knowledge, type Move, type Poly, type SquareRoot, splits } from './moves.js';
import { splitOverSubfield, splitOverSurds } from './over-surds.js';
import { ferrariWithin, isRealPolynomial, maySplitInSurds, radicalMove } from './radical-moves.js';
import { rationalMove } from './rational-moves.js';
import { MAX_PRIME_TO_TRY, residueMove, residueSqrt } from './residue-moves.js';

/** R, C, a field that was named, or the one that these radicals make; with none, Q or Z_p. */
export type Ground = 'R' | 'C' | NumberGround;
type NumberGround = Subfield | readonly Radical[];

const radicalsOfGround = (ground: NumberGround): readonly Radical[] =>
  ground instanceof Subfield ? ground.radicals : ground;

/** From this degree on, repeated factors are separated before anything else is tried. */
const SEPARATE_FROM_DEGREE = 10;

const rootWithin =
  (radicals: readonly Radical[], ground: Ground): SquareRoot =>
  (value) => {
    const root = sqrtWithin(value as Surd, radicals);
    if (root && ground instanceof Subfield && !ground.has(root)) return undefined;
    return root && (S.sign(S.realPart(root)) || S.sign(S.imaginaryPart(root))) < 0 ? S.neg(root) : root;
  };

/** Over C a real polynomial is first split into real quadratics, as one does by hand. */
function rootOver(ground: Ground, f: Poly): SquareRoot {
  if (isOverResidues(f)) return (value) => residueSqrt(f, value as bigint);
  if (typeof ground !== 'string') return rootWithin(radicalsOfGround(ground), ground);
  if (!isOverSurds(f)) throw new Error('Factoring over R or C needs a SurdField');
  const staysReal = ground === 'R' || (f.degree > 2 && isRealPolynomial(f));
  return (value) => (staysReal && S.sign(value as Surd) < 0 ? undefined : f.field.sqrt(value as Surd));
}

function byNorm(f: Poly, ground: NumberGround): Move {
  const monic = f.monic() as Polynomial<Surd>;
  const factors = ground instanceof Subfield ? splitOverSubfield(monic, ground) : splitOverSurds(monic, ground);
  return { kind: 'norm', polynomial: f, parts: irreducibleParts(factors) };
}

/** What is known without norms of an f that is irreducible over the field of its coefficients. */
function namedFieldMove(f: Poly, ground: NumberGround): Move | undefined {
  if (!(ground instanceof Subfield) || !isOverSurds(f)) return undefined;
  if (f.degree === 4) return unlessTowerIsFull(() => ferrariWithin(f, ground));
  const staysWhole = f.degree % 2 === 1 && radicalsIn(f).length === 0;
  return staysWhole
    ? { kind: 'odd-degree', polynomial: f, degree: ground.degree, parts: irreducibleParts([f]) }
    : undefined;
}

/** The simplest move that applies to a tidy f of degree 2 or more; undefined once there is nothing exact left to do. */
function nextMove(f: Poly, known: Knowledge | undefined, ground: Ground): Move | undefined {
  const own = radicalsIn(f);
  const isOwnField = typeof ground !== 'string' && radicalsOfGround(ground).length === own.length;
  if (known === 'irreducible' && isOwnField) return undefined;
  if (isOverResidues(f) && (f.degree > 2 || f.field.characteristic <= MAX_PRIME_TO_TRY)) return residueMove(f, known);
  if (f.degree === 2) return unlessTowerIsFull(() => quadratic(f, rootOver(ground, f)));

  const inGround = (): Move | undefined =>
    typeof ground === 'string' && !maySplitInSurds(f.degree)
      ? undefined
      : unlessTowerIsFull(() => trinomial(f, rootOver(ground, f)));
  if (known === 'irreducible') {
    if (typeof ground !== 'string') return inGround() ?? namedFieldMove(f, ground) ?? byNorm(f, ground);
    return inGround() ?? unlessTowerIsFull(() => (isOverSurds(f) ? radicalMove(f, ground) : undefined));
  }
  return (
    cyclotomicBinomial(f) ??
    trinomial(f, rootWithin(own, ground)) ??
    oddPowers(f) ??
    grouping(f) ??
    (f.degree >= SEPARATE_FROM_DEGREE ? repeatedFactors(f) : undefined) ??
    inGround() ??
    (own.length === 1 && f.degree < SEPARATE_FROM_DEGREE ? guessedRoot(f, own[0]) : undefined) ??
    (own.length === 0
      ? rationalMove(f, known, isOwnField || ground instanceof Subfield)
      : (repeatedFactors(f) ?? byNorm(f, typeof ground === 'string' ? own : ground)))
  );
}

/** A factor with which nothing more is to be done, or a move on the way. */
type Progress = { readonly move: Move } | { readonly power: Power<unknown> };

function* pursue(power: Power<unknown>, known: Knowledge | undefined, ground: Ground): Generator<Progress> {
  const f = power.factor;
  const move = f.degree > 1 ? nextMove(f, known, ground) : undefined;
  if (move) yield* follow(move, power.multiplicity, ground);
  else yield { power };
}

function* follow(found: Move, times: number, ground: Ground): Generator<Progress> {
  const f = found.polynomial;
  const move = { ...found, parts: found.parts.map((part) => ({ ...part, factor: tidy(part.factor) })) };
  verify(multiplyOut(factorizationOf(f, move.parts), f).equals(f), 'each move multiplies back');
  const isProof = !splits(move) && move.parts[0].known === 'irreducible';
  // That f is irreducible over a smaller field is no news to someone who asked about R or C.
  if (!isProof || typeof ground !== 'string' || f.degree === 2) yield { move };
  const isOverGround =
    ['quadratic', 'surd-roots', 'odd-degree', 'no-squares'].includes(move.kind) ||
    (move.kind === 'norm' && typeof ground !== 'string');
  for (const { factor, multiplicity, known } of joinTwins(move.parts)) {
    const power = { factor, multiplicity: multiplicity * times };
    if (isOverGround) yield { power };
    else yield* pursue(power, known, ground);
  }
}

const joinTwins = (parts: Move['parts']): Move['parts'] =>
  parts.length === 2 && parts[0].factor.equals(parts[1].factor) ? [{ ...parts[0], multiplicity: 2 }] : parts;

/** Factors f ≠ 0 a move at a time, so that a caller who needs only the first divisor can stop there. */
export function* progressOf(f: Poly, ground: Ground): Generator<Progress> {
  if (f.isZero) throw new Refusal('domain', 'zero-polynomial');
  if (ground === 'R' && isOverSurds(f) && !isRealPolynomial(f)) throw new Refusal('domain', 'not-real');
  if (f.degree === 0) return;
  const common = commonFactor(f);
  if (common) yield* follow(common, 1, ground);
  else if (f.terms().length === 1) yield { power: { factor: f.monomial(f.field.one, 1), multiplicity: f.degree } };
  else yield* pursue({ factor: f, multiplicity: 1 }, undefined, ground);
}

/** The factors are `tidy` and in order. Over R and C, those that only decimals can split further are kept whole. */
export interface HandFactoring<T> extends Factorization<T> {
  readonly polynomial: Polynomial<T>;
  readonly ground: Ground;
  readonly moves: readonly Move[];
  /** The factors as they were found, which keeps conjugates side by side. */
  readonly found: readonly Power<T>[];
}

/** Factors f ≠ 0 by the methods of the course where they work, and by the general algorithms where they do not. */
export function factorByHand<T>(f: Polynomial<T>, ground: Ground = radicalsIn(f)): HandFactoring<T> {
  const moves: Move[] = [];
  const found: Power<T>[] = [];
  for (const progress of progressOf(f, ground)) {
    if ('power' in progress) found.push(progress.power as Power<T>);
    else if (
      !moves.some((move) => move.kind === progress.move.kind && move.polynomial.equals(progress.move.polynomial))
    )
      moves.push(progress.move);
  }
  return { ...factorizationOf(f, collect(found)), polynomial: f, ground, moves, found };
}
