import { rational } from '../../../../src/algebra/fields/rationals.js';
import * as S from '../../../../src/algebra/fields/surd.js';
import type { ClosedForm } from '../../../../src/algebra/roots/closed-form.js';
import type { Cardano, Trigonometric } from '../../../../src/algebra/roots/derivation.js';
import { type Tex, tex, toTex } from '../../../../src/notation/tex.js';
import { step, text } from '../../../../src/solution/blocks.js';
import type { Step } from '../../../../src/solution/solution.js';
import { chain } from '../../steps/equations.js';
import { baseTex, equationOf } from './elementary-steps.js';
import { type Listing, unknownOf } from './listing.js';

function discriminantStep(cubic: Cardano | Trigonometric, { t }: Listing): Step {
  const { f, p, q, discriminant } = cubic;
  const sign = f.coefficients.every(S.isReal) ? ['negative', 'zero', 'positive'][S.sign(discriminant) + 1] : undefined;
  return step(
    t('roots-cubic', { equation: equationOf(cubic), p: toTex(p), q: toTex(q) }),
    tex`Q = \left(\frac{p}{3}\right)^3 + \left(\frac{q}{2}\right)^2 = ${baseTex(S.div(p, rational(3)))}^3 + ${baseTex(S.div(q, rational(2)))}^2 = ${discriminant}`,
    ...(sign ? [text(t(`roots-cubic-${sign}`))] : []),
  );
}

export function cardanoSteps(cubic: Cardano, listing: Listing): Step[] {
  const { t } = listing;
  const { p, cubes, alpha, beta, values } = cubic;
  const radical = (letter: Tex, sign: Tex, cube: ClosedForm, value: ClosedForm): Tex => {
    const general = tex`${letter} = \sqrt[3]{-\frac{q}{2} ${sign} \sqrt{Q}}`;
    const isExtracted = value.surd !== undefined || (cube.surd !== undefined && S.isRational(cube.surd));
    return chain(general, ...(isExtracted ? [tex`\sqrt[3]{${cube}}`] : []), toTex(value));
  };
  const extracted = alpha.surd && !S.isRational(alpha.surd) ? alpha.surd : undefined;
  const product = S.div(p, rational(-3));
  const half = '-\\frac{\\alpha + \\beta}{2}';
  const rotation = '\\frac{\\alpha - \\beta}{2}\\, i\\sqrt{3}';
  const formulas = ['\\alpha + \\beta', `${half} + ${rotation}`, `${half} - ${rotation}`];
  const worked = (value: ClosedForm): Tex => (value.surd || !listing.isBrief ? tex` = ${value}` : '');
  const lines = values.flatMap((value, k) =>
    listing.keeps(value, cubic) ? [tex`${listing.nameOf(value, cubic)} = ${formulas[k]}${worked(value)}`] : [],
  );
  return [
    discriminantStep(cubic, listing),
    step(
      t('roots-cardano', { unknown: unknownOf(cubic), product: toTex(product) }),
      radical('\\alpha', '+', cubes[0], alpha),
      ...(extracted ? [text(t('roots-cardano-extracted', { cube: tex`${baseTex(extracted)}^3 = ${cubes[0]}` }))] : []),
      extracted || !cubic.f.coefficients.every(S.isReal)
        ? tex`\beta = -\frac{p}{3\alpha} = ${beta}`
        : radical('\\beta', '-', cubes[1], beta),
    ),
    step(t('roots-cardano-roots'), ...(lines.length > 0 ? lines : listing.list(cubic))),
  ];
}

export function trigonometricSteps(cubic: Trigonometric, listing: Listing): Step[] {
  const { t } = listing;
  const { radius, cosine, angle, formulas, roots } = cubic;
  return [
    discriminantStep(cubic, listing),
    step(
      t('roots-trig'),
      tex`r = \sqrt{-\frac{p}{3}} = ${radius}`,
      tex`\cos\varphi = -\frac{q}{2r^3} = ${cosine}, \quad \varphi = ${angle}`,
    ),
    step(
      t('roots-trig-roots', { formula: tex`${unknownOf(cubic)} = 2r\cos\frac{\varphi + 2\pi k}{3}` }),
      ...roots.map(({ value }, k) => chain(listing.nameOf(value, cubic), toTex(formulas[k]), toTex(value))),
    ),
  ];
}
