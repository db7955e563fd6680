import type Fraction from 'fraction.js';
import { Refusal } from '../../refusal.js';
import * as E from '../expressions/expression.js';
import { floorOf, rational, signOf } from '../fields/rationals.js';
import * as S from '../fields/surd.js';
import { type Ball, refine } from '../numeric/ball.js';
import { certifiedRoots } from '../numeric/certified-roots.js';
import { type Derivation, isExact, surdOf } from '../roots/derivation.js';
import { type LocatedRoot, locateRoots } from '../roots/locate.js';
import { apart, deriveRoots } from '../roots/plan.js';
import { heightOf, type RealPolynomial } from './real-numbers.js';

/** A real root of one of the factors. */
export interface CriticalPoint {
  readonly factor: RealPolynomial;
  readonly root: LocatedRoot;
  /** A closed form with no i in it, if there is one. */
  readonly exact?: E.Expr;
}

export interface CutLine {
  /** How the roots of each factor were found. */
  readonly derivations: ReadonlyMap<RealPolynomial, Derivation>;
  /** In ascending order. */
  readonly points: readonly CriticalPoint[];
  /** A short rational number in each gap, from the leftmost on. */
  readonly samples: readonly Fraction[];
}

/** Degree squared times the bits of the coefficients, past which roots may lie too close to be told apart in time. */
const MAX_FACTOR_SIZE = 1_000_000;
const FIRST_BITS = 64;

function realRootsOf(f: RealPolynomial): Derivation {
  if (f.terms().length > 2 && f.degree ** 2 * heightOf(f.coefficients) > MAX_FACTOR_SIZE)
    throw new Refusal('limit', 'effort');
  return deriveRoots(apart(f), { over: 'R' });
}

function pointsOf(factor: RealPolynomial, derivation: Derivation): CriticalPoint[] {
  return locateRoots(derivation)
    .filter(({ ball }) => ball.im.isZero)
    .map((root) => {
      const form = isExact(root) ? root.value.inFull() : undefined;
      return { factor, root, exact: form && !E.nodesOf(form).some(E.isI) ? form : undefined };
    });
}

/** At first, the balls that the roots were found in. Roots with no closed form come in ascending order, at any precision. */
function ballsOf(own: readonly CriticalPoint[], bits: number): Ball[] {
  const roots = own.map(({ root }) => root);
  if (bits === FIRST_BITS) return roots.map(({ ball }) => ball.re);
  const exact = roots.flatMap((root) => (isExact(root) ? root.value.enclose(bits) : []));
  const balls = exact.length === roots.length ? exact : certifiedRoots(own[0].factor, Math.floor(bits / 6));
  return balls.slice(0, roots.length).map(({ re }) => re);
}

/** Strictly between two numbers: the integer nearest to 0 if there is one, else a fraction of halves or of tenths. */
function sampleBetween(low: Fraction | undefined, high: Fraction | undefined): Fraction {
  if (high && signOf(high) <= 0) return sampleBetween(high.neg(), low?.neg()).neg();
  if (!low || signOf(low) < 0) return rational(0);
  for (let scale = 1n; ; scale *= scale === 2n ? 5n : scale === 1n ? 2n : 10n) {
    const sample = rational(floorOf(low.mul(rational(scale))) + 1n, scale);
    if (!high || sample.lt(high)) return sample;
  }
}

/** Cuts the line at the real roots of distinct irreducible factors. No two share a root, so fine balls tell their order. */
export function cutLine(factors: readonly RealPolynomial[]): CutLine {
  const derivations = new Map(factors.map((factor) => [factor, realRootsOf(factor)]));
  const found = [...derivations].map(([factor, derivation]) => pointsOf(factor, derivation));
  const placed = refine((bits) => {
    const all = found.flatMap((own) =>
      ballsOf(own, bits).map(({ lower, upper }, k) => {
        const surd = surdOf(own[k].root);
        return { point: own[k], ...(surd && S.isRational(surd) ? { lower: surd, upper: surd } : { lower, upper }) };
      }),
    );
    all.sort((a, b) => a.lower.compare(b.lower));
    return all.every(({ lower }, k) => k === 0 || all[k - 1].upper.lt(lower)) ? all : undefined;
  }, FIRST_BITS);
  return {
    derivations,
    points: placed.map(({ point }) => point),
    samples: [...placed, undefined].map((next, k) => sampleBetween(placed[k - 1]?.upper, next?.lower)),
  };
}
