import { checkDivisionSize } from '../../../../src/algebra/cost/division-size.js';
import { type LongDivision, longDivision } from '../../../../src/algebra/division/long-division.js';
import * as E from '../../../../src/algebra/expressions/expression.js';
import type { Polynomial } from '../../../../src/algebra/polynomials/polynomial.js';
import type { TaskSolver } from '../../../../src/checker/task-solver.js';
import type { Input } from '../../../../src/notation/input.js';
import { plain } from '../../../../src/notation/plain.js';
import { brackets, brief, factor, tex, toTex } from '../../../../src/notation/tex.js';
import { attempt, Refusal, verify } from '../../../../src/refusal.js';
import { formula, step, text } from '../../../../src/solution/blocks.js';
import { ANY_FIELD, requireGround } from '../../../../src/solution/ground.js';
import type { Step, Working } from '../../../../src/solution/solution.js';
import type { Translator } from '../../../../src/solution/solver.js';
import { variableTex } from '../../steps/equations.js';
import { divisionBlock } from '../../steps/long-division.js';
import { smallPolynomial } from '../../steps/practice.js';
import { ANY_COEFFICIENTS, type Unexpanded, unlessHighPower } from '../high-powers/problem.js';
import { quotientSteps, remainderOfHighPower } from '../high-powers/working.js';
import { givenPolynomials } from '../operands.js';
import { divideWholeNumbers } from './integers.js';
import { divMarker } from './marker.js';
import { wording } from './wording.js';

type Polynomials = Record<'f' | 'g', Polynomial<unknown>>;
type Problem = { a: bigint; b: bigint } | Polynomials | Unexpanded<Polynomials>;

/** A longer division is only begun on the page. */
const MAX_STAGES = 24;
const OPENING_STAGES = 3;
const MAX_TERMS_IN_COLUMNS = 40;

function divisionSteps<T>(division: LongDivision<T>, t: Translator): Step[] {
  const { dividend: f, divisor: g, stages, rest, remainder, quotient } = division;
  if (stages.length === 0) return [step(t(f.isZero ? 'div-zero' : 'div-lower-degree', { f: f.degree, g: g.degree }))];

  const leadingTerm = (p: Polynomial<T>): Polynomial<T> => p.monomial(p.leading, p.degree);
  const firstTerm = tex`\frac{${leadingTerm(f)}}{${leadingTerm(g)}} = ${stages[0].term}`;
  const leading = g.field.express(g.leading);
  const assumption = E.lettersOf(leading).length > 0 ? [text(t('div-assume', { leading: toTex(leading) }))] : [];
  const working =
    f.terms().length + g.terms().length <= MAX_TERMS_IN_COLUMNS
      ? [divisionBlock(division, t.language)]
      : stages.map(({ minuend, term }, k) =>
          formula(tex`${brief(minuend, 7)} - ${factor(term)} \cdot g = ${brief(stages[k + 1]?.minuend ?? rest, 7)}`),
        );
  const ending = remainder.isZero ? t('div-exact') : t('div-stop', { r: remainder.degree, g: g.degree });
  return [
    step(t('div-first-term'), firstTerm, ...assumption),
    step(t('div-subtract'), ...working),
    ...(rest.equals(remainder) ? [] : [step(t('div-continue', { count: quotient.terms().length }))]),
    step(ending),
  ];
}

function dividePolynomials<T>(f: Polynomial<T>, g: Polynomial<T>, t: Translator): Working {
  const opening = longDivision(f, g, OPENING_STAGES);
  const isShort = opening.quotient.terms().length <= MAX_STAGES;
  const division = isShort && !opening.rest.equals(opening.remainder) ? longDivision(f, g) : opening;
  const { quotient, remainder } = division;
  const product = g.mul(quotient);
  verify(product.add(remainder).equals(f) && remainder.degree < g.degree, 'f = gq + r');

  const x = variableTex(f);
  const answer = [
    text(t('div-quotient', { value: tex`q(${x}) = ${quotient}` })),
    text(t('div-remainder', { value: tex`r(${x}) = ${remainder}` })),
  ];
  const sum = remainder.isZero ? '' : `${brackets(brief(product))} + ${brackets(brief(remainder))} = `;
  return {
    problem: givenPolynomials([f, g], t),
    steps: divisionSteps(division, t),
    // A remainder should not have to be looked for after pages of quotient.
    answer: isShort ? answer : answer.toReversed(),
    verification: [
      formula(
        tex`g \cdot q = ${brackets(brief(g))}${brackets(brief(quotient))} = ${brief(product)}${remainder.isZero ? ' = f' : ''}`,
      ),
      ...(remainder.isZero ? [] : [formula(tex`g \cdot q + r = ${sum}${brief(f)} = f`)]),
    ],
    data: { quotient: plain(quotient), remainder: plain(remainder) },
  };
}

