import type Fraction from 'fraction.js';
import { numeratorOf } from '../fields/rationals.js';
import { exactRoot } from '../integers/integers.js';
import type { Polynomial } from '../polynomials/polynomial.js';
import { fewDivisors } from './rational-roots.js';

/** One guess at f = (mx² + ax + b)(nx² + cx + d). The terms in x³ and x² give the sum and product of na and mc. */
export interface QuarticTrial {
  readonly m: bigint;
  readonly n: bigint;
  readonly b: bigint;
  readonly d: bigint;
  /** Whole solutions of those two equations, with the coefficient of x that they make. */
  readonly middle?: { readonly a: bigint; readonly c: bigint; readonly linear: bigint };
  readonly fits: boolean;
}

const MAX_GUESSES = 16;

function trialsOf(whole: readonly bigint[], m: bigint, b: bigint): QuarticTrial[] {
  const [n, d] = [whole[4] / m, whole[0] / b];
  const root = exactRoot(whole[3] ** 2n - 4n * whole[4] * (whole[2] - m * d - n * b));
  const trials = (root === undefined ? [] : [...new Set([root, -root])])
    .map((signed) => [(whole[3] + signed) / 2n, (whole[3] - signed) / 2n])
    .filter(([na, mc]) => na % n === 0n && mc % m === 0n)
    .map(([na, mc]) => ({ a: na / n, c: mc / m, linear: (na / n) * d + (mc / m) * b }))
    .map((middle) => ({ m, n, b, d, middle, fits: middle.linear === whole[1] }));
  return trials.length > 0 ? trials : [{ m, n, b, d, fits: false }];
}

/**
 * Undetermined coefficients for a quartic with coprime whole coefficients: the guesses up to the first that fits.
 * If none does, it is no product of two quadratics. Undefined where there are too many guesses to write out.
 */
export function quarticTrials(f: Polynomial<Fraction>): QuarticTrial[] | undefined {
  const whole = f.coefficients.map(numeratorOf);
  const [leadings, constants] = [whole[4], whole[0]].map((c) => fewDivisors(c, 2 * MAX_GUESSES));
  if (!leadings || !constants) return undefined;
  // Swapping the two factors changes nothing, so m ≥ n, and b ≥ d where m = n.
  const guesses = leadings.flatMap((m) =>
    constants
      .flatMap((b) => [b, -b])
      .filter((b) => m * m > whole[4] || (m * m === whole[4] && b >= whole[0] / b))
      .map((b) => trialsOf(whole, m, b)),
  );
  const found = guesses.findIndex((trials) => trials.some(({ fits }) => fits));
  if (found < 0) return guesses.length <= MAX_GUESSES ? guesses.flat() : undefined;
  const fitting = guesses[found].filter(({ fits }) => fits).slice(0, 1);
  return [...(found < MAX_GUESSES ? guesses.slice(0, found).flat() : []), ...fitting];
}
