import { estimateSize, monomialCount } from '../../../../src/algebra/cost/expression-size.js';
import * as E from '../../../../src/algebra/expressions/expression.js';
import { divisorsIn } from '../../../../src/algebra/expressions/rational-value.js';
import { sumOf } from '../../../../src/algebra/fields/field.js';
import type { Parametric } from '../../../../src/algebra/fields/parameters.js';
import type { Multinomial } from '../../../../src/algebra/multinomials/multinomial.js';
import { totalDegree } from '../../../../src/algebra/multinomials/multinomial-values.js';
import type { Polynomial } from '../../../../src/algebra/polynomials/polynomial.js';
import { checkResultantSize } from '../../../../src/algebra/resultants/size.js';
import {
  elementaryOfRoots,
  powerSumByDivision,
  powerSums,
  powerSumWeights,
  reduceSymmetric,
} from '../../../../src/algebra/vieta/symmetric.js';
import { LIMITS } from '../../../../src/limits.js';
import { brief, type Tex, tex, toTex } from '../../../../src/notation/tex.js';
import { Refusal, verify } from '../../../../src/refusal.js';
import { formula, step, text } from '../../../../src/solution/blocks.js';
import type { Block, Step } from '../../../../src/solution/solution.js';
import type { Translator } from '../../../../src/solution/solver.js';
import { chain, variableTex } from '../../steps/equations.js';
import { checkAtPoint, sigma, valueAt, valuesNamed } from '../symmetric-steps.js';
import { withValues } from '../written.js';

interface Found<T> {
  readonly value: T;
  readonly steps: Step[];
  readonly verification: Block[];
  /** What it divides by. */
  readonly divisors?: readonly T[];
}

const MAX_LINES = 8;
const MAX_TERMS = 7;
/** From this power on, Newton's identities are shorter than removing highest terms. */
const NEWTON_FROM = 4;

const powerSum = (k: number): E.Expr => E.letter(`s${k}`);

function byHighestTerms<T>(f: Polynomial<T>, p: Multinomial<T>, name: Tex, t: Translator): Found<T> {
  const { field } = f;
  const elementary = elementaryOfRoots(f);
  const known = new Map(valuesNamed(field, 'sigma', elementary));
  const { stages, result } = reduceSymmetric(p, [...known.keys()]);
  const value = valueAt(result, elementary);
  const lines = stages.map(({ highest, product, rest }) => {
    const values = { highest: toTex(highest), product: toTex(product), rest: brief(rest, MAX_TERMS) };
    return text(t('vieta-stage', values));
  });
  const rewriting =
    stages.length > 1
      ? step(t('vieta-highest', { name }), ...(lines.length > MAX_LINES ? [] : lines), chain(name, result))
      : step(t('vieta-rewrite', { name }), chain(name, result));

  const spelled = brief(withValues(result.express(), known));
  return {
    value,
    steps: [rewriting, step(t('vieta-substitute'), chain(name, spelled, field.express(value)))],
    verification: checkAtPoint(p, result, name, t),
  };
}

function newtonIdentity(k: number, degree: number): E.Expr {
  const terms = Array.from({ length: Math.min(k, degree) }, (_, j) => {
    const term = j + 1 < k ? E.product(sigma(j + 1), powerSum(k - j - 1)) : E.product(E.integer(k), sigma(k));
    return j % 2 === 0 ? term : E.negate(term);
  });
  return E.sum(...terms);
}

/** With parameters, the k-th power sum is a polynomial in them of degree about k. */
function checkParameters(elementary: readonly E.Expr[], top: number): void {
  const letters = E.lettersOf(...elementary).length;
  if (letters === 0) return;
  const degree = top * Math.max(...elementary.map((value, k) => estimateSize(value).degree / (k + 1)));
  // A parameter in a denominator costs a gcd at each step.
  const weight = E.lettersOf(...elementary.flatMap(divisorsIn)).length > 0 ? top : 1;
  if (weight * top * elementary.length * monomialCount(degree / 2, letters) > LIMITS.termProducts)
    throw new Refusal('limit', 'volume');
}

