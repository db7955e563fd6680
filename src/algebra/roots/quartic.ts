import type { SurdPolynomial } from '../coefficients.js';
import * as E from '../expression.js';
import { rational } from '../fields/rationals.js';
import * as S from '../fields/surd.js';
import { sqrtWithin } from '../fields/surd-field.js';
import { encloseSurd } from '../numeric/enclose.js';
import type { Polynomial } from '../polynomial.js';
import { ClosedForm, identify } from './closed-form.js';
import { countRoots, type Euler, exactRoots, type Ferrari, type GeneralFerrari, type Planner } from './derivation.js';
import { overSurds, rootsInField, solveQuadratic } from './elementary.js';

// Every function here takes a monic quartic.

const [HALF, QUARTER] = [rational(1, 2), rational(1, 4)];

/** The resolvent is 4AC − B², the discriminant of the bracket with its sign changed. */
function complete(f: SurdPolynomial, letter: string): Pick<Ferrari, 'bracket' | 'resolvent'> {
  const [d, c, b, a] = f.coefficients;
  const { one, zero } = f.field;
  const bracket = [
    [S.sub(S.mul(S.mul(a, a), QUARTER), b), one],
    [S.neg(c), S.mul(a, HALF)],
    [S.neg(d), zero, QUARTER],
  ].map((coefficients) => f.with(coefficients).inVariable(letter));
  const [A, B, C] = bracket;
  return { bracket, resolvent: overSurds(A.mul(C).scale(rational(4)).sub(B.mul(B))) };
}

/** Whether the roots can be written in square roots: so they can when the resolvent has a root in the field. */
export const hasSurdRoots = (f: SurdPolynomial): boolean => rootsInField(complete(f, f.variable).resolvent).length > 0;

/** The line whose square is Ax² + Bx + C. */
function squareRootOf(f: SurdPolynomial, [A, B, C]: readonly S.Surd[]): Polynomial<S.Surd> {
  if (S.isZero(A)) return f.with([f.field.sqrt(C)]);
  const slope = f.field.sqrt(A);
  return f.with([S.div(S.mul(B, HALF), slope), slope]);
}

/** Ferrari's method where `hasSurdRoots`. For x⁴ − 4x³ + 7x² − 2x − 5: λ = 4 and (x² − 2x + 2)² − (x − 3)². */
export function ferrari(f: SurdPolynomial, planner: Planner): Ferrari {
  const { bracket, resolvent } = complete(f, planner.freshLetter('lambda'));
  const bracketAt = (lambda: S.Surd): S.Surd[] => bracket.map((coefficient) => coefficient.evaluate(lambda));
  // The best λ needs no new radical; the next best needs no i.
  const awkwardness = (lambda: S.Surd): number => {
    const [A, , C] = bracketAt(lambda);
    const radicand = S.isZero(A) ? C : A;
    if (sqrtWithin(radicand, S.radicalsOf(f.coefficients))) return 0;
    return S.isReal(radicand) && S.sign(radicand) > 0 ? 1 : 2;
  };
  const [lambda] = rootsInField(resolvent).sort((a, b) => awkwardness(a) - awkwardness(b));
  const square = overSurds(f.with([S.mul(lambda, HALF), S.mul(f.coefficient(3), HALF), f.field.one]));
  const line = squareRootOf(f, bracketAt(lambda));
  const quadratics = [square.sub(line), square.add(line)].map((g) => solveQuadratic(overSurds(g)));
  const values = quadratics.flatMap(({ roots }) =>
    roots.flatMap(({ value, multiplicity }) => new Array<ClosedForm>(multiplicity).fill(value)),
  );
  return { kind: 'ferrari', f, bracket, resolvent, lambda, square, line, quadratics, roots: countRoots(values) };
}

/**
 * Ferrari's method for an irreducible y⁴ + py² + qy + r whose resolvent is irreducible too.
 * With m = √(λ − p) it splits into y² ∓ my + λ/2 ± q/2m, whose discriminants are −λ − p ∓ 2q/m.
 */
export function generalFerrari(f: SurdPolynomial, planner: Planner): GeneralFerrari {
  const [, q, p] = f.coefficients;
  const { bracket, resolvent } = complete(f, planner.freshLetter('lambda'));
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
