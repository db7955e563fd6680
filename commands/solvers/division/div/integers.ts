import { digitDivision } from '../../../../src/algebra/division/long-division.js';
import { abs, divideIntegers } from '../../../../src/algebra/integers/integers.js';
import { factor, tex } from '../../../../src/notation/tex.js';
import { verify } from '../../../../src/refusal.js';
import { formula, step, text } from '../../../../src/solution/blocks.js';
import type { Step, Working } from '../../../../src/solution/solution.js';
import type { Translator } from '../../../../src/solution/solver.js';
import { digitDivisionBlock } from './digit-columns.js';

/** Past this the columns no longer fit a page. */
const MAX_DIGITS_IN_COLUMNS = 40;

function naturalStep(a: bigint, b: bigint, hasSigns: boolean, t: Translator): Step {
  const [quotient, remainder] = [a / b, a % b];
  const result = tex`${a} = ${b} \cdot ${quotient} + ${remainder}`;
  if (a < b) return step(t('div-integers-small', { a: String(a), b: String(b) }), result);
  if (`${a}${b}`.length > MAX_DIGITS_IN_COLUMNS) return step(t('div-integers-long'), result);
  const block = digitDivisionBlock(a, b, digitDivision(a, b).stages, t.language);
  return step(t(hasSigns ? 'div-integers-absolute' : 'div-integers-columns'), block, result);
}

export function divideWholeNumbers(a: bigint, b: bigint, t: Translator): Working {
  const { quotient, remainder } = divideIntegers(a, b);
  verify(b * quotient + remainder === a && remainder >= 0n && remainder < abs(b), 'a = bq + r with 0 ≤ r < |b|');
  const size = abs(b);
  const steps = [naturalStep(abs(a), size, a < 0n || b < 0n, t)];
  if (a < 0n) {
    const negated = tex`${a} = ${size} \cdot ${factor(a / size)}`;
    const shifted = tex`${negated} - ${-a % size} = ${size} \cdot ${factor(a / size - 1n)} + ${remainder}`;
    steps.push(
      remainder === 0n
        ? step(t('div-integers-negate'), negated)
        : step(t('div-integers-borrow', { b: String(size) }), shifted),
    );
  }
  const identity = tex`${factor(b)} \cdot ${factor(quotient)} + ${remainder}`;
  if (b < 0n) steps.push(step(t('div-integers-negative-divisor'), tex`${a} = ${identity}`));
  return {
    problem: [text(t('div-integers-problem', { a: String(a), b: String(b) }))],
    steps,
    answer: [
      text(t('div-quotient', { value: tex`q = ${quotient}` })),
      text(t('div-remainder', { value: tex`r = ${remainder}` })),
    ],
    verification: [formula(tex`${identity} = ${a}, \qquad 0 \le ${remainder} < ${size}`)],
    data: { quotient: String(quotient), remainder: String(remainder) },
  };
}
