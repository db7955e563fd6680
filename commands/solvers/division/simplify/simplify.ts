import { checkSize } from '../../../../src/algebra/cost/expression-size.js';
import * as E from '../../../../src/algebra/expressions/expression.js';
import { rational } from '../../../../src/algebra/fields/rationals.js';
import type { TaskSolver } from '../../../../src/checker/task-solver.js';
import { plain } from '../../../../src/notation/plain.js';
import { attempt, Refusal } from '../../../../src/refusal.js';
import { ANY_FIELD } from '../../../../src/solution/ground.js';
import { smallPolynomial } from '../../steps/practice.js';
import { asFunctions, type Functions, readFunctions } from './functions.js';
import { type Givens, readGivens } from './givens.js';
import { simplifyMarker, simplifyTerms } from './marker.js';
import { withGivens } from './substitution.js';
import { wording } from './wording.js';
import { simplified } from './working.js';

type Problem = (({ readonly expr: E.Expr } | Givens) & { readonly modulus?: bigint }) | Functions;

export const simplify: TaskSolver<Problem> = {
  name: 'simplify',
  aliases: ['expand', 'calc', 'упрости', 'упростить', 'раскрыть', 'сократи', 'сократить'],
  subject: 'division',
  modular: true,
  fields: ANY_FIELD,
  expects: 'calculation',
  wording,
  examples: [
    '/simplify (2x^2-x+1)(3x-1)',
    '/simplify (x^3+8)/(x^3-4x^2+8x-8)',
    '/simplify 1/(x-1) - 2/(x^2-1)',
    '/simplify (x+1)^5 mod 5',
    '/simplify x^7+2x^5+1 as a function mod 5',
    '/simplify (a^2-b^2)/(a+b); a = 7; b = 1/3',
  ],
  suits: { constant: 1, fraction: 2, polynomial: 3, other: 2 },

  read(input) {
    const functions = readFunctions(input);
    if (functions) return functions;
    const { modulus } = input.options;
    // The usual reading goes first even where there are givens: a task takes its arguments from it.
    const exprs = attempt(() => input.expressions({ min: 1, evaluates: true }));
    const givens = attempt(() => readGivens(input));
    if (givens instanceof Refusal)
      throw exprs instanceof Refusal && exprs.reason !== 'too-many-arguments' ? exprs : givens;
    if (givens) {
      for (const { expr } of givens.asked)
        for (const values of givens.cases) checkSize(E.substitute(expr, values), modulus);
      return { ...givens, modulus };
    }
    if (exprs instanceof Refusal) throw exprs;
    checkSize(exprs[0], modulus);
    return { expr: exprs[0], modulus };
  },

  solve(problem, { t }) {
    if ('functions' in problem) return asFunctions(problem, t);
    if ('asked' in problem) return withGivens(problem, problem.modulus, t);
    const { result, isWorked, ...working } = simplified(problem.expr, problem.modulus, t);
    return working;
  },

  practice(random, level) {
    const linear = (leading = 1) => smallPolynomial(random, 1, 5, leading);
    if (level === 1)
      return `(${plain(smallPolynomial(random, 2, 4, random.integer(1, 3)))})(${plain(linear(random.integer(1, 3)))})`;
    const common = smallPolynomial(random, level - 1, 3);
    const [a, b] = random.distinct(2, -5, 5).map((root) => common.linear(common.field.fromRational(rational(root))));
    return `(${plain(common.mul(level === 3 ? a.mul(linear()) : a))})/(${plain(common.mul(b))})`;
  },

  marker: simplifyMarker,
  terms: simplifyTerms,
};
