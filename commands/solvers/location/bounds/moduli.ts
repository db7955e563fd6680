import * as E from '../../../../src/algebra/expressions/expression.js';
import { Q, rational } from '../../../../src/algebra/fields/rationals.js';
import {
  type ModulusBound,
  modulusBound,
  reciprocal,
  withoutZeroRoots,
} from '../../../../src/algebra/location/bounds.js';
import type { SurdPolynomial } from '../../../../src/algebra/polynomials/coefficients.js';
import { Polynomial } from '../../../../src/algebra/polynomials/polynomial.js';
import { overSurds } from '../../../../src/algebra/roots/elementary.js';
import { LIMITS } from '../../../../src/limits.js';
import { plain } from '../../../../src/notation/plain.js';
import { brief, tex } from '../../../../src/notation/tex.js';
import { Refusal, verify } from '../../../../src/refusal.js';
import { formula, step, text } from '../../../../src/solution/blocks.js';
import type { Block, Working } from '../../../../src/solution/solution.js';
import type { Context } from '../../../../src/solution/solver.js';
import { chain, definition, variableTex } from '../../steps/equations.js';
import { cauchyTex, reciprocalName, zeroRootSteps } from './steps.js';

/** Longer values are compared without being written out. */
const MAX_VALUE_DIGITS = 15;

/** At the bound, the leading term outweighs all the others together. */
function outweighing({ ceilings, bound }: ModulusBound): Block {
  const size = ceilings.length * `${bound}`.length;
  if (size > 2 * LIMITS.digits) throw new Refusal('limit', 'effort');
  const others = new Polynomial(Q, ceilings);
  const [leading, sum] = [rational(bound ** BigInt(ceilings.length)), others.evaluate(rational(bound))];
  verify(sum.lt(leading), 'the leading term outweighs the others at the bound');
  const [power, terms] = [E.power(E.integer(bound), ceilings.length), brief(others.express(E.integer(bound)), 8)];
  return formula(
    size > MAX_VALUE_DIGITS ? tex`${terms} < ${power}` : `${chain(terms, sum)} < ${chain(leading, power)}`,
  );
}

/** The ring around 0 that holds all complex roots other than 0. */
export function modulusBounds(given: SurdPolynomial, { t }: Context): Working {
  const f = overSurds(withoutZeroRoots(given));
  const hasZeroRoot = f.degree < given.degree;
  const opening = {
    problem: [formula(definition('f', given))],
    steps: zeroRootSteps(given, f, t),
    methods: ['cauchy'],
  };
  if (f.degree === 0)
    return {
      ...opening,
      answer: [text(t('bounds-no-other-roots'))],
      verification: [],
      data: { moduli: null, hasZeroRoot },
    };

  const x = variableTex(f);
  const turned = overSurds(reciprocal(f));
  const [outer, inner] = [f, turned].map(modulusBound);
  const [lower, upper] = [rational(1n, inner.bound), rational(outer.bound)];
  return {
    ...opening,
    steps: [
      ...opening.steps,
      step(t('bounds-moduli-outer'), `|${x}| < ${cauchyTex(outer)}`),
      step(
        t('bounds-moduli-inner'),
        `${reciprocalName(f)} = ${brief(turned)}`,
        `\\frac{1}{|${x}|} < ${cauchyTex(inner)}`,
        tex`|${x}| > ${lower}`,
      ),
    ],
    answer: [
      text(t('bounds-moduli', { roots: hasZeroRoot ? 'nonzero' : 'all', range: tex`${lower} < |${x}| < ${upper}` })),
    ],
    verification: [text(t('bounds-check-moduli')), outweighing(outer), outweighing(inner)],
    data: { moduli: { lower: plain(lower), upper: plain(upper) }, hasZeroRoot },
  };
}
