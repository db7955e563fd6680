import { checkDivisionSize } from '../../../../src/algebra/cost/division-size.js';
import { boundedBezout } from '../../../../src/algebra/division/bezout.js';
import type { Polynomial } from '../../../../src/algebra/polynomials/polynomial.js';
import type { TaskSolver } from '../../../../src/checker/task-solver.js';
import { plain } from '../../../../src/notation/plain.js';
import { Refusal } from '../../../../src/refusal.js';
import { formula, text } from '../../../../src/solution/blocks.js';
import { ANY_FIELD } from '../../../../src/solution/ground.js';
import type { Working } from '../../../../src/solution/solution.js';
import type { Context } from '../../../../src/solution/solver.js';
import { definition } from '../../steps/equations.js';
import { applied } from '../../steps/euclid.js';
import { methodsFrom } from '../../steps/methods.js';
import { pairWithGcd, smallPolynomial } from '../../steps/practice.js';
import { combinationCheck } from '../combination-check.js';
import { givenPolynomials, type Operands, readOperands } from '../operands.js';
import { byCoefficients, suitsCoefficients, suitsValues } from './coefficients.js';
import { byEuclid } from './euclid.js';
import { bezoutOfIntegers } from './integers.js';
import { bezoutMarker } from './marker.js';
import { wording } from './wording.js';

function bezoutOfPolynomials<T>(polynomials: readonly Polynomial<T>[], context: Context): Working {
  const { t, method } = context;
  const [f, g, asked] = polynomials;
  const identity = boundedBezout(f, g);
  if (identity === undefined) throw new Refusal('limit', 'euclid-volume');
  const h = asked ?? identity.gcd;
  for (const divisor of [identity.gcd, g]) if (!divisor.isZero) checkDivisionSize(h, divisor);
  if (!h.mod(identity.gcd).isZero) throw new Refusal('domain', 'bezout-not-multiple', { gcd: plain(identity.gcd) });

  const methods = methodsFrom(method, [
    'euclid',
    ...(suitsCoefficients(f, g, h) ? ['coefficients'] : []),
    ...(suitsValues(f, g, h, identity.gcd) ? ['values'] : []),
  ]);
  const { u, v, steps } =
    methods[0] === 'euclid' ? byEuclid(f, g, h, identity, t) : byCoefficients(f, g, h, t, methods[0] === 'values');
  const right = asked ? 'h' : applied('gcd', ['f', 'g'], t);
  const working = {
    problem: [...givenPolynomials(polynomials, t, ['f', 'g', 'h']), text(t('bezout-problem', { right }))],
    steps,
    answer: [formula(definition('u', u)), formula(definition('v', v))],
    verification: combinationCheck(f, g, { u, v }, h),
    data: { u: plain(u), v: plain(v) },
  };
  return { ...working, methods };
}

export const bezout: TaskSolver<Operands> = {
  name: 'bezout',
  aliases: ['безу', 'xgcd', 'egcd'],
  subject: 'division',
  modular: true,
  fields: ANY_FIELD,
  methods: {
    euclid: ['евклид', 'эвклид', 'table', 'табли'],
    coefficients: ['undetermined', 'неопределен', 'коэффициент'],
    values: ['value', 'particular', 'substitut', 'частн', 'значени', 'подстановк'],
  },
  wording,
  examples: ['/bezout x^4-3; x^3+2x^2+x+1', '/bezout x^2+2; x^3+x-1; x-2 method coefficients', '/bezout 84; 36; 24'],
  suits: { integers: 6, several: 4 },

  read(input) {
    const operands = readOperands(input, 3);
    const zeros =
      'integers' in operands ? operands.integers.map((n) => n === 0n) : operands.polynomials.map((f) => f.isZero);
    if (zeros[0] && zeros[1]) throw new Refusal('domain', 'gcd-of-zeros');
    return operands;
  },

  solve(operands, context) {
    if ('polynomials' in operands) return bezoutOfPolynomials(operands.polynomials, context);
    if ((context.method ?? 'euclid') !== 'euclid') throw new Refusal('domain', 'method-for-polynomials');
    return bezoutOfIntegers(operands.integers, context.t);
  },

  practice(random, level) {
    const common = smallPolynomial(random, level === 2 ? 0 : 1, 4);
    return pairWithGcd(random, common, level === 1 ? 2 : 3)
      .map(plain)
      .join('; ');
  },

  marker: bezoutMarker,
};
