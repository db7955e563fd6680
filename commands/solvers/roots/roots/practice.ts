import { Q } from '../../../../src/algebra/fields/rationals.js';
import { gcd } from '../../../../src/algebra/integers/integers.js';
import { Polynomial } from '../../../../src/algebra/polynomials/polynomial.js';
import { plain } from '../../../../src/notation/plain.js';
import type { Random } from '../../../../src/solution/random.js';
import type { Level } from '../../../../src/solution/solver.js';

/** Coefficients, lowest power first. */
type Factor = number[];

const wholeRoots = (random: Random, count: number, bound: number): Factor[] =>
  random.distinct(count, 1 - bound, bound).map((n) => [n > 0 ? -n : 1 - n, 1]);

function fractionalRoot(random: Random): Factor {
  const [top, bottom] = [random.nonZero(5), random.integer(2, 4)];
  return gcd(BigInt(top), BigInt(bottom)) === 1n ? [top, bottom] : fractionalRoot(random);
}

/** (x − a)² − d, with roots a ± √d that are not rational. */
function conjugatePair(random: Random): Factor {
  const [a, d] = [random.integer(-3, 3), random.pick([2, 3, 5, 6, 7, -1, -2, -3, -4, -9])];
  return [a * a - d, -2 * a, 1];
}

/** Whole roots; then a fraction and a double root; then a pair of irrational or complex roots besides. */
export function practiceEquation(random: Random, level: Level): string {
  const [first, second, third] = wholeRoots(random, 3, level === 1 ? 6 : 4);
  const factors = {
    1: () => [first, second, third],
    2: () => [first, first, second, fractionalRoot(random)],
    3: () => [first, fractionalRoot(random), conjugatePair(random)],
  }[level]();
  return `${plain(factors.map((factor) => Polynomial.fromIntegers(Q, factor)).reduce((f, g) => f.mul(g)))} = 0`;
}
