import type Fraction from 'fraction.js';
import { checkSize } from '../../../../src/algebra/cost/expression-size.js';
import * as E from '../../../../src/algebra/expressions/expression.js';
import { rational } from '../../../../src/algebra/fields/rationals.js';
import { wholeCoefficients } from '../../../../src/algebra/polynomials/outline.js';
import type { Polynomial } from '../../../../src/algebra/polynomials/polynomial.js';
import type { TaskSolver } from '../../../../src/checker/task-solver.js';
import { factorsOf } from '../../../../src/checker/values/forms.js';
import { LIMITS } from '../../../../src/limits.js';
import type { Input } from '../../../../src/notation/input.js';
import { plain } from '../../../../src/notation/plain.js';
import { tex } from '../../../../src/notation/tex.js';
import { attempt, Refusal } from '../../../../src/refusal.js';
import { formula, text } from '../../../../src/solution/blocks.js';
import { ANY_FIELD } from '../../../../src/solution/ground.js';
import { verdict } from '../../../../src/wording/terms.js';
import { moduloNote } from '../../steps/modulo.js';
import { smallPolynomial } from '../../steps/practice.js';
import { degreeMarker } from './marker.js';
import { byExpanding, byFactors, type Power, type Problem } from './steps.js';
import { wording } from './wording.js';

/** The factors of a product with whole coefficients, which need not be multiplied out. */
function readFactors(expr: E.Expr, input: Input): Power[] | undefined {
  const typed = factorsOf(expr);
  const isProduct = typed.reduce((count, { base, exponent }) => count + (base.kind === 'sum' ? exponent : 0), 0) > 1;
  if (!isProduct || input.options.modulus !== undefined || typed.some(({ exponent }) => exponent < 1)) return undefined;
  const domain = input.domain(typed.map(({ base }) => base));
  const bases = attempt(() => typed.map(({ base }) => domain.polynomial(base)));
  if (bases instanceof Refusal || !bases.every((f) => !f.isZero && wholeCoefficients(f))) return undefined;
  const factors = bases.map((base, k) => ({ base, exponent: typed[k].exponent }));
  if (
    !(factors.reduce((sum, { base, exponent }) => sum + Math.max(base.degree, 1) * exponent, 0) <= LIMITS.productDegree)
  )
    throw new Refusal('limit', 'degree', { limit: LIMITS.productDegree }, expr.at);
  for (const end of [(f: Polynomial<unknown>) => f.leading, (f: Polynomial<unknown>) => f.coefficient(0)])
    checkSize(E.product(...factors.map(({ base, exponent }) => E.power(base.field.express(end(base)), exponent))));
  return factors;
}

export const degree: TaskSolver<Problem> = {
  name: 'degree',
  aliases: ['deg', 'content', 'степень', 'содержание'],
  subject: 'coefficients',
  modular: true,
  fields: ['Z', ...ANY_FIELD],
  wording,
  examples: ['/degree 6x^4-9x^2+15', '/degree (2x+4)^3(3x^2-1)^5', '/degree (x+1)^3-(x-1)^3'],

  read(input) {
    const [expr] = input.expressions({ min: 1 });
    const factors = readFactors(expr, input);
    if (factors) return { factors };
    const f = input.domain([expr], { oddRoots: true, anyModulus: true }).polynomial(expr);
    if (f.isZero) throw new Refusal('domain', 'degree-of-zero');
    return { expr, f };
  },

  solve(problem, { t }) {
    const { given, outline, field, variable, steps, verification } =
      'factors' in problem ? byFactors(problem.factors, t) : byExpanding(problem, t);
    const { degree, content } = outline;
    const [leading, constant] = [outline.leading, outline.constant].map((value) => field.express(value));
    const ofContent =
      content === undefined ? [] : [t('degree-answer-content', { content: `${content}`, ...verdict(content === 1n) })];
    return {
      problem: [formula(tex`f(${E.letter(variable)}) = ${given}`), ...moduloNote(field, t)],
      steps,
      answer: [
        t('degree-answer-degree', { degree }),
        t('degree-answer-leading', { value: tex`${leading}` }),
        t('degree-answer-constant', { value: tex`${constant}` }),
        ...ofContent,
      ].map((line) => text(line)),
      verification,
      data: {
        degree,
        leading: plain(leading),
        constant: plain(constant),
        ...(content !== undefined && { content: `${content}`, primitive: content === 1n }),
      },
    };
  },

  practice(random, level) {
    const small = (power: number): Polynomial<Fraction> =>
      smallPolynomial(random, power, 5, random.nonZero(4)).scale(rational(random.integer(1, 3)));
    if (level === 1) {
      const terms = E.termsOf(small(random.integer(3, 5)).express());
      return plain(E.sum(...random.sample(terms, terms.length)));
    }
    const [f, g] = [small(1), small(random.integer(2, 3))];
    if (level === 2) return plain(E.product(E.power(f.express(), random.integer(1, 2)), g.express()));
    // The leading terms cancel.
    return `(${plain(f)})(${plain(g)}) - (${plain(f.mul(g).sub(small(g.degree - 1)))})`;
  },

  marker: degreeMarker,
  ownHint: 'always',
};
