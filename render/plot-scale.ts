import type { Plot, Point } from '../src/solution/solution.js';

export type Range = readonly [low: number, high: number];

const MARGIN = 0.07;

function rangeAround(values: readonly number[]): Range {
  const [low, high] = [Math.min(...values), Math.max(...values)];
  const isFlat = high - low <= 1e-9 * Math.max(Math.abs(low), Math.abs(high));
  const margin = isFlat ? Math.max(1, Math.abs(low) / 2) : (high - low) * MARGIN;
  return [low - margin, high + margin];
}

const lengthOf = ([low, high]: Range): number => high - low;

function widened([low, high]: Range, length: number): Range {
  const middle = (low + high) / 2;
  return [middle - length / 2, middle + length / 2];
}

/** What each axis shows. `aspect` is the width of the drawing over its height. */
export function rangesOf(plot: Plot, aspect: number): [Range, Range] | undefined {
  const all = [...plot.points.map((point) => point.at), ...(plot.curves ?? []).flatMap((curve) => curve.through)];
  const finite = all.filter((point) => point.every(Number.isFinite));
  if (finite.length === 0) return undefined;
  if (plot.isPlane) finite.push([0, 0]);
  const xs = rangeAround(finite.map(([x]) => x));
  const ys = rangeAround(plot.yRange ?? finite.map(([, y]) => y));
  if (![xs, ys].every((range) => Number.isFinite(lengthOf(range) * aspect))) return undefined;
  if (!plot.isPlane) return [xs, ys];
  const height = Math.max(lengthOf(ys), lengthOf(xs) / aspect);
  return [widened(xs, height * aspect), widened(ys, height)];
}

/** At most `count` multiples of 1, 2 or 5 times a power of ten, without zero. */
export function ticksIn([low, high]: Range, count: number): number[] {
  const least = (high - low) / count;
  const power = 10 ** Math.floor(Math.log10(least));
  const step = power * ([1, 2, 5].find((factor) => factor * power >= least) ?? 10);
  const first = Math.ceil(low / step);
  const ticks = Array.from({ length: Math.ceil(count) + 1 }, (_, k) => (first + k) * step);
  return ticks.filter((tick) => tick !== 0 && tick <= high);
}

/** The parts of a curve that lie within a vertical range. */
export function clipCurve(through: readonly Point[], [low, high]: Range): Point[][] {
  const parts: Point[][] = [];
  let isOpen = false;
  for (let k = 1; k < through.length; k++) {
    const [[x0, y0], [x1, y1]] = [through[k - 1], through[k]];
    if (![x0, y0, x1, y1, y1 - y0].every(Number.isFinite) || Math.max(y0, y1) < low || Math.min(y0, y1) > high) {
      isOpen = false;
      continue;
    }
    const within = (x: number, y: number): Point => {
      const edge = Math.min(high, Math.max(low, y));
      return edge === y ? [x, y] : [x0 + ((edge - y0) / (y1 - y0)) * (x1 - x0), edge];
    };
    if (!isOpen) parts.push([within(x0, y0)]);
    parts[parts.length - 1].push(within(x1, y1));
    isOpen = y1 >= low && y1 <= high;
  }
  return parts;
}
