import { factorize } from '../factoring/factorize.js';
import { quadraticDiscriminant, quadraticRoots } from '../factoring/quadratic.js';
import * as S from '../fields/surd.js';
import type { SurdPolynomial } from '../polynomials/coefficients.js';
import { linearRoot, type Polynomial } from '../polynomials/polynomial.js';
import { ClosedForm } from './closed-form.js';
import { countRoots, type Derivation, type Quadratic } from './derivation.js';

/** For the result of arithmetic on a polynomial over surds, which keeps its field. */
export const overSurds = (f: Polynomial<S.Surd>): SurdPolynomial => f as SurdPolynomial;

export const solveLinear = (f: SurdPolynomial): Derivation => ({
  kind: 'linear',
  f,
  roots: countRoots([new ClosedForm(linearRoot(f))]),
});

export function solveQuadratic(f: SurdPolynomial): Quadratic {
  const discriminant = quadraticDiscriminant(f);
  const root = new ClosedForm(discriminant).sqrt(f.field, f.coefficients);
  const [, b, a] = f.coefficients;
  const values = [root, root.neg()].map((signed) => signed.add(S.neg(b)).scale(S.div(f.field.one, S.add(a, a))));
  return { kind: 'quadratic', f, discriminant, root, roots: countRoots(values) };
}

/** Both roots of a quadratic as surds, however long. */
export const surdRootsOf = (f: SurdPolynomial): S.Surd[] => quadraticRoots(f, f.field.sqrt(quadraticDiscriminant(f)));

/** The roots that lie in the field of the coefficients. */
export const rootsInField = (f: SurdPolynomial): S.Surd[] =>
  factorize(f).factors.flatMap(({ factor }) => (factor.degree === 1 ? [linearRoot(factor)] : []));
