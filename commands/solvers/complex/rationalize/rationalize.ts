import { checkSize } from '../../../../src/algebra/cost/expression-size.js';
import { polynomialGcd } from '../../../../src/algebra/division/gcd.js';
import * as E from '../../../../src/algebra/expressions/expression.js';
import { withoutFractions } from '../../../../src/algebra/polynomials/denominators.js';
import type { Polynomial } from '../../../../src/algebra/polynomials/polynomial.js';
import type { TaskSolver } from '../../../../src/checker/task-solver.js';
import { LIMITS } from '../../../../src/limits.js';
import type { Equation, Input } from '../../../../src/notation/input.js';
import { plain } from '../../../../src/notation/plain.js';
import { Refusal } from '../../../../src/refusal.js';
import { ANY_FIELD } from '../../../../src/solution/ground.js';
import { readConstant } from '../constant.js';
import { rationalizeMarker } from './marker.js';
import { rationalizeExercise } from './practice.js';
import { rationalizeRadicals } from './radicals.js';
import { type FractionInRoot, rationalizeInRoot } from './root.js';
import { wording } from './wording.js';

type Problem = { readonly written: E.Expr } | FractionInRoot<unknown>;

/** In problem books a word leads to the equation. It becomes a separator of the same length, so places do not move. */
const LINKING_WORD = /(?<!\p{L})(где|если|при|where|if|given)(?!\p{L})/giu;

function readFractionInRoot(input: Input, written: E.Expr, { left, right }: Equation): FractionInRoot<unknown> {
  const [variable] = E.lettersOf(left, right);
  const domain = input.domain([written, left, right], { variable, oddRoots: true });
  const equation = withoutFractions(domain.polynomial(left).sub(domain.polynomial(right))).whole;
  if (equation.degree < 1) throw new Refusal('domain', 'root-equation', {}, left.at);
  if (equation.degree > LIMITS.minimalDegree)
    throw new Refusal('limit', 'degree', { limit: LIMITS.minimalDegree }, left.at);

  const divisors: Polynomial<unknown>[] = [];
  const ratio = domain.ratio(written, divisors);
  for (const common of divisors.map((divisor) => polynomialGcd(divisor, equation))) {
    if (common.degree === equation.degree) throw new Refusal('domain', 'denominator-vanishes', {}, written.at);
    if (common.degree > 0) throw new Refusal('domain', 'denominator-shares-root', { common: plain(common) }, left.at);
  }
  const below = withoutFractions(ratio.denominator);
  const above = withoutFractions(ratio.numerator.scale(below.denominator));
  return { written, numerator: above.whole, denominator: below.whole.scale(above.denominator), equation };
}

export const rationalize: TaskSolver<Problem> = {
  name: 'rationalize',
  aliases: ['rationalise', 'иррациональность', 'освободить', 'избавиться'],
  subject: 'complex',
  methods: {
    conjugate: ['сопряж'],
    euclid: ['bezout', 'евклид', 'безу'],
    coefficients: ['undetermined', 'коэффициент', 'неопредел'],
  },
  modular: false,
  fields: ['Z', ...ANY_FIELD],
  expects: 'fraction',
  wording,
  examples: [
    '/rationalize 1/(sqrt(5)-sqrt(3))',
    '/rationalize 1/(cbrt(4)+cbrt(2)-1)',
    '/rationalize 1/(1+sqrt(2)+sqrt(3))',
    '/rationalize (a+2)/(a^2-a+2); a^3-3a+3 = 0',
  ],
  suits: { constant: 3 },
  // The conjugate that the first step names can be the answer itself.
  ownHint: 'when-none',

  read(typed) {
    const input = typed.respelled(typed.message.replace(LINKING_WORD, (word) => ';'.padEnd(word.length)));
    const [{ left: written, right }, equation] = input.equations({ min: 1, max: 2 });
    if (equation && E.isZero(right)) return readFractionInRoot(input, written, equation);
    // "z = 1/√2" names the number; any other equals sign is out of place.
    const isNamed = written.kind === 'letter' && !equation && !E.isZero(right);
    if (!isNamed && !E.isZero(right)) throw new Refusal('syntax', 'not-equation', {}, right.at);
    const fraction = isNamed ? right : written;
    checkSize(fraction);
    const [letter] = E.lettersOf(fraction);
    if (letter) throw new Refusal('domain', 'equation-missing', { letter }, fraction.at);
    return { written: readConstant(fraction) };
  },

  solve: (problem, context) =>
    'equation' in problem ? rationalizeInRoot(problem, context) : rationalizeRadicals(problem.written, context),

  practice: rationalizeExercise,

  marker: rationalizeMarker,
  terms: ([, relation]) => ({ relation }),
};
