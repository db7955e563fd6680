import { digitsIn } from '../../../src/algebra/cost/expression-size.js';
import {
  collect,
  expressFactorization,
  multiplyOut,
  type Power,
} from '../../../src/algebra/factoring/factorization.js';
import { factorize } from '../../../src/algebra/factoring/factorize.js';
import { radicalsOf } from '../../../src/algebra/fields/surd.js';
import { isOverResidues, isOverSurds } from '../../../src/algebra/polynomials/coefficients.js';
import type { Polynomial } from '../../../src/algebra/polynomials/polynomial.js';
import { factorInteger, productOfPowers } from '../../../src/algebra/primes/factoring.js';
import { brief, toTex } from '../../../src/notation/tex.js';
import { step } from '../../../src/solution/blocks.js';
import type { Step } from '../../../src/solution/solution.js';
import type { Translator } from '../../../src/solution/solver.js';
import { chain } from '../steps/equations.js';
import { applied } from '../steps/euclid.js';
import { primePowersTex } from '../steps/prime-powers.js';
import { namesFor, type Operands } from './operands.js';

type Goal = 'gcd' | 'lcm';

export const FACTORING_STEMS = ['factor', 'canonical', 'prime', 'разлож', 'канонич', 'множител'];

/** Beyond these, factoring is so much harder than Euclid's algorithm that it is not offered. */
const MAX_DEGREE = 60;
const MAX_DIGITS_WITH_RADICALS = 60;
const MAX_INTEGER = 10n ** 24n;

function isEasyToFactor(f: Polynomial<unknown>): boolean {
  if (f.degree <= 0 || f.degree > MAX_DEGREE) return false;
  if (f.field.characteristic > 0n || f.rationalCoefficients()) return isOverSurds(f) || isOverResidues(f);
  return digitsIn(f.express()) <= MAX_DIGITS_WITH_RADICALS && isOverSurds(f);
}

export const suitsFactoring = (operands: Operands): boolean =>
  'integers' in operands
    ? operands.integers.every((n) => n !== 0n && n < MAX_INTEGER && -n < MAX_INTEGER)
    : operands.polynomials.every(isEasyToFactor);

const extreme = (goal: Goal, exponents: readonly number[]): number =>
  (goal === 'gcd' ? Math.min : Math.max)(...exponents);

/** The gcd or lcm of positive integers from their prime factorizations. */
export function integersByFactors(
  goal: Goal,
  integers: readonly bigint[],
  t: Translator,
): { value: bigint; steps: Step[] } {
  const factorizations = integers.map((n) => factorInteger(n));
  const powers = [...new Set(factorizations.flat().map(({ prime }) => prime))]
    .map((prime) => ({
      prime,
      exponent: extreme(
        goal,
        factorizations.map((factors) => factors.find((power) => power.prime === prime)?.exponent ?? 0),
      ),
    }))
    .filter(({ exponent }) => exponent > 0);
  const value = productOfPowers(powers);
  return {
    value,
    steps: [
      step(t('canonical-integers'), ...integers.map((n, k) => `${n} = ${primePowersTex(factorizations[k])}`)),
      step(
        t(powers.length === 0 && goal === 'gcd' ? 'canonical-coprime' : `canonical-${goal}`),
        chain(applied(goal, integers.map(toTex), t), primePowersTex(powers), String(value)),
      ),
    ],
  };
}

/** The monic gcd or lcm from factorizations over the field of all the coefficients. */
export function polynomialsByFactors<T>(
  goal: Goal,
  polynomials: readonly Polynomial<T>[],
  t: Translator,
): { value: Polynomial<T>; steps: Step[] } {
  const [like] = polynomials;
  const names = namesFor(polynomials);
  const radicals = radicalsOf(polynomials.flatMap((f: Polynomial<unknown>) => (isOverSurds(f) ? f.coefficients : [])));
  const factorizations = polynomials.map((f) => factorize(f, radicals));
  const multiplicityIn = (powers: readonly Power<T>[], factor: Polynomial<T>): number =>
    powers.find((power) => power.factor.equals(factor))?.multiplicity ?? 0;
  const factors = collect(factorizations.flatMap((factorization) => factorization.factors))
    .map(({ factor }) => ({
      factor,
      multiplicity: extreme(
        goal,
        factorizations.map((each) => multiplicityIn(each.factors, factor)),
      ),
    }))
    .filter(({ multiplicity }) => multiplicity > 0);
  const chosen = { constant: like.field.one, factors };
  const value = multiplyOut(chosen, like);
  return {
    value,
    steps: [
      step(
        t('canonical-polynomials'),
        ...factorizations.map((each, k) => `${names[k]} = ${toTex(expressFactorization(each, like))}`),
      ),
      step(
        t(factors.length === 0 ? 'canonical-coprime' : `canonical-${goal}`),
        chain(applied(goal, names, t), toTex(expressFactorization(chosen, like)), brief(value)),
      ),
    ],
  };
}
