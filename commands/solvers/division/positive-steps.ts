import { abs } from '../../../src/algebra/integers/integers.js';
import { toTex } from '../../../src/notation/tex.js';
import { step } from '../../../src/solution/blocks.js';
import type { Step } from '../../../src/solution/solution.js';
import type { Translator } from '../../../src/solution/solver.js';
import { applied } from '../steps/euclid.js';

/** The step that leaves only positive numbers, if there are others. */
export function positiveSteps(integers: readonly bigint[], name: 'gcd' | 'lcm', t: Translator): Step[] {
  if (integers.every((n) => n > 0n)) return [];
  const positive = integers.filter((n) => n !== 0n).map((n) => toTex(abs(n)));
  const reasons = [
    ...(integers.some((n) => n < 0n) ? [t('gcd-signs')] : []),
    ...(integers.includes(0n) ? [t('gcd-zero-integer')] : []),
  ];
  const rest = positive.length === 1 ? positive[0] : applied(name, positive, t);
  return [step(reasons.join(' '), `${applied(name, integers.map(toTex), t)} = ${rest}`)];
}
