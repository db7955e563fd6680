import { checkDivisionSize } from '../../../../src/algebra/cost/division-size.js';
import { divideOutRoot, type HornerRow, type RootDivision } from '../../../../src/algebra/division/horner.js';
import * as E from '../../../../src/algebra/expressions/expression.js';
import { rational } from '../../../../src/algebra/fields/rationals.js';
import { linearRoot, type Polynomial } from '../../../../src/algebra/polynomials/polynomial.js';
import type { TaskSolver } from '../../../../src/checker/task-solver.js';
import { LIMITS } from '../../../../src/limits.js';
import { plain } from '../../../../src/notation/plain.js';
import { brackets, brief, factor, type Tex, tex, toTex } from '../../../../src/notation/tex.js';
import { attempt, Refusal, verify } from '../../../../src/refusal.js';
import { formula, step, text } from '../../../../src/solution/blocks.js';
import { ANY_FIELD } from '../../../../src/solution/ground.js';
import type { Step, Working } from '../../../../src/solution/solution.js';
import type { Translator } from '../../../../src/solution/solver.js';
import { inLines } from '../../steps/equations.js';
import { briefFactor, signed } from '../../steps/euclid.js';
import { hornerTable } from '../../steps/horner.js';
import { smallPolynomial } from '../../steps/practice.js';
import { ANY_COEFFICIENTS, type Unexpanded, unlessHighPower } from '../high-powers/problem.js';
import { valueOfHighPower } from '../high-powers/working.js';
import { givenPolynomials } from '../operands.js';
import { type Binomial, differenceWith, readBinomial, substitution } from '../point.js';
import { hornerMarker } from './marker.js';
import { tableOfValues } from './values.js';
import { wording } from './wording.js';

type Problem = Binomial<unknown> | Unexpanded<Binomial<unknown>> | { readonly residues: Polynomial<bigint> };

const MAX_ROWS = 12;
const MAX_SUMS = 6;
const MAX_TERMS_BEFORE_VALUE = 24;

/** How each entry of a short row comes from the one before it. */
function sumsOf<T>({ dividend: f, point, quotient, value }: HornerRow<T>): Tex[] {
  if (f.degree > MAX_SUMS) return [];
  const entries = [value, ...quotient.coefficients].map((entry) => f.field.express(entry));
  return quotient.coefficients
    .map((_, k) => {
      const added = signed(toTex(f.field.express(f.coefficient(k))));
      return tex`${factor(f.field.express(point))} \cdot ${factor(entries[k + 1])}${added} = ${entries[k]}`;
    })
    .reverse();
}

function multiplicitySteps<T>({ rows, multiplicity, rest }: RootDivision<T>, t: Translator): Step[] {
  const [{ dividend: f, point }] = rows;
  const power = E.power(differenceWith(f, point), multiplicity);
  return [
    step(
      t(rows.length > MAX_ROWS ? 'horner-repeat-long' : 'horner-repeat'),
      hornerTable(f, rows.slice(0, MAX_ROWS), 'roots'),
    ),
    step(
      t('horner-count', { count: multiplicity }),
      rest.degree === 0 ? tex`f = ${E.product(rest.express(), power)}` : `f = ${factor(power)}${briefFactor(rest)}`,
    ),
  ];
}

