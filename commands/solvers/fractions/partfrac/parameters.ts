import type { Domain, DomainOptions } from '../../../../src/algebra/expressions/domain.js';
import * as E from '../../../../src/algebra/expressions/expression.js';
import { expressFactorization } from '../../../../src/algebra/factoring/factorization.js';
import { expressPowers } from '../../../../src/algebra/factoring/multinomials.js';
import { quadraticDiscriminant } from '../../../../src/algebra/factoring/quadratic.js';
import type { Parametric } from '../../../../src/algebra/fields/parameters.js';
import type { Surd } from '../../../../src/algebra/fields/surd.js';
import { FactoredParameters } from '../../../../src/algebra/fractions/factored-parameters.js';
import {
  cleared,
  factorParametric,
  type ParametricPolynomial,
  parametricGcd,
} from '../../../../src/algebra/fractions/parametric.js';
import type { PartialFraction } from '../../../../src/algebra/fractions/partial-fractions.js';
import { Ratio } from '../../../../src/algebra/fractions/ratio.js';
import { totalDegree } from '../../../../src/algebra/multinomials/multinomial-values.js';
import type { Polynomial } from '../../../../src/algebra/polynomials/polynomial.js';
import { LIMITS } from '../../../../src/limits.js';
import type { Input } from '../../../../src/notation/input.js';
import type { NumberField } from '../../../../src/notation/options.js';
import { brief, type Tex, tex, toTex } from '../../../../src/notation/tex.js';
import { attempt, Refusal } from '../../../../src/refusal.js';
import { step, text } from '../../../../src/solution/blocks.js';
import type { Context } from '../../../../src/solution/solver.js';
import { chain } from '../../steps/equations.js';
import { expressFractionOver } from '../fraction-forms.js';
import { GeneralForm } from '../general-form.js';
import { type Split, splitExactly } from './split.js';

type Value = Parametric<Surd>;

/** What a fraction with letters besides its variable brings to the problem. */
export interface Parameters {
  readonly letters: readonly string[];
  /** The variable and the sums that it was typed with, by degree, some of which are factors of the denominator. */
  readonly brackets: readonly ParametricPolynomial[];
}

/** The d of an integral's dx is no parameter, as that of cx² + dx is. */
const DIFFERENTIAL = /(?<![-+−–]\s*)d\s*[xхtyz](?![\^²³]|\s*[-+−–])/;

/** Where letters are parameters, and the s or p of a Laplace transform as the variable where no more usual one is there. */
export function letterOptions({ options, message, start }: Input, exprs: readonly E.Expr[]): DomainOptions {
  const parameters = options.modulus === undefined && !options.extension && !DIFFERENTIAL.test(message.slice(start));
  const [variable, other] = E.lettersOf(...exprs).filter((letter) => /^[xyztsp]$/.test(letter));
  const isNamed = /\p{L}\(\p{L}\)\s*=/u.test(message);
  return variable !== undefined && other === undefined && !isNamed ? { parameters, variable } : { parameters };
}

export function readParameters(
  exprs: readonly E.Expr[],
  typed: Ratio<unknown>,
  domain: Domain,
): { fraction: Ratio<unknown>; parameters: Parameters } {
  const letters = domain.parameters;
  const coefficients = [...typed.numerator.coefficients, ...typed.denominator.coefficients] as Value[];
  const inLetters = coefficients.flatMap(({ numerator, denominator }) => [numerator, denominator].map(totalDegree));
  const degree = Math.max(typed.numerator.degree, typed.denominator.degree, ...inLetters);
  if (
    degree > LIMITS.parametricFractionDegree ||
    typed.denominator.degree * letters.length > LIMITS.parametricFractionSize
  )
    throw new Refusal('limit', 'partfrac-parameters', {
      degree: LIMITS.parametricFractionDegree,
      size: LIMITS.parametricFractionSize,
    });
  const field = new FactoredParameters(domain.surds, letters);
  const factored = (f: Polynomial<unknown>): ParametricPolynomial => f.map<Value>(field, (c) => c as Value);
  const sums = [
    E.letter(domain.variable),
    ...exprs.flatMap((expr) => E.nodesOf(expr)).filter(({ kind }) => kind === 'sum'),
  ];
  const brackets = sums
    .map((sum) => attempt(() => domain.polynomial(sum)))
    .flatMap((f) => (f instanceof Refusal || f.degree < 1 ? [] : [factored(f)]))
    .sort((a, b) => a.degree - b.degree);
  return {
    fraction: new Ratio(factored(typed.numerator), factored(typed.denominator)),
    parameters: { letters, brackets },
  };
}

export const numbersIn = (f: Polynomial<unknown>): Surd[] =>
  (f as ParametricPolynomial).coefficients
    .flatMap(({ numerator, denominator }) => [...numerator.terms, ...denominator.terms])
    .map(({ coefficient }) => coefficient);

export const gcdBy =
  ({ brackets }: Parameters) =>
  (g: Polynomial<unknown>, f: Polynomial<unknown>): Polynomial<unknown> =>
    parametricGcd(g as ParametricPolynomial, f as ParametricPolynomial, brackets);

/** Factors the denominator of a proper fraction with parameters, and splits it. */
export function splitParametric(
  proper: Ratio<unknown>,
  { brackets }: Parameters,
  over: NumberField,
  typed: Tex | undefined,
  { t, method }: Context,
): Split {
  const fraction = proper as Ratio<Value>;
  const { denominator } = fraction;
  const factorization = factorParametric(denominator, brackets, over);
  const product = chain(typed ?? brief(denominator), toTex(expressFactorization(factorization, denominator)));
  const quadratics = factorization.factors.filter(({ factor }) => over === 'R' && factor.degree === 2);
  const discriminants = quadratics.map(
    ({ factor }) => tex`${factor}:\quad D = ${factor.field.express(quadraticDiscriminant(factor))}`,
  );
  const split = splitExactly(new GeneralForm(fraction, factorization), method, t);
  const whole = quadratics.length > 0 ? [text(t('partfrac-parameter-quadratics')), ...discriminants] : [];
  return { ...split, steps: [step(t('partfrac-factor'), product, ...whole), ...split.steps] };
}

/** As one writes it by hand, with no letter below the line in the numerator: 1/(2a(x − a)). */
export function expressParametricFraction(fraction: PartialFraction<unknown>): E.Expr {
  const { whole, below } = cleared(fraction.numerator as ParametricPolynomial);
  return expressFractionOver({ ...fraction, numerator: whole }, expressPowers(below));
}
