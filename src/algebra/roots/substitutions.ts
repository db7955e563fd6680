import { shift } from '../division/horner.js';
import * as E from '../expressions/expression.js';
import { deflate } from '../factoring/exponents.js';
import { rational } from '../fields/rationals.js';
import * as S from '../fields/surd.js';
import type { SurdPolynomial } from '../polynomials/coefficients.js';
import { rootsOfNumber } from './binomial.js';
import type { ClosedForm } from './closed-form.js';
import {
  type Branch,
  type Derivation,
  exactRoots,
  type Planner,
  type PowerSubstitution,
  type Reciprocal,
} from './derivation.js';
import { overSurds } from './elementary.js';
import { foldReciprocal, reciprocalRatio } from './reciprocal.js';

/** The mean of the roots: moving the origin there removes the second term. */
const centreOf = (f: SurdPolynomial): S.Surd =>
  S.div(f.coefficient(f.degree - 1), S.mul(f.leading, rational(-f.degree)));

/** Monic and without its second term, still in the same letter. */
export const depressed = (f: SurdPolynomial): SurdPolynomial => overSurds(shift(f.monic(), centreOf(f)));

/** Solves f by a method that wants it `depressed`. Only roots in closed form are carried back. */
export function byDepressing(
  f: SurdPolynomial,
  planner: Planner,
  method: (g: SurdPolynomial) => Derivation,
): Derivation {
  const by = centreOf(f);
  if (S.isZero(by)) return method(overSurds(f.monic()));
  const inner = method(overSurds(depressed(f).inVariable(planner.freshLetter('y'))));
  const roots = exactRoots(inner).map(({ value, multiplicity }) => ({ value: value.add(by), multiplicity }));
  return { kind: 'shift', f, by, inner, roots };
}

/** A root of a real sum of plain square roots may simplify; past a quadratic, any other root is shorter under a letter. */
function isWorthWritingOut({ surd }: ClosedForm, degree: number): boolean {
  return surd !== undefined && (degree <= 2 || (S.isReal(surd) && S.isFlat(surd)));
}

function branchesOf(inner: Derivation, back: (t: ClosedForm) => ClosedForm[]): Branch[] | undefined {
  const roots = exactRoots(inner);
  if (roots.length < inner.roots.length) return undefined;
  return roots.map(({ value, multiplicity }, k) => {
    const t = isWorthWritingOut(value, inner.f.degree) ? value : value.named(`${inner.f.variable}${k + 1}`);
    return { t, roots: back(t).map((root) => ({ value: root, multiplicity })) };
  });
}

/** Solves g(x^step) = 0 with g(0) ≠ 0, if the roots of g have closed forms. */
export function byPower(f: SurdPolynomial, step: number, planner: Planner): PowerSubstitution | undefined {
  const inner = planner.solve(overSurds(deflate(f, step).inVariable(planner.freshLetter('t'))));
  const branches = branchesOf(inner, (t) => rootsOfNumber(t, step, f.field));
  return branches && { kind: 'power', f, step, inner, branches, roots: branches.flatMap(({ roots }) => roots) };
}

/** Solves a squarefree reciprocal equation by t = x + k/x, if it is one and the equation in t has closed forms. */
export function asReciprocal(f: SurdPolynomial, planner: Planner): Reciprocal | undefined {
  const ratio = reciprocalRatio(f);
  if (ratio === undefined) return undefined;
  const { field } = f;
  const inner = planner.solve(overSurds(foldReciprocal(f, ratio).inVariable(planner.freshLetter('t'))));
  const branches = branchesOf(inner, (value) => {
    const { surd } = value;
    const square = surd ? value.scale(surd) : value.within((expr) => E.power(expr, 2));
    const root = square.add(S.mul(ratio, rational(-4))).sqrt(field);
    return [root, root.neg()].map((signed) => value.add(signed).scale(rational(1, 2)));
  });
  return branches && { kind: 'reciprocal', f, ratio, inner, branches, roots: branches.flatMap(({ roots }) => roots) };
}