/** By the remainder alone, unless the long division is short after all. */
function divideHighPower(problem: Unexpanded<Polynomials>, t: Translator): Working {
  if (problem.expanded === undefined) return remainderOfHighPower(problem, undefined, t);
  const { f, g } = problem.expanded;
  const division = longDivision(f, g, OPENING_STAGES);
  const working =
    division.quotient.terms().length > MAX_STAGES && attempt(() => remainderOfHighPower(problem, division, t));
  if (!working || working instanceof Refusal) return dividePolynomials(f, g, t);
  // With no brackets to open, the first stages of a division by x − c show how its quotient goes on.
  const hasBrackets = E.nodesOf(problem.dividend).some((node) => node.kind === 'power' && node.base.kind === 'sum');
  if (g.degree === 1 && !hasBrackets)
    return { ...working, steps: [...divisionSteps(division, t), step(t('div-without-dividing')), ...working.steps] };
  return { ...working, steps: [...working.steps, ...quotientSteps(division, t)] };
}

function readPolynomials(input: Input, exprs: readonly E.Expr[]): Polynomials {
  const domain = input.domain(exprs, ANY_COEFFICIENTS);
  const [f, g] = exprs.map((expr) => domain.polynomial(expr));
  const { modulus } = input.options;
  if (g.isZero) {
    const reason = modulus ? 'division-by-zero-mod' : 'division-by-zero';
    throw new Refusal('domain', reason, { modulus: String(modulus) }, exprs[1].at);
  }
  if (domain.isRing) domain.requireUnit(g.field.express(g.leading), exprs[1].at);
  return { f, g };
}

export const div: TaskSolver<Problem> = {
  name: 'div',
  aliases: ['divide', 'дел', 'деление', 'раздели', 'разделить'],
  subject: 'division',
  modular: true,
  fields: ANY_FIELD,
  wording,
  examples: [
    '/div x^4+2x^3+x-1; x^2+2',
    '/div x^3+ax+b; x^2-1',
    '/div x^4+3x+1; 2x^2+1 mod 5',
    '/div -257; 23',
    '/div x^100000+1; x^2+x+1',
  ],
  suits: { integers: 3, fraction: 3, several: 1, other: 3 },
  featured: { start: 1, inline: 2, course: 1 },

  read(input) {
    const exprs = input.expressions({ min: 2, division: true });
    const integers = E.lettersOf(...exprs).length === 0 ? input.integerOperands(exprs) : undefined;
    if (integers?.[1] === 0n) throw new Refusal('domain', 'division-by-zero', {}, exprs[1].at);
    // In a field there would be no remainder.
    if (integers && integers[0] % integers[1] !== 0n) requireGround(input, ['Z']);
    if (integers) return { a: integers[0], b: integers[1] };
    const expand = (): Polynomials => {
      const problem = readPolynomials(input, exprs);
      checkDivisionSize(problem.f, problem.g);
      return problem;
    };
    return unlessHighPower(exprs[0], expand, (standIn) => readPolynomials(input, [standIn, exprs[1]]).g);
  },

  solve(problem, { t }) {
    if ('a' in problem) return divideWholeNumbers(problem.a, problem.b, t);
    return 'dividend' in problem ? divideHighPower(problem, t) : dividePolynomials(problem.f, problem.g, t);
  },

  practice(random, level) {
    const polynomial = (degree: number, leading: number): Polynomial<unknown> =>
      smallPolynomial(random, degree, 2 + level, leading);
    const g = polynomial(level, level === 3 ? random.integer(2, 3) : 1);
    const quotient = polynomial(level === 3 ? 3 : 2, random.integer(1, 3));
    const remainder = polynomial(level - 1, random.nonZero(6));
    return `${plain(g.mul(quotient).add(remainder))}; ${plain(g)}`;
  },

  marker: divMarker,
};
