import { gcd } from '../../../../src/algebra/integers/integers.js';
import type { Random } from '../../../../src/solution/random.js';
import type { Level } from '../../../../src/solution/solver.js';

/** Two numbers with no common divisor. */
function coprimes(random: Random, least: number, most: number): number[] {
  const [a, b] = random.distinct(2, least, most);
  return gcd(BigInt(a), BigInt(b)) === 1n ? [a, b] : coprimes(random, least, most);
}

/** Coprime coefficients; then a common divisor and either sign; then two to four natural solutions. */
export function practice(random: Random, level: Level): string {
  if (level === 3) {
    const [a, b] = coprimes(random, 3, 11);
    const c = a * random.integer(1, b) + b * random.integer(1, a) + a * b * random.integer(1, a * b > 40 ? 1 : 3);
    return `${a}x + ${b}y = ${c} over N`;
  }
  const [a, b] = level === 1 ? coprimes(random, 2, 13) : coprimes(random, 5, 23);
  const [divisor, sign] = level === 1 ? [1, '+'] : [random.integer(2, 6), random.pick(['+', '-'])];
  return `${a * divisor}x ${sign} ${b * divisor}y = ${random.integer(level, 9) * divisor}`;
}
