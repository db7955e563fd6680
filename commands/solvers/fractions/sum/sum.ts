import { checkDigits } from '../../../../src/algebra/cost/expression-size.js';
import { Domain } from '../../../../src/algebra/expressions/domain.js';
import * as E from '../../../../src/algebra/expressions/expression.js';
import { Q } from '../../../../src/algebra/fields/rationals.js';
import { Ratio } from '../../../../src/algebra/fractions/ratio.js';
import { asInteger, integerRoots } from '../../../../src/algebra/fractions/telescoping.js';
import { digitsOf } from '../../../../src/algebra/polynomials/denominators.js';
import { Polynomial } from '../../../../src/algebra/polynomials/polynomial.js';
import type { TaskSolver } from '../../../../src/checker/task-solver.js';
import { LIMITS } from '../../../../src/limits.js';
import type { Input } from '../../../../src/notation/input.js';
import { plain } from '../../../../src/notation/plain.js';
import { readSeries, type TypedSeries } from '../../../../src/notation/series.js';
import { factor, tex } from '../../../../src/notation/tex.js';
import { Refusal } from '../../../../src/refusal.js';
import { formula } from '../../../../src/solution/blocks.js';
import { ANY_FIELD } from '../../../../src/solution/ground.js';
import { expressFactored } from './factored.js';
import { addListed, checkListedSize, irrationalPartOf, type ListedSum } from './listed.js';
import { sumMarker } from './marker.js';
import { wording } from './wording.js';
import { lastIndex, type Series, sumUp } from './working.js';

interface Problem extends Series<unknown> {
  /** The term is undefined at their roots, even where they cancel. */
  readonly divisors: readonly Polynomial<unknown>[];
}

/** A whole number, or an + b with whole a > 0 and b. */
function readUpper(expr: E.Expr, { field }: Domain): Polynomial<unknown> {
  const typed = new Domain([expr]).polynomial(expr);
  const integers = typed.coefficients.flatMap((c) => asInteger(typed.field, c) ?? []);
  if (integers.length <= typed.degree || typed.degree > 1 || integers[1] < 0n)
    throw new Refusal('domain', 'sum-upper', {}, expr.at);
  return Polynomial.fromIntegers(field, integers, typed.degree > 0 ? typed.variable : 'n');
}

function checkSeriesSize({ term: { numerator, denominator }, from, to }: Series<unknown>): void {
  const degree = Math.max(numerator.degree, denominator.degree);
  if (degree > LIMITS.sumDegree) throw new Refusal('limit', 'degree', { limit: LIMITS.sumDegree });
  const bounds = to === 'infinity' ? 0 : digitsOf(to.field, to.coefficients);
  checkDigits(Math.max(bounds, String(from).length) * (degree + 1));
}

function readListed({ term, from, to }: TypedSeries, index: string, input: Input): ListedSum {
  const [last] = (to !== 'infinity' && input.integers([to])) || [];
  if (last === undefined) throw new Refusal('domain', 'sum-no-bound', {}, irrationalPartOf(term)?.at);
  const sum = { summand: term, index, from: input.integer(from), last, modulus: input.options.modulus };
  if (last < sum.from) throw new Refusal('domain', 'sum-reversed', {}, from.at);
  checkListedSize(sum);
  return sum;
}

const summandTex = (term: Ratio<unknown>): string =>
  factor(term.denominator.degree === 0 ? term.express() : expressFactored(term));

export const sum: TaskSolver<Problem | ListedSum> = {
  name: 'sum',
  aliases: ['series', 'сумма', 'ряд'],
  subject: 'fractions',
  modular: true,
  fields: ['Z', ...ANY_FIELD],
  expects: 'fraction',
  wording,
  examples: [
    '/sum 1/(k(k+1)); 1; 99',
    '/sum k^2; 1; n',
    '/sum 1/(k^2-1); 2; inf',
    '/sum 1/(1*4) + 1/(4*7) + ... + 1/(28*31)',
  ],
  suits: { several: 9 },

  read(input) {
    const typed = readSeries(input);
    const [bound] = typed.to === 'infinity' ? [] : E.lettersOf(typed.to);
    const letters = E.lettersOf(typed.term);
    const variable =
      typed.index ?? (letters.includes('k') ? 'k' : (letters.find((name) => name !== bound) ?? letters[0] ?? 'k'));
    if (input.options.modulus !== undefined || irrationalPartOf(typed.term)) return readListed(typed, variable, input);
    const domain = new Domain([typed.term], { variable });
    // In "n^2; 1; n" one letter plays both parts, so the index gets another.
    const index = variable !== bound ? variable : bound === 'k' ? 'j' : 'k';
    const divisors: Polynomial<unknown>[] = [];
    const { numerator, denominator } = domain.ratio(typed.term, divisors);
    const series = {
      term: new Ratio(numerator.inVariable(index), denominator.inVariable(index)),
      from: input.integer(typed.from),
      to: typed.to === 'infinity' ? typed.to : readUpper(typed.to, domain),
    };
    checkSeriesSize(series);
    if ((lastIndex(series) ?? series.from) < series.from)
      throw new Refusal('domain', 'sum-reversed', {}, typed.from.at);
    return { ...series, divisors: divisors.map((divisor) => divisor.inVariable(index).monic()) };
  },

  solve(problem, { t }) {
    if ('summand' in problem) return addListed(problem, t);
    const { term, from, to, divisors } = problem;
    const index = term.numerator.variable;
    const last = lastIndex(problem);
    const poles = divisors.flatMap(integerRoots).sort((a, b) => Number(a - b));
    const inside = poles.find((pole) => pole >= from && pole <= (last ?? pole));
    if (inside !== undefined) throw new Refusal('domain', 'sum-pole', { index, value: String(inside) });

    const isBetweenPoles = poles.some((pole) => pole < from) && poles.some((pole) => pole > from);
    const { value, steps, verification } = sumUp({ term: term.reduced(), from, to }, isBetweenPoles, t);
    const upper = to === 'infinity' ? '\\infty' : to;
    return {
      problem: [formula(tex`S = \sum_{${E.letter(index)} = ${from}}^{${upper}} ${summandTex(term)}`)],
      steps,
      answer: [formula(tex`S = ${expressFactored(value)}`)],
      verification,
      data: { value: plain(value) },
    };
  },

  practice(random, level) {
    const stride = level === 1 ? 1 : random.integer(level === 2 ? 2 : 1, 5);
    const offset =
      random.pick([1, 2, 3, 4, 5, 6, 7].filter((n) => stride === 1 || n % stride !== 0)) - 1 + Number(stride > 1);
    const gaps =
      level === 3
        ? random.pick([
            [0, 1, 2],
            [0, 2],
          ])
        : [0, 1];
    const factors = gaps.map((gap) => Polynomial.fromIntegers(Q, [offset + gap * stride, stride], 'k').express());
    const term = E.quotient(E.integer(level === 1 ? 1 : random.pick([1, 1, stride, 2])), E.product(...factors));
    return `${plain(term)}; 1; ${level === 1 ? random.integer(10, 99) : random.integer(8, level === 2 ? 40 : 16)}`;
  },

  marker: sumMarker,
};
