import { expressAngle } from '../algebraic/angle.js';
import { argumentOf } from '../algebraic/argument.js';
import { asSurd } from '../algebraic/as-surd.js';
import { nthRoots } from '../algebraic/nth-roots.js';
import { RadicalField } from '../algebraic/radical-field.js';
import { expressRadicals } from '../algebraic/radical-form.js';
import * as E from '../expressions/expression.js';
import { rationalValue } from '../expressions/rational-value.js';
import { ORDER_PER_DEGREE } from '../factoring/cyclotomic.js';
import { raise } from '../fields/field.js';
import * as S from '../fields/surd.js';
import type { SurdField } from '../fields/surd-field.js';
import { expressSurd } from '../fields/surd-form.js';
import { refine } from '../numeric/ball.js';
import { valueAt } from '../numeric/complex-ball.js';
import { encloser, encloseSurd } from '../numeric/enclose.js';
import type { SurdPolynomial } from '../polynomials/coefficients.js';
import { ClosedForm } from './closed-form.js';
import { type Binomial, countRoots } from './derivation.js';

/** The c of a binomial that is written as xⁿ = c. */
const rightSideOf = (f: SurdPolynomial): S.Surd => S.neg(S.div(f.coefficient(0), f.leading));

function closedFormOf(expr: E.Expr): ClosedForm {
  const value = rationalValue(expr);
  return value ? new ClosedForm(value) : ClosedForm.atom(expr);
}

/** Past this degree, factoring a binomial over square roots is slow and seldom finds anything. */
const MAX_FACTORED_DEGREE = 12;

/** Whether to factor a binomial first, lest a simple root hide in the formula, as (1 + √5)/2 does in ∛(2 + √5). */
export function mayHideRoot(f: SurdPolynomial): boolean {
  const c = rightSideOf(f);
  return (
    f.degree <= MAX_FACTORED_DEGREE && !(S.isRational(S.mul(c, S.conjugate(c))) && argumentOf(c).arcs.length === 0)
  );
}

/** The real n-th root of a real number, positive where there are two. */
export function realRoot(c: S.Surd, n: number): ClosedForm {
  if (S.sign(c) < 0) return realRoot(S.neg(c), n).neg();
  return closedFormOf(expressRadicals(new RadicalField().value(E.root(expressSurd(c), n))));
}

/** All the n-th roots of a number other than zero. */
export function rootsOfNumber(c: ClosedForm, n: number, field: SurdField): ClosedForm[] {
  const { surd } = c;
  if (n === 2) {
    const root = c.sqrt(field);
    return [root, root.neg()];
  }
  if (surd) {
    // Cube roots go on into the formulas for a quartic, which must see a surd as one.
    return nthRoots(surd, n).roots.map(({ value }) => {
      const simple = n === 3 ? asSurd(value, field) : undefined;
      return simple ? new ClosedForm(simple) : closedFormOf(value);
    });
  }
  const isNegative = c.sign() === -1;
  const units = nthRoots(isNegative ? S.neg(field.one) : field.one, n).roots;
  return units.map(({ value }) => (isNegative ? c.neg() : c).within((size) => E.product(E.root(size, n), value)));
}

function binomial(
  f: SurdPolynomial,
  scope: Binomial['scope'],
  degree: number,
  constant: S.Surd,
  values: ClosedForm[],
): Binomial {
  return {
    kind: 'binomial',
    f,
    scope,
    degree,
    constant,
    argument: expressAngle(argumentOf(constant)),
    roots: countRoots(values),
  };
}

export function solveBinomial(f: SurdPolynomial): Binomial {
  const c = rightSideOf(f);
  return binomial(f, 'all', f.degree, c, rootsOfNumber(new ClosedForm(c), f.degree, f.field));
}

/** Only the real roots, where xⁿ is real. */
export function solveRealBinomial(f: SurdPolynomial): Binomial {
  const c = rightSideOf(f);
  const isEven = f.degree % 2 === 0;
  const root = isEven && S.sign(c) < 0 ? undefined : realRoot(c, f.degree);
  return binomial(f, 'real', f.degree, c, root === undefined ? [] : isEven ? [root, root.neg()] : [root]);
}

/** The least n and the c for which f divides xⁿ − c. */
function enclosingBinomial(f: SurdPolynomial): { degree: number; constant: S.Surd } | undefined {
  // Roots of one modulus r make |a_k| r^k symmetric, which rules out most polynomials at once.
  const { field, degree: d } = f;
  const norms = f.coefficients.map((c) => S.mul(c, S.conjugate(c)));
  const k = norms.findIndex((norm, power) => power > 0 && !S.isZero(norm));
  if (S.isZero(norms[d - k])) return undefined;
  const [inner, outer] = [S.div(norms[k], norms[d - k]), S.div(norms[0], norms[d])];
  if (!S.equals(raise(field, inner, d), raise(field, outer, d - 2 * k))) return undefined;
  const x = f.monomial(field.one, 1);
  for (let degree = 2, power = x.mul(x); degree <= ORDER_PER_DEGREE * d; degree++, power = power.mul(x).mod(f)) {
    if (power.degree === 0) return { degree, constant: power.leading };
  }
  return undefined;
}

/** Solves an irreducible f that divides a binomial, as x⁶ + x⁵ + … + 1 divides x⁷ − 1. */
export function asPartOfBinomial(f: SurdPolynomial): Binomial | undefined {
  const whole = enclosingBinomial(f);
  if (whole === undefined) return undefined;
  const candidates = rootsOfNumber(new ClosedForm(whole.constant), whole.degree, f.field);
  const values = refine((bits) => {
    const [enclose, coefficients] = [encloser(bits), f.coefficients.map((c) => encloseSurd(c, bits))];
    const left = candidates.filter((value) => valueAt(coefficients, enclose(value.inFull())).holdsZero);
    return left.length === f.degree ? left : undefined;
  });
  return binomial(f, 'part', whole.degree, whole.constant, values);
}
