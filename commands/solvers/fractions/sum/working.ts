import * as E from '../../../../src/algebra/expressions/expression.js';
import { Ratio } from '../../../../src/algebra/fractions/ratio.js';
import {
  addTerms,
  asInteger,
  substituted,
  telescope,
  valueAtInteger,
} from '../../../../src/algebra/fractions/telescoping.js';
import type { Polynomial } from '../../../../src/algebra/polynomials/polynomial.js';
import { LIMITS } from '../../../../src/limits.js';
import { factor, type Tex, tex, toTex } from '../../../../src/notation/tex.js';
import { Refusal, verify } from '../../../../src/refusal.js';
import { formula, step, text } from '../../../../src/solution/blocks.js';
import type { Block, Step } from '../../../../src/solution/solution.js';
import type { Translator } from '../../../../src/solution/solver.js';
import { chain, sumOfParts } from '../../steps/equations.js';
import { expressFactored } from './factored.js';
import { type PartSum, type Range, splitTerm, sumFractions, sumPolynomial } from './telescope.js';

/** A term in lowest terms, with no pole in the range. */
export interface Series<T> extends Range<T> {
  readonly term: Ratio<T>;
}

export interface Summed<T> {
  readonly value: Ratio<T>;
  readonly steps: Step[];
  readonly verification: Block[];
}

/** So few terms are simply added. */
const MAX_TERMS_ADDED = 3n;
const MAX_TERMS_WRITTEN = 6n;
/** Characters of TeX in a formula that the induction writes out twice. */
const MAX_FORMULA_REPEATED = 60;

/** The upper bound, where it is a number. */
export const lastIndex = <T>({ to }: Range<T>): bigint | undefined =>
  to === 'infinity' || to.degree > 0 ? undefined : asInteger(to.field, to.coefficient(0));

function writtenOut<T>(term: Ratio<T>, from: bigint, last: bigint): Tex {
  const at = (k: bigint): E.Expr => term.numerator.field.express(valueAtInteger(term, k));
  const opening = (count: bigint): Tex =>
    toTex(E.sum(...Array.from({ length: Number(count) }, (_, k) => at(from + BigInt(k)))));
  return last - from < MAX_TERMS_WRITTEN ? opening(last - from + 1n) : `${opening(3n)} + \\ldots + ${factor(at(last))}`;
}

function addedUp<T>({ term, from }: Series<T>, last: bigint, reason: string, t: Translator): Summed<T> {
  const { field } = term.numerator;
  const total = addTerms(term, from, last);
  const middle = (from + last + 1n) >> 1n;
  const halves = [addTerms(term, from, middle - 1n), addTerms(term, middle, last)];
  verify(field.equals(field.add(halves[0], halves[1]), total), 'the halves add up to the sum');
  const [first, second, whole] = [...halves, total].map((value) => field.express(value));
  const check = toTex(whole).length < 100 ? [formula(tex`${sumOfParts([first, second])} = ${whole}`)] : [];
  return {
    value: new Ratio(term.numerator.with([total])),
    steps: [step(t(reason), chain('S', writtenOut(term, from, last), ...(check.length > 0 ? [toTex(whole)] : [])))],
    verification: last === from ? [] : [text(t('sum-check-halves')), ...check],
  };
}

/** The formula for the sum up to any bound is proved by induction. */
function byInduction<T>(upTo: Ratio<T>, { term, from, to }: Series<T>, t: Translator): Block[] {
  const { field } = upTo.numerator;
  const previous = substituted(upTo, upTo.numerator.linear(field.one));
  const growth = upTo.sub(previous);
  const first = valueAtInteger(term, from);
  verify(field.equals(valueAtInteger(upTo, from), first) && growth.equals(term), 'the formula holds by induction');

  const letter = to !== 'infinity' && to.equals(to.monomial(field.one, 1)) ? to.variable : undefined;
  const name = letter ?? (to === 'infinity' || to.degree < 1 ? 'n' : 'm');
  const n = toTex(E.letter(name));
  const inLetter = (ratio: Ratio<T>): E.Expr =>
    expressFactored(new Ratio(ratio.numerator.inVariable(name), ratio.denominator.inVariable(name)));
  const current = inLetter(upTo.reduced());
  const closed = toTex(current);
  const difference = closed.length <= MAX_FORMULA_REPEATED ? [E.difference(current, inLetter(previous.reduced()))] : [];
  return [
    text(t(letter || closed.length > 200 ? 'sum-induction' : 'sum-induction-formula', { n, closed })),
    formula(tex`S_{${from}} = ${field.express(first)} = a_{${from}}`),
    formula(chain(`S_{${n}} - S_{${n} - 1}`, ...difference, inLetter(term), `a_{${n}}`)),
  ];
}

function totalOfParts<T>(series: Series<T>, sums: readonly PartSum<T>[], opening: Step[], t: Translator): Summed<T> {
  const value = sums
    .map((sum) => sum.value)
    .reduce((a, b) => a.add(b))
    .reduced();
  const upTo = sums.map((sum) => sum.upTo).reduce((a, b) => a.add(b));
  const total = sums.length > 1 ? [step(t('sum-total'), tex`S = S' + S'' = ${expressFactored(value)}`)] : [];
  return {
    value,
    steps: [...opening, ...sums.flatMap((sum) => sum.steps), ...total],
    verification: byInduction(upTo, series, t),
  };
}

export function sumUp<T>(series: Series<T>, hasPolesOnBothSides: boolean, t: Translator): Summed<T> {
  const { term, from, to } = series;
  const last = lastIndex(series);
  if (term.numerator.isZero) return { value: term, steps: [step(t('sum-zero'))], verification: [] };
  if (last !== undefined && last - from < MAX_TERMS_ADDED) return addedUp(series, last, 'sum-few', t);
  if (to === 'infinity' && term.denominator.degree - term.numerator.degree < 2)
    throw new Refusal('domain', term.denominator.degree > term.numerator.degree ? 'sum-harmonic' : 'sum-diverges');

  const { quotient, remainder } = term.numerator.divide(term.denominator);
  const wholePart = (name: Tex): PartSum<T> => sumPolynomial(quotient, from, to as Polynomial<T>, name, t);
  if (remainder.isZero) return totalOfParts(series, [wholePart('S')], [], t);

  const proper = new Ratio(remainder, term.denominator);
  const { fractions, steps } = splitTerm(proper, t);
  const found = telescope(fractions);
  if (typeof found === 'string' || hasPolesOnBothSides) {
    if (last !== undefined) return addedUp(series, last, found === 'none' ? 'sum-no-telescope' : 'sum-far-apart', t);
    if (found === 'too-long') throw new Refusal('limit', 'degree', { limit: LIMITS.sumDegree });
    throw new Refusal('domain', to === 'infinity' ? 'sum-series-no-telescope' : 'sum-no-formula');
  }
  const fractional = sumFractions(fractions, found.parts, series, quotient.isZero ? 'S' : "S''", t);
  const sums = [
    ...(quotient.isZero ? [] : [wholePart("S'")]),
    { ...fractional, steps: [...steps, ...fractional.steps] },
  ];
  const separation = step(t('sum-whole-part'), tex`${term} = ${E.sum(quotient.express(), expressFactored(proper))}`);
  return totalOfParts(series, sums, quotient.isZero ? [] : [separation], t);
}