function divideByBinomial<T>({ f, divisor }: Binomial<T>, t: Translator): Working {
  const { field } = f;
  const point = linearRoot(divisor);
  const division = divideOutRoot(f, point);
  const { multiplicity, rest, rows } = division;
  const [row] = rows;
  const quotient = row.quotient.scale(field.div(field.one, divisor.leading));
  verify(
    divisor
      .mul(quotient)
      .add(f.with([row.value]))
      .equals(f),
    'f = gq + f(c)',
  );
  verify(multiplicity === 0 || f.linear(point).pow(multiplicity).mul(rest).equals(f), 'f = (x − c)^k · rest');

  const [x, c, value] = [E.letter(f.variable), field.express(point), field.express(row.value)];
  const binomial = differenceWith(f, point);
  const isMonic = field.equals(divisor.leading, field.one);
  const leading = field.express(divisor.leading);
  const valueAt = tex`f${brackets(toTex(c))} = ${value}`;
  const isGeneric = E.lettersOf(value).length > 0;
  const verdict = t(isGeneric ? 'horner-generic' : multiplicity === 0 ? 'horner-no-root' : 'horner-root');

  const quotientLine = text(t('div-quotient', { value: tex`q(${x}) = ${quotient}` }));
  const aboutValue = [
    text(t('div-remainder', { value: valueAt })),
    ...(multiplicity > 0 ? [text(t('horner-multiplicity', { count: multiplicity }))] : []),
  ];
  return {
    problem: [
      ...givenPolynomials([f], t, ['f']),
      text(t('horner-problem', { divisor: toTex(isMonic ? binomial : divisor), point: toTex(c) })),
    ],
    steps: [
      ...(isMonic
        ? []
        : [
            step(
              t('horner-factor-out', { binomial: toTex(binomial) }),
              tex`${divisor} = ${E.product(leading, binomial)}`,
            ),
          ]),
      step(t('horner-table', { point: toTex(c) }), hornerTable(f, [row]), ...inLines(sumsOf(row))),
      step(
        `${t('horner-read')} ${verdict}`,
        `${isMonic ? 'q' : 'q_1'} = ${brief(row.quotient)}, \\quad r = ${valueAt}`,
      ),
      ...(isMonic
        ? []
        : [
            step(
              t('horner-scale', { leading: toTex(leading) }),
              `q = \\frac{q_1}{${toTex(leading)}} = ${brief(quotient)}`,
            ),
          ]),
      ...(multiplicity > 0 ? multiplicitySteps(division, t) : []),
    ],
    // The value should not have to be looked for after pages of quotient.
    answer:
      quotient.terms().length > MAX_TERMS_BEFORE_VALUE ? [...aboutValue, quotientLine] : [quotientLine, ...aboutValue],
    verification: [formula(substitution('f', f, point, row.value))],
    data: { quotient: plain(quotient), value: plain(value), multiplicity },
  };
}

export const horner: TaskSolver<Problem> = {
  name: 'horner',
  aliases: ['горнер', 'gorner', 'synthetic', 'ruffini', 'кратность', 'multiplicity'],
  subject: 'division',
  modular: true,
  fields: ANY_FIELD,
  wording,
  examples: [
    '/horner x^4-3x^3+6x^2-10x+16; 4',
    '/horner x^5-5x^4+7x^3-2x^2+4x-8; x-2',
    '/horner 4x^3+x^2; -1-i',
    '/horner x^4-2x^3+x^2+2 mod 5',
    '/horner (2x-3)^999+x^2; 1',
  ],
  suits: { several: 5, other: 4 },
  featured: { course: 2 },

  read(input) {
    const { modulus } = input.options;
    const exprs = input.expressions({ min: modulus === undefined ? 2 : 1, max: 2, division: true, point: true });
    if (exprs.length === 1) {
      const f = input.domain(exprs, { anyModulus: true }).polynomial(exprs[0]);
      if (f.field.characteristic <= LIMITS.valuesModulus) return { residues: f as Polynomial<bigint> };
      throw new Refusal('limit', 'values-modulus', { limit: LIMITS.valuesModulus });
    }
    const expand = (): Binomial<unknown> => {
      const problem = readBinomial(input, exprs, ANY_COEFFICIENTS);
      if (problem.f.isZero) throw new Refusal('domain', 'zero-polynomial', {}, exprs[0].at);
      checkDivisionSize(problem.f, problem.divisor);
      return problem;
    };
    const divisorBeside = (standIn: E.Expr) => readBinomial(input, [standIn, exprs[1]], ANY_COEFFICIENTS).divisor;
    return unlessHighPower(exprs[0], expand, divisorBeside);
  },

  solve(problem, { t }) {
    if ('residues' in problem) return tableOfValues(problem.residues, t);
    if (!('dividend' in problem)) return divideByBinomial(problem, t);
    const working = attempt(() => valueOfHighPower(problem, t));
    if (!(working instanceof Refusal)) return working;
    if (problem.expanded === undefined) throw working;
    return divideByBinomial(problem.expanded, t);
  },

  practice(random, level) {
    const c = random.nonZero(3);
    const rest = smallPolynomial(random, level === 3 ? 2 : level + 1, 5, random.integer(1, 3));
    const binomial = rest.linear(rational(c));
    const f =
      level === 3
        ? rest.mul(binomial.pow(random.integer(2, 3)))
        : rest.mul(binomial).add(rest.with([rational(random.nonZero(9))]));
    return `${plain(f)}; ${c}`;
  },

  marker: hornerMarker,
};
