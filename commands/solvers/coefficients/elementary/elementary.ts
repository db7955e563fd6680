import * as E from '../../../../src/algebra/expressions/expression.js';
import { ParameterField } from '../../../../src/algebra/fields/parameters.js';
import { Q, rational } from '../../../../src/algebra/fields/rationals.js';
import { Multinomial } from '../../../../src/algebra/multinomials/multinomial.js';
import {
  elementaryPolynomial,
  indexedNames,
  reduceSymmetric,
  type SymmetricStage,
} from '../../../../src/algebra/vieta/symmetric.js';
import type { TaskSolver } from '../../../../src/checker/task-solver.js';
import { plain } from '../../../../src/notation/plain.js';
import { brief, type Tex, toTex } from '../../../../src/notation/tex.js';
import { formula, step, table, text } from '../../../../src/solution/blocks.js';
import { ANY_FIELD } from '../../../../src/solution/ground.js';
import type { Random } from '../../../../src/solution/random.js';
import type { Step } from '../../../../src/solution/solution.js';
import type { Level, Translator } from '../../../../src/solution/solver.js';
import { chain } from '../../steps/equations.js';
import { moduloNote } from '../../steps/modulo.js';
import { checkAtPoint, sigma } from '../symmetric-steps.js';
import { withValues } from '../written.js';
import { elementaryMarker } from './marker.js';
import { type Problem, readProblem, withPowersRestored } from './problem.js';
import { wording } from './wording.js';

/** With more subtractions, only their highest terms are listed. */
const MAX_STAGES = 8;
const MAX_ROWS = 30;
const MAX_TERMS = 20;
const MAX_SIGMA_TERMS = 6;

/** `name` is what is being rewritten, and its remainders get indices. */
function subtractionSteps<T>(
  f: Multinomial<T>,
  stages: readonly SymmetricStage<T>[],
  name: Tex,
  t: Translator,
): Step[] {
  if (stages.length > MAX_STAGES) {
    const rows = stages.slice(0, MAX_ROWS).map(({ highest, product }) => [toTex(highest), toTex(product)]);
    const more = stages.length > MAX_ROWS ? [text(t('elementary-and-so-on'))] : [];
    return [step(t('elementary-table', { name }), table(rows), ...more)];
  }
  const nameAt = (k: number): Tex => (k === 0 ? name : `${name}_{${k}}`);
  return stages.map(({ highest, product, rest }, k) => {
    const before = stages[k - 1]?.rest ?? f;
    const values = { name: nameAt(k), highest: toTex(highest), product: toTex(product) };
    if (highest.isConstant) return step(t('elementary-constant', values));
    const left = `${nameAt(k)} ${toTex(E.sum(E.ONE, E.negate(product.express()))).slice(2)}`;
    return step(
      t(k === 0 ? 'elementary-stage' : 'elementary-next-stage', values),
      chain(product, brief(before.sub(rest), MAX_TERMS)),
      chain(...(rest.isZero ? [] : [nameAt(k + 1)]), left, brief(rest, MAX_TERMS)),
    );
  });
}

/** Sums of like terms, such as x₁²x₂ + x₁x₂², with small coefficients. */
function exercise(random: Random, level: Level): string {
  const zero = Multinomial.zero(Q, indexedNames('x', level === 1 ? 2 : 3));
  const shapes = ['20 11 21 30 10', '200 210 111 110', '300 220 310 211'][level - 1]
    .split(' ')
    .map((exponents) => [...exponents].map(Number));
  const orders = (exponents: number[]): number[][] =>
    exponents.length === 0
      ? [[]]
      : [...new Set(exponents)].flatMap((first) =>
          orders(exponents.toSpliced(exponents.indexOf(first), 1)).map((rest) => [first, ...rest]),
        );
  const chosen = random.sample(shapes, 2);
  if (chosen.every((shape) => Math.max(...shape) === 1)) return exercise(random, level);
  const parts = chosen.map((shape, k) => {
    const like = zero.with(orders(shape).map((exponents) => ({ exponents, coefficient: rational(1) })));
    return E.product(E.integer(k === 0 ? random.integer(1, 3) : random.nonZero(4)), like.express());
  });
  return plain(E.sum(...parts));
}

export const elementary: TaskSolver<Problem> = {
  name: 'elementary',
  aliases: ['элементарные'],
  subject: 'coefficients',
  modular: true,
  fields: ANY_FIELD,
  wording,
  examples: ['/elementary x1^3+x2^3+x3^3', '/elementary (x+y)(y+z)(z+x)', '/elementary (x1-x2)^2(x1-x3)^2(x2-x3)^2'],
  suits: { polynomial: 3, fraction: 7 },

  read: readProblem,

  solve({ typed, fraction }, { t }) {
    const { numerator, denominator } = fraction;
    const { field, letters } = numerator;
    const sigmas = indexedNames('sigma', letters.length);
    const sides = denominator.isConstant
      ? [{ name: 'f', p: numerator }]
      : [
          { name: 'P', p: numerator },
          { name: 'Q', p: denominator },
        ];
    const reduced = sides.map(({ name, p }) => ({ name, p, ...reduceSymmetric(p, sigmas) }));
    const inSigmas = new ParameterField(field, sigmas);
    const value = inSigmas.express({
      numerator: reduced[0].result,
      denominator: reduced[1]?.result ?? inSigmas.one.numerator,
    });

    const definitions = letters.map((_, k) =>
      chain(sigma(k + 1), brief(elementaryPolynomial(numerator, k + 1), MAX_SIGMA_TERMS)),
    );
    const expansions = sides.map(({ name, p }) => chain(name, brief(p, 2 * MAX_TERMS)));
    const isExpanded = sides.length === 1 && toTex(typed) === toTex(numerator);
    const steps = [
      step(t('elementary-definitions'), ...definitions),
      ...(isExpanded
        ? []
        : [step(t(sides.length > 1 ? 'elementary-one-fraction' : 'elementary-expand'), ...expansions)]),
      ...reduced.flatMap(({ name, p, stages, result }) => [
        ...subtractionSteps(p, stages, name, t),
        ...(stages.length > 1
          ? [step(t('elementary-collect', { name }), chain(name, brief(result, 2 * MAX_TERMS)))]
          : []),
      ]),
    ];
    const names = new Map(sigmas.map((name, k) => [name, E.letter(`s${k + 1}`)]));
    return {
      problem: [text(t('elementary-problem')), formula(`f = ${toTex(typed)}`), ...moduloNote(field, t)],
      steps,
      answer: [formula(`f = ${toTex(value)}`)],
      verification: reduced.flatMap(({ name, p, result }) => checkAtPoint(p, result, name, t)),
      data: { value: plain(withValues(value, names)) },
    };
  },

  practice: exercise,

  marker: elementaryMarker,
  terms([typed]) {
    const given = withPowersRestored(typed);
    return { args: [given], letters: ['s', 'e'].flatMap((stem) => indexedNames(stem, E.lettersOf(given).length)) };
  },
};
