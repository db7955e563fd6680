import { estimateSize } from '../../../../src/algebra/cost/expression-size.js';
import { fractionsIn } from '../../../../src/algebra/expressions/domain.js';
import * as E from '../../../../src/algebra/expressions/expression.js';
import { divisorsIn, rationalValue } from '../../../../src/algebra/expressions/rational-value.js';
import { contentOf, rational } from '../../../../src/algebra/fields/rationals.js';
import * as S from '../../../../src/algebra/fields/surd.js';
import { Multinomial } from '../../../../src/algebra/multinomials/multinomial.js';
import { analyse } from '../../../../src/algebra/roots/parametric/analysis.js';
import { casesOf, generalCases, verifyCase } from '../../../../src/algebra/roots/parametric/cases.js';
import { type Form, type Power, tooHard } from '../../../../src/algebra/roots/parametric/forms.js';
import { LIMITS } from '../../../../src/limits.js';
import type { Equation, Input } from '../../../../src/notation/input.js';
import { tex, toTex } from '../../../../src/notation/tex.js';
import { Refusal } from '../../../../src/refusal.js';
import { formula, text } from '../../../../src/solution/blocks.js';
import type { Working } from '../../../../src/solution/solution.js';
import type { Translator } from '../../../../src/solution/solver.js';
import { caseBlocks, caseData, fullest, parametersTex, rootsData, simplest } from './case-lines.js';
import { caseCheck, caseSteps } from './case-steps.js';

/** An equation with letters other than its unknown. */
export interface ParametricProblem extends Equation {
  readonly unknown: string;
  readonly isReal: boolean;
  /** The numerator of the left side less the right. */
  readonly equation: Form;
  /** Its factors, as far as they were typed. */
  readonly pieces: readonly Power[];
  readonly divisors: readonly Form[];
}

/** The factors of a product of whole powers, with their exponents. */
function typedFactors(expr: E.Expr, multiplicity = 1): [E.Expr, number][] {
  if (expr.kind === 'negation') return typedFactors(expr.operand, multiplicity);
  if (expr.kind === 'product') return expr.factors.flatMap((factor) => typedFactors(factor, multiplicity));
  const exponent = expr.kind === 'power' ? rationalValue(expr.exponent) : undefined;
  const isWhole = expr.kind === 'power' && exponent?.d === 1n && exponent.gt(0n);
  return isWhole ? typedFactors(expr.base, multiplicity * Number(exponent.n)) : [[expr, multiplicity]];
}

export function readParametric(input: Input, { left, right }: Equation, asked?: string): ParametricProblem {
  const whole = E.difference(left, right);
  const domain = input.domain([left, right], { parameters: true, ...(asked && { variable: asked }) });
  const { variable: unknown, parameters } = domain;
  const { over = 'C', ground } = input.options;
  if (over === 'Q') throw new Refusal('domain', 'parametric-field', {}, ground?.at);
  const { degree, terms, digits } = estimateSize(whole);
  if (parameters.length > LIMITS.parameters || degree > LIMITS.parametricDegree) throw tooHard();
  if (terms > 10 * LIMITS.parametricTerms || digits > LIMITS.parametricDigits) throw tooHard();

  const letters = [unknown, ...parameters];
  const { field, fractionOf } = fractionsIn(letters, [whole]);
  const numeratorOf = (expr: E.Expr): Form => {
    const numerator = fractionOf(expr).numerator as Form;
    const numbers = numerator.terms.flatMap(({ coefficient }) => S.termsOf(coefficient));
    const terms = numerator.terms.map(({ exponents, coefficient }) => ({
      exponents: letters.map((letter) => exponents[field.letters.indexOf(letter)]),
      coefficient,
    }));
    const scale = rational(contentOf(numbers.map(({ coefficient }) => coefficient)).d);
    return Multinomial.zero(numerator.field, letters).with(terms).scale(scale);
  };
  const equation = numeratorOf(whole);
  if (equation.isZero) throw new Refusal('domain', 'identity');
  const divisors = divisorsIn(whole)
    .map(numeratorOf)
    .filter((divisor) => !divisor.isConstant);
  const isReal = over === 'R';
  if (isReal && [equation, ...divisors].some(({ terms }) => terms.some(({ coefficient }) => !S.isReal(coefficient))))
    throw new Refusal('domain', 'parametric-complex');
  const pieces =
    divisors.length > 0
      ? [{ factor: equation, multiplicity: 1 }]
      : typedFactors(whole).map(([factor, multiplicity]) => ({ factor: numeratorOf(factor), multiplicity }));
  return { left, right, unknown, isReal, equation, pieces, divisors };
}

export function solveParametric(problem: ParametricProblem, t: Translator): Working {
  const { left, right, unknown, isReal, equation, divisors } = problem;
  const analysis = analyse(problem);
  const all = casesOf(analysis);
  for (const one of all) verifyCase(one, equation, divisors);
  const cases = simplest(all);
  const general = fullest(generalCases(analysis));
  const task = t('roots-parametric', {
    unknown: toTex(E.letter(unknown)),
    parameters: parametersTex(equation),
    count: equation.letters.length - 1,
    over: isReal ? 'R' : 'C',
  });
  return {
    problem: [formula(tex`${left} = ${right}`), text(task)],
    steps: caseSteps(problem, analysis, t),
    answer: caseBlocks(cases, t),
    verification: caseCheck(equation, general, t),
    data: { roots: rootsData(general), cases: cases.map(caseData) },
  };
}
