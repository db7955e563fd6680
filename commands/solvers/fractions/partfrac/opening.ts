import { checkDivisionSize } from '../../../../src/algebra/cost/division-size.js';
import { polynomialGcd } from '../../../../src/algebra/division/gcd.js';
import { longDivision } from '../../../../src/algebra/division/long-division.js';
import * as E from '../../../../src/algebra/expressions/expression.js';
import { tidy } from '../../../../src/algebra/factoring/factorization.js';
import { Ratio } from '../../../../src/algebra/fractions/ratio.js';
import { commonDenominator, inWholeNumbers } from '../../../../src/algebra/polynomials/denominators.js';
import type { Polynomial } from '../../../../src/algebra/polynomials/polynomial.js';
import { brief, tex } from '../../../../src/notation/tex.js';
import { verify } from '../../../../src/refusal.js';
import { step } from '../../../../src/solution/blocks.js';
import type { Step } from '../../../../src/solution/solution.js';
import type { Translator } from '../../../../src/solution/solver.js';
import { divisionBlock } from '../../steps/long-division.js';
import { signedQuotient } from '../fraction-forms.js';

/** fraction = whole + proper, with `proper` in lowest terms. */
export interface Opening<T> {
  readonly whole: Polynomial<T>;
  readonly proper: Ratio<T>;
  readonly steps: Step[];
}

const MAX_STAGES = 6;
const MAX_DEGREE_IN_COLUMNS = 12;

/** Clears fractional coefficients, cancels a common factor and takes out the whole part. */
export function wholeAndProper<T>(typed: Ratio<T>, t: Translator, gcd = polynomialGcd<T>): Opening<T> {
  const { field, coefficients } = typed.denominator;
  const hasFractions = commonDenominator(field, [...coefficients, ...typed.numerator.coefficients]) > 1n;
  const { numerator, denominator } = hasFractions ? inWholeNumbers(typed) : typed;
  if (numerator.isZero || denominator.degree === 0) {
    const whole = numerator.divideExactly(denominator);
    return { whole, proper: new Ratio(whole.with([])), steps: [step(t('partfrac-polynomial'))] };
  }
  checkDivisionSize(numerator, denominator);
  const common = tidy(gcd(denominator, numerator.mod(denominator)));
  const [f, g] = [numerator.divideExactly(common), denominator.divideExactly(common)];
  const uncancelled = tex`\frac{${brief(numerator)}}{${brief(denominator)}}`;
  const steps = hasFractions ? [step(t('partfrac-clear'), uncancelled)] : [];
  const reduced = tex`\frac{${brief(f)}}{${brief(g)}}`;
  if (common.degree > 0) {
    const result = g.degree === 0 ? brief(f.divideExactly(g)) : reduced;
    steps.push(step(t('partfrac-cancel', { common: brief(common) }), `${uncancelled} = ${result}`));
  }

  const isShort = f.degree - g.degree < MAX_STAGES && f.degree <= MAX_DEGREE_IN_COLUMNS;
  const division = longDivision(f, g, isShort ? MAX_STAGES : 0);
  const { quotient, remainder } = division;
  verify(quotient.mul(g).add(remainder).mul(common).equals(numerator), 'f = gq + r');
  if (g.degree > 0 && !quotient.isZero) {
    const rest = signedQuotient(remainder.express(), g.express());
    const result = `${reduced} = ${brief(E.sum(quotient.express(), rest))}`;
    steps.push(step(t('partfrac-whole'), ...(isShort ? [divisionBlock(division, t.language)] : []), result));
  }
  return { whole: quotient, proper: new Ratio(remainder, g), steps };
}
