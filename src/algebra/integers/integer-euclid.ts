import { abs, splitTwos } from './integers.js';

/** dividend = divisor · quotient + remainder. */
export type IntegerDivision = Record<'dividend' | 'divisor' | 'quotient' | 'remainder', bigint>;

/** Euclid's algorithm for a, b > 0, the larger divided first, down to the remainder 0. */
export function* euclidDivisions(a: bigint, b: bigint): Generator<IntegerDivision> {
  let [dividend, divisor] = a < b ? [b, a] : [a, b];
  while (divisor !== 0n) {
    const remainder = dividend % divisor;
    yield { dividend, divisor, quotient: dividend / divisor, remainder };
    [dividend, divisor] = [divisor, remainder];
  }
}

/** The gcd as dividend · u + divisor · v of each division, from the last that leaves a remainder back to the first. */
export function backSubstitution(
  divisions: readonly IntegerDivision[],
): (IntegerDivision & Record<'u' | 'v', bigint>)[] {
  let [u, v] = [0n, 1n];
  return divisions
    .slice(0, -1)
    .reverse()
    .map((division) => {
      [u, v] = [v, u - division.quotient * v];
      return { ...division, u, v };
    });
}

/** Each remainder that is not zero as u times the first dividend plus v times the first divisor. */
export function euclidTable(divisions: readonly IntegerDivision[]): (IntegerDivision & Record<'u' | 'v', bigint>)[] {
  let [previousU, previousV, u, v] = [1n, 0n, 0n, 1n];
  return divisions.slice(0, -1).map((division) => {
    [previousU, previousV, u, v] = [u, v, previousU - division.quotient * u, previousV - division.quotient * v];
    return { ...division, u, v };
  });
}

/** larger = smaller · quotient ± 2^twos · odd; `odd` is 0 where nothing is left, and `smaller` is then the gcd. */
export interface OddReduction {
  readonly larger: bigint;
  readonly smaller: bigint;
  readonly quotient: bigint;
  /** Even, with its sign. */
  readonly rest: bigint;
  readonly twos: number;
  readonly odd: bigint;
}

function* oddReductions(
  a: bigint,
  b: bigint,
  quotientOf: (larger: bigint, smaller: bigint) => bigint,
): Generator<OddReduction> {
  while (b !== 0n) {
    const [larger, smaller] = a < b ? [b, a] : [a, b];
    const quotient = quotientOf(larger, smaller);
    const rest = larger - smaller * quotient;
    const { twos, odd } = rest === 0n ? { twos: 0, odd: 0n } : splitTwos(abs(rest));
    yield { larger, smaller, quotient, rest, twos, odd };
    [a, b] = [smaller, odd];
  }
}

/** The binary algorithm for odd a, b > 0: it only subtracts and halves. */
export const binaryReductions = (a: bigint, b: bigint): Generator<OddReduction> => oddReductions(a, b, () => 1n);

/** Euclid's algorithm joined with the binary one, for odd a, b > 0: an odd quotient leaves an even remainder to halve. */
export const combinedReductions = (a: bigint, b: bigint): Generator<OddReduction> =>
  oddReductions(a, b, (larger, smaller) => (larger / smaller) | 1n);
