import type Fraction from 'fraction.js';
import { rational } from '../../../../src/algebra/fields/rationals.js';
import * as S from '../../../../src/algebra/fields/surd.js';
import { cauchyBound, lagrangeBound, reciprocal, withoutZeroRoots } from '../../../../src/algebra/location/bounds.js';
import { type RealPolynomial, reflected } from '../../../../src/algebra/location/real-numbers.js';
import { plain } from '../../../../src/notation/plain.js';
import { brief, type Tex, tex } from '../../../../src/notation/tex.js';
import { formula, step, text } from '../../../../src/solution/blocks.js';
import type { Step, Working } from '../../../../src/solution/solution.js';
import type { Context } from '../../../../src/solution/solver.js';
import { definition, variableTex } from '../../steps/equations.js';
import { methodsFrom } from '../../steps/methods.js';
import type { Sign } from './input.js';
import { cauchyTex, hornerCheck, lagrangeBlocks, reciprocalName, zeroRootSteps } from './steps.js';

interface Bounded {
  readonly steps: readonly Step[];
  /** Each polynomial that was used, with the bound of its positive roots. */
  readonly sides: readonly { readonly polynomial: RealPolynomial; readonly bound: bigint }[];
  /** None where the signs of the coefficients show that there is no such root. */
  readonly range?: readonly Fraction[];
}

/** For f(0) ≠ 0: the far end comes from f(±x), and the near one from xⁿf(±1/x). */
function boundRoots(f: RealPolynomial, sign: Sign, { t, method }: Context): Bounded {
  const x = variableTex(f);
  const [minus, turned, unit] = sign === 'positive' ? ['', f, 1n] : ['-', reflected(f), -1n];
  const [far, near] = [turned, reciprocal(turned)].map((given) => {
    const found = lagrangeBound(given);
    const cauchy = method === 'cauchy' && found.negative ? cauchyBound(given) : undefined;
    return {
      polynomial: found.polynomial,
      bound: (cauchy ?? found).bound,
      blocks: (name: Tex) => [
        formula(`${S.sign(given.leading) < 0 ? '-' : ''}${name} = ${brief(found.polynomial)}`),
        ...(cauchy ? [formula(cauchyTex(cauchy))] : lagrangeBlocks(found, t)),
      ],
    };
  });
  const opening = step(t(`bounds-${sign}-far`, { x }), ...far.blocks(`f(${minus}${x})`));
  if (far.bound === 0n) return { steps: [opening], sides: [far] };

  const [outer, inner] = [rational(unit * far.bound), rational(unit, near.bound)];
  const [within, beyond] = sign === 'positive' ? '<>' : '><';
  const result = tex`${x} ${within} ${outer}`;
  const farResult = minus ? text(t('bounds-hence', { from: `-${x} < ${far.bound}`, to: result })) : formula(result);
  const nearResult = t('bounds-hence', { from: `${minus}1/${x} < ${near.bound}`, to: tex`${x} ${beyond} ${inner}` });
  return {
    steps: [
      step(opening.text, ...opening.blocks, farResult),
      step(t(`bounds-${sign}-near`, { x }), ...near.blocks(reciprocalName(f, minus)), text(nearResult)),
    ],
    sides: [far, near],
    range: minus ? [outer, inner] : [inner, outer],
  };
}

/** Bounds on both sides for the positive roots, the negative ones, or each. */
export function signedBounds(given: RealPolynomial, signs: readonly Sign[], context: Context): Working {
  const { t, method } = context;
  const f = withoutZeroRoots(given);
  const found = signs.map((sign): Bounded => (f.degree > 0 ? boundRoots(f, sign, context) : { steps: [], sides: [] }));
  const sides = found.flatMap((own) => own.sides);
  const rule =
    method === 'cauchy'
      ? t('bounds-rule-cauchy', { bound: '1 + A/|a_0|' })
      : t('bounds-lagrange', { bound: tex`1 + \sqrt[k]{B/a_0}` });
  return {
    problem: [formula(definition('f', given))],
    steps: [
      ...zeroRootSteps(given, f, t),
      ...(f.degree > 0 ? [step(rule)] : []),
      ...found.flatMap(({ steps }) => steps),
    ],
    answer: found.map(({ range }, k) =>
      text(
        range
          ? t(`bounds-${signs[k]}`, { range: tex`${range[0]} < ${variableTex(f)} < ${range[1]}` })
          : t(`bounds-${signs[k]}-none`),
      ),
    ),
    verification: sides.length > 0 ? hornerCheck(sides, t('bounds-check-signed')) : [],
    data: Object.fromEntries(
      found.map(({ range }, k) => [signs[k], range ? { lower: plain(range[0]), upper: plain(range[1]) } : null]),
    ),
    methods: methodsFrom(method, ['lagrange', 'cauchy']),
  };
}
