import { abs, divideIntegers, extendedGcd } from './integers.js';

/** start + step · t. */
export type Progression = Record<'start' | 'step', bigint>;

export type Pair<T> = readonly [T, T];

/** How ax + by = c is solved in integers. */
export interface Diophantine {
  /** gcd(a, b) = au + bv. */
  readonly divisor: bigint;
  readonly bezout: Pair<bigint>;
  /** Missing where the divisor does not divide c. */
  readonly solved?: {
    /** Bézout's pair, scaled to c. */
    readonly particular: Pair<bigint>;
    /** The family's parameter at that pair. */
    readonly shift: bigint;
    /** It starts from the least x ≥ 0, and x grows; where b = 0, y is the parameter itself. */
    readonly family: Pair<Progression>;
  };
}

/** For a and b not both zero. 7x + 11y = 100 gives x = 8 + 11t, y = 4 − 7t. */
export function solveDiophantine(a: bigint, b: bigint, c: bigint): Diophantine {
  const { gcd: divisor, u, v } = extendedGcd(abs(a), abs(b));
  const bezout = [a < 0n ? -u : u, b < 0n ? -v : v] as const;
  if (c % divisor !== 0n) return { divisor, bezout };
  const [x, y] = bezout.map((coefficient) => coefficient * (c / divisor));
  const [dx, dy] = b === 0n ? [0n, 1n] : [abs(b) / divisor, (b < 0n ? a : -a) / divisor];
  const shift = b === 0n ? y : divideIntegers(x, dx).quotient;
  const family = [
    { start: x - shift * dx, step: dx },
    { start: y - shift * dy, step: dy },
  ] as const;
  return { divisor, bezout, solved: { particular: [x, y], shift, family } };
}

/** The whole numbers between two ends, which are included. A missing end is infinite. */
export interface WholeRange {
  readonly from?: bigint;
  readonly to?: bigint;
}

/** The t at which the progression is at least `least`; undefined for a constant that is less. */
export function rangeFrom(least: bigint, { start, step }: Progression): WholeRange | undefined {
  if (step === 0n) return start >= least ? {} : undefined;
  const { quotient } = divideIntegers(start - least, abs(step));
  return step > 0n ? { from: -quotient } : { to: quotient };
}

/** Undefined if it is empty. */
export function commonRange(first?: WholeRange, second?: WholeRange): WholeRange | undefined {
  if (!first || !second) return undefined;
  const from = first.from === undefined || (second.from ?? first.from) > first.from ? second.from : first.from;
  const to = first.to === undefined || (second.to ?? first.to) < first.to ? second.to : first.to;
  return from !== undefined && to !== undefined && from > to ? undefined : { from, to };
}

export const termAt = ({ start, step }: Progression, t: bigint): bigint => start + step * t;
