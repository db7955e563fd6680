import type { DigitStage } from '../../../../src/algebra/division/long-division.js';
import type { DivisionRow, Language, LongDivisionBlock } from '../../../../src/solution/solution.js';
import { layoutFor } from '../../steps/long-division.js';

/** The school division of natural numbers, with at least one stage. */
export function digitDivisionBlock(
  a: bigint,
  b: bigint,
  stages: readonly DigitStage[],
  language: Language,
): LongDivisionBlock {
  const length = String(a).length;
  const endingAt = (place: number, digits: bigint | string): DivisionRow => ({
    column: place - String(digits).length,
    terms: [...String(digits)].map((body) => ({ sign: '', body })),
  });
  return {
    kind: 'division',
    layout: layoutFor(language),
    of: 'digits',
    divisor: String(b),
    stages: stages.map(({ place, minuend, digit, product }, k) => {
      const zeros = (stages[k + 1]?.place ?? length + 1) - place - 1;
      return {
        minuend: k === 0 ? endingAt(length, a) : endingAt(place, minuend),
        product: endingAt(place, product),
        quotient: endingAt(place + zeros, `${digit}${'0'.repeat(zeros)}`),
      };
    }),
    remainder: endingAt(length, a % b),
  };
}
