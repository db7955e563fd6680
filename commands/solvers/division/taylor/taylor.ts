import { checkDivisionSize } from '../../../../src/algebra/cost/division-size.js';
import { type HornerRow, taylorRows } from '../../../../src/algebra/division/horner.js';
import * as E from '../../../../src/algebra/expressions/expression.js';
import { rational } from '../../../../src/algebra/fields/rationals.js';
import { factorial } from '../../../../src/algebra/integers/integers.js';
import { linearRoot, type Polynomial } from '../../../../src/algebra/polynomials/polynomial.js';
import type { TaskSolver } from '../../../../src/checker/task-solver.js';
import { LIMITS } from '../../../../src/limits.js';
import { plain } from '../../../../src/notation/plain.js';
import { brackets, brief, factor, type Tex, tex, toTex } from '../../../../src/notation/tex.js';
import { Refusal, verify } from '../../../../src/refusal.js';
import { formula, step, text } from '../../../../src/solution/blocks.js';
import { ANY_FIELD } from '../../../../src/solution/ground.js';
import type { Working } from '../../../../src/solution/solution.js';
import type { Translator } from '../../../../src/solution/solver.js';
import { inLines, sumOfParts } from '../../steps/equations.js';
import { hornerTable } from '../../steps/horner.js';
import { smallPolynomial } from '../../steps/practice.js';
import { givenPolynomials } from '../operands.js';
import { derivativeName, differenceWith, readBinomial } from '../point.js';
import { taylorMarker } from './marker.js';
import { wording } from './wording.js';

interface Problem<T> {
  readonly f: Polynomial<T>;
  readonly point: T;
}

const MAX_ROWS = 13;
const OPENING_ROWS = 4;

/** The first power of x − c keeps its brackets, even with the coefficient 1. */
function inPowers<T>(shifted: Polynomial<T>, binomial: E.Expr): E.Expr {
  const terms = shifted.terms().flatMap(([k, c]) => {
    const term = E.product(shifted.field.express(c), E.power(binomial, k));
    return k === 0 ? E.termsOf(term) : [term];
  });
  return sumOfParts(terms);
}

function expandInPowers<T>({ f, point }: Problem<T>, t: Translator): Working {
  const { field } = f;
  const shown = f.degree < MAX_ROWS ? MAX_ROWS : OPENING_ROWS;
  const rows: HornerRow<T>[] = [];
  const values: T[] = [];
  for (const row of taylorRows(f, point)) if (values.push(row.value) <= shown) rows.push(row);
  const shifted = f.with(values);
  verify(shifted.compose(f.linear(point)).equals(f), 'the expansion multiplies out to f');

  const [x, c, binomial] = [E.letter(f.variable), field.express(point), differenceWith(f, point)];
  const coefficients = values.map((value) => field.express(value));
  const derivatives = values.map((value, k) =>
    field.express(field.mul(value, field.fromRational(rational(factorial(k))))),
  );
  const at = (k: number): Tex => tex`${derivativeName(k)}${brackets(toTex(c))}`;
  const products = rows.map(
    (_, k) => tex`${at(k)} = ${k < 2 ? `c_{${k}}` : tex`${k}! \cdot ${factor(coefficients[k])}`} = ${derivatives[k]}`,
  );
  const expansion = inPowers(shifted, binomial);
  return {
    problem: [...givenPolynomials([f], t, ['f']), text(t('taylor-problem', { binomial: toTex(binomial) }))],
    steps: [
      step(
        t(rows.length < values.length ? 'taylor-table-long' : 'taylor-table', { binomial: toTex(binomial) }),
        hornerTable(f, rows),
      ),
      step(
        t('taylor-coefficients', { binomial: toTex(binomial) }),
        [
          ...rows.map((_, k) => tex`c_{${k}} = ${coefficients[k]}`),
          ...(rows.length < values.length ? ['\\ldots'] : []),
        ].join(', \\quad '),
      ),
      step(
        t('taylor-derivatives', { formula: tex`f^{(k)}${brackets(toTex(c))} = k! \cdot c_k` }),
        ...inLines(products),
      ),
    ],
    answer: [
      formula(tex`f(${x}) = ${expansion}`),
      formula(derivatives.map((value, k) => tex`${at(k)} = ${value}`).join(', \\quad ')),
    ],
    verification: [text(t('taylor-check')), formula(`${brief(expansion, 8)} = ${brief(f, 8)}`)],
    data: { coefficients: coefficients.map(plain), derivatives: derivatives.map(plain) },
  };
}

export const taylor: TaskSolver<Problem<unknown>> = {
  name: 'taylor',
  aliases: ['тейлор', 'тэйлор', 'teylor'],
  subject: 'division',
  modular: true,
  fields: ANY_FIELD,
  wording,
  examples: ['/taylor x^4-8x^3+23x^2-30x+18; 2', '/taylor x^5; x+1', '/taylor x^3+2ix+1; i'],
  suits: { several: 6 },

  read(input) {
    const exprs = input.expressions({ min: 2, point: true });
    const { f, divisor } = readBinomial(input, exprs, { oddRoots: true });
    if (!divisor.equals(divisor.monic()))
      throw new Refusal('domain', 'taylor-binomial', { variable: f.variable }, exprs[1].at);
    checkDivisionSize(f, divisor, f.degree / 2);
    if (f.degree > LIMITS.taylorDegree)
      throw new Refusal('limit', 'degree', { limit: LIMITS.taylorDegree }, exprs[0].at);
    return { f, point: linearRoot(divisor) };
  },

  solve: (problem, { t }) => expandInPowers(problem, t),

  practice(random, level) {
    const c = random.nonZero(level === 3 ? 2 : 3);
    const shifted = smallPolynomial(random, level + 2, 5);
    return `${plain(shifted.compose(shifted.linear(rational(c))))}; ${c}`;
  },

  marker: taylorMarker,
};
