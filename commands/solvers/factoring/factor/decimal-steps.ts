import { nthRoots } from '../../../../src/algebra/algebraic/nth-roots.js';
import * as E from '../../../../src/algebra/expressions/expression.js';
import type { Ground } from '../../../../src/algebra/factoring/by-hand.js';
import { cyclotomicOrders } from '../../../../src/algebra/factoring/cyclotomic.js';
import type { DecimalSplit } from '../../../../src/algebra/factoring/decimal-factors.js';
import type { Surd } from '../../../../src/algebra/fields/surd.js';
import { expressDecimals, toDecimals } from '../../../../src/algebra/numeric/decimals.js';
import { overRationals } from '../../../../src/algebra/polynomials/coefficients.js';
import type { Polynomial } from '../../../../src/algebra/polynomials/polynomial.js';
import { brief, tex } from '../../../../src/notation/tex.js';
import { step, text } from '../../../../src/solution/blocks.js';
import type { Step } from '../../../../src/solution/solution.js';
import type { Translator } from '../../../../src/solution/solver.js';
import { variableTex } from '../../steps/equations.js';

const MAX_LISTED_ROOTS = 8;
const LISTED_DIGITS = 7;

/** The roots of a cyclotomic polynomial or a short binomial, which are known exactly though not in square roots. */
function exactRoots(f: Polynomial<Surd>, t: Translator): Step | undefined {
  const overQ = overRationals(f);
  const [order] = overQ?.leading.equals(overQ.coefficient(0)) ? cyclotomicOrders(overQ) : [];
  if (order) {
    const angle = tex`\frac{2\pi k}{${order}}`;
    const roots = tex`${variableTex(f)}_{k} = \cos ${angle} + i \sin ${angle}`;
    return step(t('factor-roots-of-unity', { polynomial: brief(f), order }), roots);
  }
  if (f.terms().length > 2 || f.degree > MAX_LISTED_ROOTS) return undefined;
  const radicand = f.monic().neg().coefficient(0);
  const values = nthRoots(radicand, f.degree).roots.map(({ value }) => tex`${variableTex(f)} = ${value}`);
  const equation = tex`${E.power(E.letter(f.variable), f.degree)} = ${radicand}`;
  return step(t('factor-binomial-roots', { equation }), ...values);
}

/** How a factor that square roots do not split is split in decimals. */
export function decimalSteps({ factor: f, roots }: DecimalSplit, ground: Ground, t: Translator): Step[] {
  const listed = roots.map(
    (root, k) => tex`${variableTex(f)}_{${k + 1}} \approx ${expressDecimals(toDecimals(root, LISTED_DIGITS))}`,
  );
  const hasPairs = ground === 'R' && roots.some((root) => !root.im.isZero);
  const factors = text(t(hasPairs ? 'factor-from-roots-R' : 'factor-from-roots-C'));
  const exact = exactRoots(f, t);
  const shown = roots.length <= MAX_LISTED_ROOTS ? listed : [];
  if (!exact) return [step(t('factor-decimals', { polynomial: brief(f) }), ...shown, factors)];
  return [exact, step(t('factor-to-decimals'), ...shown, factors)];
}
