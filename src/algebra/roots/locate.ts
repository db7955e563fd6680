import { verify } from '../../refusal.js';
import { squarefreePart } from '../factoring/squarefree.js';
import type * as S from '../fields/surd.js';
import { bitLength } from '../integers/integers.js';
import { refine } from '../numeric/ball.js';
import { certifiedRoots } from '../numeric/certified-roots.js';
import type { ComplexBall } from '../numeric/complex-ball.js';
import { type Decimals, DIGITS, isSharp, toDecimals } from '../numeric/decimals.js';
import { encloser, encloseSurd } from '../numeric/enclose.js';
import type { SurdPolynomial } from '../polynomials/coefficients.js';
import type { Polynomial } from '../polynomials/polynomial.js';
import { ClosedForm } from './closed-form.js';
import {
  type Binomial,
  type Derivation,
  type ExactRoot,
  type Numeric,
  partsOf,
  type Root,
  surdOf,
} from './derivation.js';

/** A part that is zero is exactly zero in `ball`, and `0` in `decimals`. */
interface Place {
  readonly ball: ComplexBall;
  readonly decimals: Decimals;
}

export interface LocatedRoot extends Root, Place {}

/** Digits shown past the first in which two close roots differ. */
const SPARE_DIGITS = 4;

const placeOf = (ball: ComplexBall, digits = DIGITS): Place => ({ ball, decimals: toDecimals(ball, digits) });

/** The least count of digits, from the usual one on, that tells a root from all the others. */
function tellingDigits(root: ComplexBall, all: readonly ComplexBall[]): number {
  const length = ({ re, im }: ComplexBall): number => bitLength(re.reach + im.reach);
  const nearest = Math.min(...all.filter((other) => other !== root).map((other) => length(root.sub(other))));
  return Math.max(DIGITS, Math.ceil((length(root) - nearest) * Math.log10(2)) + SPARE_DIGITS);
}

/** For a squarefree f. */
export function solveNumerically(f: SurdPolynomial): Numeric {
  const first = certifiedRoots(f);
  const most = Math.max(...first.map((root) => tellingDigits(root, first)));
  const balls = first.every(({ re, im }) => isSharp(re, most) && isSharp(im, most)) ? first : certifiedRoots(f, most);
  const digits = balls.map((root) => Math.min(most, tellingDigits(root, balls)));
  return { kind: 'numeric', f, digits, roots: balls.map((value) => ({ value, multiplicity: 1 })) };
}

function verifyProduct(f: SurdPolynomial, powers: readonly (readonly [Polynomial<S.Surd>, number])[]): void {
  const product = powers.reduce(
    (all, [factor, multiplicity]) => all.mul(factor.pow(multiplicity)),
    f.with([f.field.one]),
  );
  verify(product.monic().equals(f.monic()), 'the factors multiply back to f');
}

/** Pairs the closed forms with the roots that the numerical method finds without them. */
function matchWithCertified(f: SurdPolynomial, roots: readonly ExactRoot[]): Place[] {
  const simple = roots.every(({ multiplicity }) => multiplicity === 1) ? f : squarefreePart(f);
  const values = roots.map(({ value }) => value.inFull());
  const balls = refine((bits) => {
    const certified = certifiedRoots(simple, Math.max(DIGITS, Math.floor(bits / 6)));
    const enclose = encloser(certified[0].re.bits);
    const matches = values.map(enclose).map((ball) => certified.filter((root) => root.overlaps(ball)));
    return matches.every(({ length }) => length <= 1) ? matches.flat() : undefined;
  });
  verify(
    balls.length === roots.length && new Set(balls).size === simple.degree,
    'the closed forms are the roots, each once',
  );
  return balls.map((ball) => placeOf(ball));
}

/** The real roots of a binomial, whose degree may be far past what `certifiedRoots` takes. */
function placeRealRoot(value: ClosedForm, { degree, constant }: Binomial): Place {
  const place = refine((bits) => placeOf(value.enclose(bits)));
  verify(
    place.ball.pow(degree).overlaps(encloseSurd(constant, place.ball.re.bits)),
    'the root raised back is the radicand',
  );
  return place;
}

export const placeSurd = (surd: S.Surd): Place => refine((bits) => placeOf(encloseSurd(surd, bits)));

function placesOf(derivation: Derivation): Place[] {
  const { f } = derivation;
  switch (derivation.kind) {
    case 'numeric':
      return derivation.roots.flatMap(({ value }, k) =>
        value instanceof ClosedForm ? [] : [placeOf(value, derivation.digits[k])],
      );
    case 'product':
      verifyProduct(
        f,
        derivation.factors.map(({ solution, multiplicity }) => [solution.f, multiplicity]),
      );
      return partsOf(derivation).flatMap(placesOf);
    case 'rational': {
      const { roots, rest } = derivation.search;
      verifyProduct(f, [
        ...roots.map(({ value, multiplicity }) => [f.linear(value), multiplicity] as const),
        [f.with(rest.coefficients), 1],
      ]);
      return [...roots.map(({ value }) => placeSurd(value)), ...partsOf(derivation).flatMap(placesOf)];
    }
    default: {
      const { roots } = derivation;
      if (derivation.kind === 'binomial' && derivation.scope === 'real')
        return roots.map(({ value }) => placeRealRoot(value, derivation));
      const surds = roots.flatMap((root) => surdOf(root) ?? []);
      if (surds.length < roots.length) return matchWithCertified(f, roots);
      verifyProduct(
        f,
        surds.map((surd, k) => [f.linear(surd), roots[k].multiplicity]),
      );
      return surds.map(placeSurd);
    }
  }
}

/** The roots of a derivation, in its order, each verified and with its decimals. */
export function locateRoots(derivation: Derivation): LocatedRoot[] {
  const places = placesOf(derivation);
  return derivation.roots.map((root, k) => ({ ...root, ...places[k] }));
}
