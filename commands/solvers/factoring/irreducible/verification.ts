import { digitsIn } from '../../../../src/algebra/cost/expression-size.js';
import { factorByHand, type Ground } from '../../../../src/algebra/factoring/by-hand.js';
import { needsDecimals } from '../../../../src/algebra/factoring/decimal-factors.js';
import type { Poly } from '../../../../src/algebra/factoring/moves.js';
import { overRationals } from '../../../../src/algebra/polynomials/coefficients.js';
import type { Block } from '../../../../src/solution/solution.js';
import { multiplyingBack } from '../verification.js';

const MAX_FACTORED_DEGREE = 4;
const MAX_FACTORED_DIGITS = 12;

/** The factors that a theorem promises over R or C, where they are exact and short. */
export function confirmReducible(f: Poly, ground: Ground): Block[] {
  if (f.degree > MAX_FACTORED_DEGREE || !overRationals(f) || digitsIn(f.express()) > MAX_FACTORED_DIGITS) return [];
  const { factors, found } = factorByHand(f, ground);
  const isShort = factors.every(
    ({ factor }) => !needsDecimals(factor, ground) && digitsIn(factor.express()) <= MAX_FACTORED_DIGITS,
  );
  return isShort ? multiplyingBack(f, found) : [];
}
