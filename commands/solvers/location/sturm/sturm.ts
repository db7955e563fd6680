import { Q, signOf } from '../../../../src/algebra/fields/rationals.js';
import { exactRoot } from '../../../../src/algebra/integers/integers.js';
import { type Interval, isolateRoots } from '../../../../src/algebra/location/isolation.js';
import {
  descartesBound,
  heightOf,
  type RealPolynomial,
  reflected,
  signAt,
} from '../../../../src/algebra/location/real-numbers.js';
import { SturmSequence } from '../../../../src/algebra/location/sturm.js';
import { Polynomial } from '../../../../src/algebra/polynomials/polynomial.js';
import type { TaskSolver } from '../../../../src/checker/task-solver.js';
import { plain } from '../../../../src/notation/plain.js';
import { brackets, type Tex, tex, toTex } from '../../../../src/notation/tex.js';
import { verify } from '../../../../src/refusal.js';
import { formula, step, text } from '../../../../src/solution/blocks.js';
import type { Block, Step, Working } from '../../../../src/solution/solution.js';
import type { Translator } from '../../../../src/solution/solver.js';
import { definition, listed, variableTex } from '../../steps/equations.js';
import { withRoots } from '../../steps/practice.js';
import { readSturmProblem, type SturmProblem } from './input.js';
import { SturmMarker } from './marker.js';
import { rootsPlot } from './plot.js';
import { countingSteps, descartesStep, endsTex, intervalTex, sequenceSteps } from './steps.js';
import { wording } from './wording.js';

const MAX_CHECKS_SHOWN = 8;
/** A longer value is shown by its sign alone. */
const MAX_VALUE_BITS = 50;

function verifySequence({ chain, divisions }: SturmSequence): void {
  const holds = divisions.every(({ scale, quotient, remainder }, k) =>
    chain[k].scale(scale).equals(quotient.mul(chain[k + 1]).add(remainder)),
  );
  verify(holds, 'each division of the Sturm sequence multiplies back');
}

/** A change of sign proves a root in each interval without Sturm's theorem. */
function signCheck(f: RealPolynomial, sturm: SturmSequence, intervals: readonly Interval[], t: Translator): Block[] {
  const [g] = sturm.members;
  const name = sturm.hasMultipleRoots ? 'g_0' : g.equals(f) ? 'f' : 'f_0';
  const lines = intervals.map(([from, to]) => {
    const ends = from.equals(to) ? [from] : [from, to];
    const signs = ends.map((end) => signAt(g, end));
    verify(
      ends.length === 1 ? signs[0] === 0 : signs[0] * signs[1] < 0,
      'the polynomial changes sign in each interval',
    );
    const written = ends.map((end, k): Tex => {
      const isShort = signs[k] !== 0 && heightOf(g.coefficients) + g.degree * heightOf([end]) <= MAX_VALUE_BITS;
      return tex`${name}${brackets(toTex(end))} ${isShort ? tex`= ${g.evaluate(end)}` : ''} ${'<=>'[signs[k] + 1]} 0`;
    });
    return formula(written.join(', \\qquad '));
  });
  if (lines.length === 0) return [text(t('sturm-check-divisions'))];
  return [text(t('sturm-check-signs')), ...(lines.length > MAX_CHECKS_SHOWN ? [] : lines)];
}

function comparisonWithDescartes(
  f: RealPolynomial,
  sturm: SturmSequence,
  intervals: readonly Interval[],
  t: Translator,
): Step {
  const positive = intervals.filter(([, to]) => signOf(to) > 0).length;
  const negative = intervals.filter(([from]) => signOf(from) < 0).length;
  const spare = [descartesBound(f) - positive, descartesBound(reflected(f)) - negative];
  verify(
    spare.every((n) => n >= 0 && (sturm.hasMultipleRoots || n % 2 === 0)),
    'the count agrees with Descartes’ rule',
  );
  return descartesStep(f, positive, negative, t);
}

function locate(
  problem: SturmProblem,
  t: Translator,
): Pick<Working, 'steps' | 'verification'> & { intervals: readonly Interval[] } {
  const { f, from, to } = problem;
  if (f.degree === 0) return { steps: [step(t('sturm-constant'))], verification: [], intervals: [] };
  const sturm = new SturmSequence(f);
  const isolation = isolateRoots(sturm, problem);
  const { intervals, count } = isolation;
  verifySequence(sturm);
  verify(intervals.length === count, 'there is an interval for each root');
  const plot = rootsPlot(f, sturm.members[0], intervals);
  const steps = [
    ...sequenceSteps(f, sturm, t),
    ...countingSteps(problem, sturm, isolation, t),
    ...(from || to ? [] : [comparisonWithDescartes(f, sturm, intervals, t)]),
    ...(plot ? [step(t('sturm-plot'), plot)] : []),
  ];
  return { steps, verification: signCheck(f, sturm, intervals, t), intervals };
}

export const sturm: TaskSolver<SturmProblem> = {
  name: 'sturm',
  aliases: ['isolate', 'штурм', 'штурма', 'локализовать'],
  subject: 'location',
  modular: false,
  fields: ['R'],
  takesAnyRing: true,
  wording,
  examples: ['/sturm x^3-5x+1', '/sturm x^4-4x^2+x+1; 0; 2', '/sturm x^5-x^4-3x^3+3x^2+2x-2'],
  suits: { several: 10, polynomial: 7 },

  read: readSturmProblem,

  solve(problem, { t }) {
    const { f, from, to } = problem;
    const { steps, verification, intervals } = locate(problem, t);
    const x = variableTex(f);
    const [left, right] = endsTex(problem);
    const range = tex`${left} ${from ? '\\le' : '<'} ${x} ${to ? '\\le' : '<'} ${right}`;
    const places = intervals.map((interval, k) =>
      interval[0].equals(interval[1])
        ? tex`${x}_{${k + 1}} = ${interval[0]}`
        : tex`${x}_{${k + 1}} \in ${intervalTex(interval)}`,
    );
    return {
      problem: [formula(definition('f', f)), ...(from || to ? [formula(range)] : [])],
      steps,
      answer: [
        text(t(from || to ? 'sturm-answer-range' : 'sturm-answer', { count: intervals.length })),
        ...(places.length > 0 ? [formula(listed(places))] : []),
      ],
      verification,
      data: { count: intervals.length, intervals: intervals.map((interval) => interval.map(plain)) },
    };
  },

  practice(random, level) {
    if (level < 3) {
      // Lifting a polynomial with whole roots a little moves each root just off its integer.
      const [a, b] = level === 1 ? random.distinct(2, -4, 4) : random.distinct(2, -3, 3);
      const roots = level === 1 ? [a, b, -a - b] : [a, b, random.integer(-3, 3)];
      return plain(withRoots(...roots).add(Polynomial.fromIntegers(Q, [random.nonZero(3)])));
    }
    // Two quadratics with irrational roots, whose product has no x³ to keep the sequence short.
    const p = random.integer(1, 2);
    const constants = [-5, -4, -3, -2, -1, 1, 2, 3].filter((q) => exactRoot(BigInt(p * p - 4 * q)) === undefined);
    const [q, r] = random.sample(constants, 2);
    return plain(Polynomial.fromIntegers(Q, [q, p, 1]).mul(Polynomial.fromIntegers(Q, [r, -p, 1])));
  },

  marker: (task) => new SturmMarker(task),
};
