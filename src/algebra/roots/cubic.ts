import type Fraction from 'fraction.js';
import { expressAngle, piTimes } from '../algebraic/angle.js';
import { denestedRoot } from '../algebraic/as-surd.js';
import { cosPi } from '../algebraic/trigonometry.js';
import * as E from '../expressions/expression.js';
import { surdValue } from '../expressions/surd-value.js';
import { raise } from '../fields/field.js';
import { rational } from '../fields/rationals.js';
import * as S from '../fields/surd.js';
import type { SurdField } from '../fields/surd-field.js';
import { expressSurd } from '../fields/surd-form.js';
import { enclose, encloseSurd } from '../numeric/enclose.js';
import type { SurdPolynomial } from '../polynomials/coefficients.js';
import { realRoot } from './binomial.js';
import { ClosedForm, identify } from './closed-form.js';
import { type Cardano, countRoots, type Trigonometric } from './derivation.js';
import { overSurds, rootsInField, surdRootsOf } from './elementary.js';

// Every function here takes a monic cubic with no square term.

const [TWO, THREE] = [rational(2), rational(3)];

function reduced({ field, coefficients: [q, p] }: SurdPolynomial): Pick<Cardano, 'p' | 'q' | 'discriminant'> {
  return { p, q, discriminant: S.add(raise(field, S.div(p, THREE), 3), raise(field, S.div(q, TWO), 2)) };
}

/** Whether the coefficients are real and the roots are real and distinct. */
export const hasThreeRealRoots = (f: SurdPolynomial): boolean =>
  f.coefficients.every(S.isReal) && S.sign(reduced(f).discriminant) < 0;

/** The real cube root of a real number, else the principal one. */
function cubeRoot(w: ClosedForm): ClosedForm {
  if (w.surd && S.isRational(w.surd)) return realRoot(w.surd, 3);
  return w.sign() === -1 ? cubeRoot(w.neg()).neg() : w.within((radicand) => E.root(radicand, 3));
}

/** √Q. That of a complex number stays under its sign unless it can be extracted: its parts would be far longer. */
function discriminantRoot(discriminant: S.Surd, field: SurdField): ClosedForm {
  const radical = expressSurd(discriminant);
  return S.isReal(discriminant) || denestedRoot(radical)
    ? new ClosedForm(field.sqrt(discriminant))
    : ClosedForm.atom(E.root(radical));
}

/** A cube root of `cube` in square roots. If y = α + β is a root of f, then α and β solve t² − yt − p/3 = 0. */
function extractedCubeRoot(f: SurdPolynomial, known: readonly S.Surd[], cube: S.Surd): S.Surd | undefined {
  const { field } = f;
  const length = (x: S.Surd): number => E.nodesOf(expressSurd(x)).length;
  return known
    .flatMap((y) => surdRootsOf(overSurds(f.with([S.div(f.coefficient(1), THREE.neg()), S.neg(y), field.one]))))
    .filter((alpha) => S.equals(raise(field, alpha, 3), cube))
    .sort((a, b) => Number(S.isReal(b)) - Number(S.isReal(a)) || length(a) - length(b))[0];
}

/** Cardano's formula, for p ≠ 0. For y³ − 9y + 28: α = −1, β = −3, and the roots −4 and 2 ± i√3. */
export function cardano(f: SurdPolynomial): Cardano {
  const { field } = f;
  const { p, q, discriminant } = reduced(f);
  const known = rootsInField(f);
  const root = known.length > 0 ? new ClosedForm(field.sqrt(discriminant)) : discriminantRoot(discriminant, field);
  const cubes = [root, root.neg()].map((signed) => signed.add(S.div(q, TWO.neg())));
  const omega = S.div(S.sub(field.sqrt(THREE.neg()), field.one), TWO);
  const turns = [field.one, omega, S.conjugate(omega)];
  const product = S.div(p, THREE.neg());

  const extracted = cubes[0].surd && extractedCubeRoot(f, known, cubes[0].surd);
  const alpha = extracted ? new ClosedForm(extracted) : cubeRoot(cubes[0]);
  const matching = (other: ClosedForm): ClosedForm =>
    identify(
      turns.map((turn) => other.scale(turn)),
      (candidate, bits) => candidate.enclose(bits).mul(alpha.enclose(bits)).overlaps(encloseSurd(product, bits)),
    );
  const beta = extracted ? new ClosedForm(S.div(product, extracted)) : matching(cubeRoot(cubes[1]));
  const values = turns.map((turn) => alpha.scale(turn).add(beta.scale(S.conjugate(turn))));
  return { kind: 'cardano', f, p, q, discriminant, cubes, alpha, beta, values, roots: countRoots(values) };
}

/** The roots in square roots, if they can be so written. */
function surdRoots(f: SurdPolynomial): ClosedForm[] | undefined {
  const [first] = rootsInField(f);
  if (first === undefined) return undefined;
  return [first, ...surdRootsOf(overSurds(f.divideExactly(f.linear(first))))].map((root) => new ClosedForm(root));
}

/** The denominators of the multiples of π whose cosines are in the table. */
const TABLE_DENOMINATORS = [12, 10, 8];

/** The arccosine as a multiple of π, if it is in the table. A float proposes the angle; the cosine is compared exactly. */
function arccosineInHalfTurns(cosine: S.Surd, field: SurdField): Fraction | undefined {
  const rough = Math.acos(encloseSurd(cosine, 96).re.toNumber()) / Math.PI;
  const denominator = TABLE_DENOMINATORS.find((d) => Math.abs(rough * d - Math.round(rough * d)) < 1e-9);
  const share = denominator === undefined ? undefined : rational(Math.round(rough * denominator), denominator);
  return share && S.equals(surdValue(cosPi(share), field), cosine) ? share : undefined;
}

/** The trigonometric form, for three real roots. For y³ − 3y + 1: φ = 2π/3, and the roots 2cos(2π/9), … */
export function trigonometric(f: SurdPolynomial): Trigonometric {
  const { field } = f;
  const { p, q, discriminant } = reduced(f);
  const radius = field.sqrt(S.div(p, THREE.neg()));
  const diameter = S.mul(TWO, radius);
  const cosine = S.div(S.neg(q), S.mul(TWO, raise(field, radius, 3)));
  const share = arccosineInHalfTurns(cosine, field);
  const angle = share ? expressAngle(piTimes(share)) : E.call('acos', expressSurd(cosine));

  const thirds = [0n, 2n, 4n].map((halfTurns) => {
    const turned = share?.add(halfTurns).div(3n);
    const third = turned
      ? expressAngle(piTimes(turned))
      : E.quotient(E.sum(angle, E.product(E.integer(halfTurns), E.PI)), E.integer(3));
    return { written: E.call('cos', third), simplified: turned && cosPi(turned) };
  });
  const formulas = thirds.map(({ written }) => E.product(expressSurd(diameter), written));
  const known = surdRoots(f);
  const values = thirds.map(({ written, simplified }, k) =>
    known
      ? identify(known, (candidate, bits) => candidate.enclose(bits).overlaps(enclose(formulas[k], bits)))
      : ClosedForm.atom(simplified ?? written).scale(diameter),
  );
  return { kind: 'trig', f, p, q, discriminant, radius, cosine, angle, formulas, roots: countRoots(values) };
}
