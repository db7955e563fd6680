import * as E from '../../../../src/algebra/expressions/expression.js';
import { plain } from '../../../../src/notation/plain.js';
import type { Random } from '../../../../src/solution/random.js';
import type { Level } from '../../../../src/solution/solver.js';
import { withRoots } from '../../steps/practice.js';

/** A quadratic; then a fraction with a double root; then a fraction against a line, to be brought to one side. */
export function practiceInequality(random: Random, level: Level): string {
  const relation = random.pick(['<', '<=', '>', '>=']);
  const [a, b, c] = random.distinct(3, -6, 6);
  if (level === 1) return `${plain(withRoots(a, b))} ${relation} 0`;
  const [first, second, third] = [a, b, c].map((root) => withRoots(root).express());
  if (level === 2) return `${plain(E.quotient(E.product(E.power(first, 2), second), third))} ${relation} 0`;
  // (x − a)(x − b)/(x − c) is a line plus a number over x − c.
  const { quotient, remainder } = withRoots(a, b).divide(withRoots(c));
  const isSmall = remainder.leading.n <= 20n;
  return isSmall
    ? `${plain(E.quotient(remainder.neg().express(), third))} ${relation} ${plain(quotient)}`
    : practiceInequality(random, level);
}