function byNewton<T>(f: Polynomial<T>, weights: readonly [number, T][], name: Tex, t: Translator): Found<T> {
  const { field } = f;
  const [[top]] = weights;
  // A power sum is about as long as the resultant with that power.
  checkResultantSize(f.monic(), f.monomial(field.one, top));
  const elementary = elementaryOfRoots(f);
  checkParameters(
    elementary.map((value) => field.express(value)),
    top,
  );
  const sums = powerSums(field, elementary, top);
  const known = new Map([...valuesNamed(field, 'sigma', elementary), ...valuesNamed(field, 's', sums)]);
  const line = (k: number): Tex => {
    const identity = newtonIdentity(k, f.degree);
    return chain(powerSum(k), brief(identity), brief(withValues(identity, known)), field.express(sums[k - 1]));
  };
  const lines = top > MAX_LINES ? [line(1), line(2), line(3), '\\ldots', line(top)] : sums.map((_, k) => line(k + 1));
  const value = sumOf(
    field,
    weights.map(([k, weight]) => (k === 0 ? weight : field.mul(weight, sums[k - 1]))),
  );
  const combination = E.sum(...weights.map(([k, c]) => E.product(field.express(c), k === 0 ? E.ONE : powerSum(k))));
  const { remainder, sum } = powerSumByDivision(f, top);
  verify(field.equals(sum, sums[top - 1]), 'division gives the same power sum');
  return {
    value,
    steps: [
      step(t('vieta-newton'), ...lines),
      step(t('vieta-substitute'), chain(name, combination, withValues(combination, known), field.express(value))),
    ],
    verification: [
      text(t('vieta-check-division', { k: top, x: variableTex(f) })),
      formula(tex`r = ${brief(remainder)}`),
      formula(chain(powerSum(top), field.express(sum))),
    ],
  };
}

function polynomialValue<T>(f: Polynomial<T>, p: Multinomial<T>, name: Tex, t: Translator): Found<T> {
  const weights = totalDegree(p) >= NEWTON_FROM ? powerSumWeights(p) : undefined;
  return weights ? byNewton(f, weights, name, t) : byHighestTerms(f, p, name, t);
}

/** The value at the roots of f of a symmetric fraction in lowest terms, which the page calls S. */
export function symmetricValue<T>(f: Polynomial<T>, fraction: Parametric<T>, typed: E.Expr, t: Translator): Found<T> {
  const { field } = f;
  const { numerator, denominator } = fraction;
  if (denominator.isConstant) {
    const found = polynomialValue(f, numerator, 'S', t);
    const isExpanded = toTex(typed) === toTex(numerator);
    return isExpanded
      ? found
      : { ...found, steps: [step(t('vieta-expand'), chain('S', brief(numerator))), ...found.steps] };
  }
  const [above, below] = [polynomialValue(f, numerator, 'P', t), polynomialValue(f, denominator, 'Q', t)];
  if (field.isZero(below.value)) throw new Refusal('domain', 'vieta-denominator');
  const value = field.div(above.value, below.value);
  const spelled = tex`\frac{${field.express(above.value)}}{${field.express(below.value)}}`;
  const merged = ({ steps: [first, second] }: Found<T>): Step => ({
    ...first,
    blocks: [...first.blocks, ...second.blocks],
  });
  return {
    value,
    divisors: [below.value],
    steps: [
      step(t('vieta-fraction'), chain('P', brief(numerator)), chain('Q', brief(denominator))),
      merged(above),
      merged(below),
      step(t('vieta-divide'), chain('S', '\\frac{P}{Q}', spelled, field.express(value))),
    ],
    verification: [...above.verification, ...below.verification],
  };
}
