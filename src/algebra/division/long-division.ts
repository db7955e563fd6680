import type { Division, Polynomial } from '../polynomials/polynomial.js';

/** One subtraction of a long division: minuend − term · divisor. */
export interface DivisionStage<T> {
  readonly minuend: Polynomial<T>;
  readonly term: Polynomial<T>;
  readonly product: Polynomial<T>;
}

export interface LongDivision<T> extends Division<T> {
  readonly dividend: Polynomial<T>;
  readonly divisor: Polynomial<T>;
  readonly stages: readonly DivisionStage<T>[];
  /** What the recorded stages leave: the remainder, unless `maxStages` cut the record short. */
  readonly rest: Polynomial<T>;
}

/** Division with remainder, one term of the quotient at a time, recording up to `maxStages` subtractions. */
export function longDivision<T>(
  dividend: Polynomial<T>,
  divisor: Polynomial<T>,
  maxStages = Infinity,
): LongDivision<T> {
  const stages: DivisionStage<T>[] = [];
  let rest = dividend;
  while (!rest.isZero && rest.degree >= divisor.degree && stages.length < maxStages) {
    const term = rest.monomial(rest.field.div(rest.leading, divisor.leading), rest.degree - divisor.degree);
    const product = divisor.mul(term);
    stages.push({ minuend: rest, term, product });
    rest = rest.sub(product);
  }
  const { quotient, remainder } = rest.divide(divisor);
  return {
    dividend,
    divisor,
    stages,
    rest,
    remainder,
    quotient: stages.reduce((q, { term }) => q.add(term), quotient),
  };
}

/** One subtraction of a division of natural numbers; `place` counts the digits of the dividend used so far. */
export interface DigitStage {
  readonly place: number;
  readonly minuend: bigint;
  readonly digit: bigint;
  readonly product: bigint;
}

/** The school division of a ≥ 0 by b > 0: a stage for each digit of the quotient that is not zero. */
export function digitDivision(a: bigint, b: bigint): { stages: DigitStage[]; quotient: bigint; remainder: bigint } {
  const stages: DigitStage[] = [];
  let [quotient, remainder] = [0n, 0n];
  [...a.toString()].forEach((next, index) => {
    const minuend = remainder * 10n + BigInt(next);
    const digit = minuend / b;
    if (digit > 0n) stages.push({ place: index + 1, minuend, digit, product: digit * b });
    [quotient, remainder] = [quotient * 10n + digit, minuend - digit * b];
  });
  return { stages, quotient, remainder };
}
