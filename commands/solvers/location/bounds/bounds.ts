import { Q } from '../../../../src/algebra/fields/rationals.js';
import * as S from '../../../../src/algebra/fields/surd.js';
import { cauchyBound, lagrangeBound } from '../../../../src/algebra/location/bounds.js';
import { type RealPolynomial, reflected } from '../../../../src/algebra/location/real-numbers.js';
import { Polynomial } from '../../../../src/algebra/polynomials/polynomial.js';
import type { TaskSolver } from '../../../../src/checker/task-solver.js';
import { plain } from '../../../../src/notation/plain.js';
import { tex } from '../../../../src/notation/tex.js';
import { formula, step } from '../../../../src/solution/blocks.js';
import { REAL_GROUNDS } from '../../../../src/solution/ground.js';
import type { Working } from '../../../../src/solution/solution.js';
import type { Context } from '../../../../src/solution/solver.js';
import { definition, variableTex } from '../../steps/equations.js';
import { methodsFrom } from '../../steps/methods.js';
import { type BoundsProblem, readBoundsProblem } from './input.js';
import { boundsMarker } from './marker.js';
import { modulusBounds } from './moduli.js';
import { signedBounds } from './signed.js';
import { cauchyStep, hornerCheck, lagrangeSteps } from './steps.js';
import { wording } from './wording.js';

const METHODS = {
  both: ['оба', 'обоими', 'двумя'],
  cauchy: ['коши', 'first', 'перв'],
  lagrange: ['лагранж', 'маклорен', 'maclaurin', 'second', 'втор'],
};

function realBounds(f: RealPolynomial, { t, method = 'both' }: Context): Working {
  const sides = [lagrangeBound(f), lagrangeBound(reflected(f))];
  const steps = [
    ...(method === 'lagrange' ? [] : [cauchyStep(f, t)]),
    ...(method === 'cauchy' ? [] : lagrangeSteps(f, sides[0], sides[1], t)),
  ];
  const wide = cauchyBound(f).bound;
  const chosen = method === 'cauchy' ? sides.map((side) => ({ ...side, bound: wide })) : sides;
  const [lower, upper] = [-chosen[1].bound, chosen[0].bound];
  if (method === 'both') steps.push(step(t(upper === wide && lower === -wide ? 'bounds-same' : 'bounds-narrower')));
  if (lower === upper) steps.push(step(t(S.isZero(f.coefficient(0)) ? 'bounds-only-zero' : 'bounds-no-roots')));
  const x = variableTex(f);
  return {
    problem: [formula(definition('f', f))],
    steps,
    answer: [formula(tex`${lower} \le ${x} \le ${upper}`)],
    verification: hornerCheck(chosen, t('bounds-check', { x })),
    data: { lower: `${lower}`, upper: `${upper}` },
    methods: methodsFrom(method, Object.keys(METHODS)),
  };
}

export const bounds: TaskSolver<BoundsProblem> = {
  name: 'bounds',
  aliases: ['bound', 'границы', 'граница'],
  subject: 'location',
  methods: METHODS,
  modular: false,
  fields: [...REAL_GROUNDS, 'C'],
  takesAnyRing: true,
  wording,
  examples: [
    '/bounds x^4-3x^3+2x^2-9x+4',
    '/bounds 2x^5+x^4-16x^2+7x-5',
    '/bounds x^3-6x+2 method cauchy',
    '/bounds x^4-3x^3-5x^2+9x+4; positive, negative',
    '/bounds 2x^3+(3-4i)x-6 over C',
  ],
  suits: { polynomial: 10 },

  read: readBoundsProblem,

  solve(problem, context) {
    if (problem.kind === 'real') return realBounds(problem.f, context);
    return problem.kind === 'moduli'
      ? modulusBounds(problem.f, context)
      : signedBounds(problem.f, problem.signs, context);
  },

  practice(random, level) {
    // The lowest coefficient is −a₀·rᵏ, so that the root in the upper bound comes out whole.
    const [degree, index, leading] = [
      level + 2,
      random.integer(1, level === 1 ? 2 : 3),
      level === 3 ? random.integer(2, 3) : 1,
    ];
    const largest = leading * random.integer(2, [9, 4, 3][index - 1]) ** index;
    const later = Array.from({ length: degree - index }, () => random.nonZero(Math.min(largest, 9)));
    const negatives = [-random.integer(1, Math.min(largest, 9)), ...later];
    negatives[random.integer(0, later.length)] = -largest;
    const earlier = Array.from({ length: index - 1 }, () => random.integer(0, 6));
    return plain(Polynomial.fromIntegers(Q, [leading, ...earlier, ...negatives].reverse()));
  },

  marker: boundsMarker,
};
