import * as E from '../expressions/expression.js';
import { tidy } from '../factoring/factorization.js';
import { quarticTrials } from '../factoring/quartic.js';
import { rational } from '../fields/rationals.js';
import * as S from '../fields/surd.js';
import { sqrtWithin } from '../fields/surd-field.js';
import { encloseSurd } from '../numeric/enclose.js';
import { overRationals, type SurdPolynomial } from '../polynomials/coefficients.js';
import { ClosedForm, identify } from './closed-form.js';
import {
  countRoots,
  type Euler,
  type ExactRoot,
  exactRoots,
  type Ferrari,
  type GeneralFerrari,
  type Planner,
  type Quadratic,
  type Undetermined,
} from './derivation.js';
import { overSurds, rootsInField, solveQuadratic } from './elementary.js';
import { ferrariResolvent, ferrariSquares } from './ferrari.js';

// Every function here takes a quartic; those of Ferrari and Euler, a monic one.

const HALF = rational(1, 2);

function resolventOf(f: SurdPolynomial, letter: string): Pick<Ferrari, 'bracket' | 'resolvent'> {
  const { bracket, resolvent } = ferrariResolvent(f, letter);
  return { bracket, resolvent: overSurds(resolvent) };
}

const rootsOfBoth = (quadratics: readonly Quadratic[]): ExactRoot[] =>
  countRoots(
    quadratics.flatMap(({ roots }) =>
      roots.flatMap(({ value, multiplicity }) => new Array<ClosedForm>(multiplicity).fill(value)),
    ),
  );

/** Whether the roots can be written in square roots: so they can when the resolvent has a root in the field. */
export const hasSurdRoots = (f: SurdPolynomial): boolean =>
  rootsInField(resolventOf(f, f.variable).resolvent).length > 0;

/** Ferrari's method where `hasSurdRoots`. For x⁴ − 4x³ + 7x² − 2x − 5: λ = 4 and (x² − 2x + 2)² − (x − 3)². */
export function ferrari(f: SurdPolynomial, planner: Planner): Ferrari {
  const { bracket, resolvent } = resolventOf(f, planner.freshLetter('lambda'));
  const bracketAt = (lambda: S.Surd): S.Surd[] => bracket.map((coefficient) => coefficient.evaluate(lambda));
  // The best λ needs no new radical; the next best needs no i.
  const awkwardness = (lambda: S.Surd): number => {
    const [A, , C] = bracketAt(lambda);
    const radicand = S.isZero(A) ? C : A;
    if (sqrtWithin(radicand, S.radicalsOf(f.coefficients))) return 0;
    return S.isReal(radicand) && S.sign(radicand) > 0 ? 1 : 2;
  };
  const [lambda] = rootsInField(resolvent).sort((a, b) => awkwardness(a) - awkwardness(b));
  const { square, line } = ferrariSquares(f, lambda, bracketAt(lambda), f.field);
  const quadratics = [square.sub(line), square.add(line)].map((g) => solveQuadratic(overSurds(g)));
  return { kind: 'ferrari', f, bracket, resolvent, lambda, square, line, quadratics, roots: rootsOfBoth(quadratics) };
}

/** The guesses that end in two quadratic factors with whole coefficients, if f has such. */
export function fittingTrials(f: SurdPolynomial): Pick<Undetermined, 'whole' | 'trials'> | undefined {
  const monic = S.isZero(f.coefficient(0)) ? undefined : overRationals(f.monic());
  const whole = monic && tidy(monic);
  const trials = whole && quarticTrials(whole);
  return whole && trials?.at(-1)?.fits ? { whole, trials } : undefined;
}

/** Undetermined coefficients. For x⁴ − 2x² − 8x − 3: (x² + 2x + 3)(x² − 2x − 1). */
export function byUndetermined(f: SurdPolynomial): Undetermined | undefined {
  const found = fittingTrials(f);
  const last = found?.trials.at(-1);
  if (!found || !last?.middle) return undefined;
  const quadratics = [
    [last.b, last.middle.a, last.m],
    [last.d, last.middle.c, last.n],
  ].map((coefficients) => solveQuadratic(overSurds(f.with(coefficients.map((c) => rational(c))))));
  return { kind: 'undetermined', f, ...found, quadratics, roots: rootsOfBoth(quadratics) };
}

/**
 * Ferrari's method for an irreducible y⁴ + py² + qy + r whose resolvent is irreducible too.
 * With m = √(λ − p) it splits into y² ∓ my + λ/2 ± q/2m, whose discriminants are −λ − p ∓ 2q/m.
 */
export function generalFerrari(f: SurdPolynomial, planner: Planner): GeneralFerrari {
  const [, q, p] = f.coefficients;
  const { bracket, resolvent } = resolventOf(f, planner.freshLetter('lambda'));
  const resolution = planner.solveIrreducible(resolvent);
  const choices = exactRoots(resolution).map(({ value }) => value);
  const chosen = choices.find((value) => value.add(S.neg(p)).sign() === 1) ?? choices[0];
  const lambda = chosen.named(resolvent.variable);
  const slope = lambda.add(S.neg(p)).within(E.root);
  const correction = slope.within((m) => E.quotient(E.ONE, m)).scale(S.add(q, q));
  const discriminants = [correction.neg(), correction].map((term) => lambda.add(p).neg().add(term));
  const values = [slope, slope.neg()].flatMap((m, k) => {
    const root = discriminants[k].sqrt(f.field);
    return [m.add(root), m.add(root.neg())].map((twice) => twice.scale(HALF));
  });
  return {
    kind: 'general-ferrari',
    f,
    bracket,
    resolvent,
    resolution,
    lambda,
    slope,
    discriminants,
    roots: countRoots(values),
  };
}

/** The Descartes–Euler solution of y⁴ + py² + qy + r, which is irreducible or `hasSurdRoots`. */
export function euler(f: SurdPolynomial, planner: Planner): Euler {
  const { field } = f;
  const [r, q, p] = f.coefficients;
  const z = planner.freshLetter('z', 't');
  const linear = S.mul(S.sub(S.mul(p, p), S.mul(r, rational(4))), rational(1, 16));
  const resolution = planner.solve(
    overSurds(f.with([S.mul(S.mul(q, q), rational(-1, 64)), linear, S.mul(p, HALF), field.one]).inVariable(z)),
  );
  const [u, v, w] = exactRoots(resolution).flatMap(({ value, multiplicity }, k) => {
    const radical = value.surd ? new ClosedForm(field.sqrt(value.surd)) : value.named(`${z}${k + 1}`).sqrt(field);
    return new Array<ClosedForm>(multiplicity).fill(radical);
  });
  const product = S.mul(q, rational(-1, 8));
  const last = S.isZero(q)
    ? w
    : identify([w, w.neg()], (signed, bits) =>
        u.enclose(bits).mul(v.enclose(bits)).mul(signed.enclose(bits)).overlaps(encloseSurd(product, bits)),
      );
  const values = [
    u.add(v).add(last),
    u.add(v.neg()).add(last.neg()),
    u.neg().add(v).add(last.neg()),
    u.neg().add(v.neg()).add(last),
  ];
  return { kind: 'euler', f, resolution, radicals: [u, v, last], values, roots: countRoots(values) };
}
