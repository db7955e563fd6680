import type Fraction from 'fraction.js';
import { floorOf, rational, signOf } from '../fields/rationals.js';
import * as S from '../fields/surd.js';
import { realRootBounds } from './bounds.js';
import { ceilingOfSurd, floorOfSurd } from './real-numbers.js';
import type { SignColumn, SturmSequence } from './sturm.js';

/** A closed interval with exactly one root: strictly inside it, or else the interval is that one point. */
export type Interval = readonly [from: Fraction, to: Fraction];

/** A closed range of the real line. A missing end is infinite. */
export interface RealRange {
  readonly from?: S.Surd;
  readonly to?: S.Surd;
}

export interface Probe<T extends S.Surd = S.Surd> extends SignColumn {
  readonly point: T;
}

export interface Isolation {
  /** The signs at the ends of the range. */
  readonly first: SignColumn;
  readonly last: SignColumn;
  /** The distinct roots in the range. */
  readonly count: number;
  /** Where the search began. */
  readonly start?: Interval;
  /** Every point where the signs were found, in increasing order. */
  readonly probes: readonly Probe<Fraction>[];
  /** As the signs give them, in increasing order. */
  readonly separated: readonly Interval[];
  /** The same roots, with no integer left strictly inside an interval. */
  readonly intervals: readonly Interval[];
}

export const isRoot = ({ signs }: SignColumn): boolean => signs[0] === 0;

/** The roots between two points, both included. */
const rootsBetween = (low: SignColumn, high: SignColumn): number => low.changes - high.changes + Number(isRoot(low));

/** 0 if it lies strictly inside, else an integer in the middle, if any does. */
function integerInside(from: Fraction, to: Fraction): Fraction | undefined {
  if (signOf(from) < 0 && signOf(to) > 0) return rational(0);
  const [least, greatest] = [floorOf(from) + 1n, ceilingOfSurd(to) - 1n];
  return least <= greatest ? rational((least + greatest) / 2n) : undefined;
}

/** Halves intervals until each holds one root and has none at its ends. */
function separate(sturm: SturmSequence, [from, to]: Interval): { probes: Probe<Fraction>[]; found: Interval[] } {
  const probe = (point: Fraction): Probe<Fraction> => ({ point, ...sturm.at(point) });
  const probes = [probe(from)];
  const found: Interval[] = isRoot(probes[0]) ? [[from, from]] : [];
  const ahead = from.equals(to) ? [] : [probe(to)];
  while (ahead.length > 0) {
    const [low, high] = [probes[probes.length - 1], ahead[ahead.length - 1]];
    const inside = low.changes - high.changes - Number(isRoot(high));
    if (inside > 1 || (inside === 1 && (isRoot(low) || isRoot(high)))) {
      ahead.push(probe(integerInside(low.point, high.point) ?? low.point.add(high.point).div(rational(2))));
      continue;
    }
    if (inside === 1) found.push([low.point, high.point]);
    if (isRoot(high)) found.push([high.point, high.point]);
    probes.push(high);
    ahead.pop();
  }
  return { probes, found };
}

/** Around one simple root, the sign of the polynomial alone tells which half to keep. */
function narrow(sturm: SturmSequence, [from, to]: Interval): Interval {
  const signOnLeft = sturm.sign(0, from);
  for (let middle = integerInside(from, to); middle; middle = integerInside(from, to)) {
    const sign = sturm.sign(0, middle);
    if (sign === 0) return [middle, middle];
    if (sign === signOnLeft) from = middle;
    else to = middle;
  }
  return [from, to];
}

/** Rational ends around the part of the range where roots can be. */
function startingInterval(sturm: SturmSequence, { from, to }: RealRange): Interval {
  const { lower, upper } = realRootBounds(sturm.chain[0]);
  const end = (given: S.Surd | undefined, bound: bigint, side: number, round: typeof floorOfSurd): Fraction => {
    if (given === undefined || S.compare(given, rational(bound)) === side) return rational(bound);
    return S.isRational(given) ? given : rational(round(given));
  };
  return [end(from, lower, -1, floorOfSurd), end(to, upper, 1, ceilingOfSurd)];
}

/** Counts the distinct real roots in a range and puts each in an interval of its own, by Sturm's theorem. */
export function isolateRoots(sturm: SturmSequence, range: RealRange = {}): Isolation {
  const first = range.from ? sturm.at(range.from) : sturm.atInfinity(-1);
  const last = range.to ? sturm.at(range.to) : sturm.atInfinity(1);
  const count = rootsBetween(first, last);
  if (count === 0) return { first, last, count, probes: [], separated: [], intervals: [] };

  const start = startingInterval(sturm, range);
  const { probes, found } = separate(sturm, start);
  // Rounding an irrational end outward may have let in roots from outside the range.
  const outside = rootsBetween(probes[0], last) - count;
  const separated = found.slice(outside, outside + count);
  return { first, last, count, start, probes, separated, intervals: separated.map((part) => narrow(sturm, part)) };
}
