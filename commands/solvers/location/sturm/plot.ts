import type { Interval } from '../../../../src/algebra/location/isolation.js';
import type { RealPolynomial } from '../../../../src/algebra/location/real-numbers.js';
import type { Plot, Point } from '../../../../src/solution/solution.js';
import { variableTex } from '../../steps/equations.js';
import { floatFunction, gridOver, SAMPLES, toFloat } from '../../steps/graph.js';

/** Past this, floats no longer draw a true curve. */
const MAX_DEGREE = 12;
const HALVINGS = 24;

function rootIn(interval: Interval, g: (x: number) => number): number {
  let [from, to] = interval.map(toFloat);
  const signOnLeft = Math.sign(g(from));
  for (let k = 0; k < HALVINGS; k++) {
    const middle = (from + to) / 2;
    if (Math.sign(g(middle)) === signOnLeft) from = middle;
    else to = middle;
  }
  return from;
}

/** The graph of f around these roots, if floats can draw it. `simple` has the same roots and changes sign at each. */
export function rootsPlot(f: RealPolynomial, simple: RealPolynomial, intervals: readonly Interval[]): Plot | undefined {
  if (intervals.length === 0 || f.degree > MAX_DEGREE) return undefined;
  const [value, simpleValue] = [floatFunction(f), floatFunction(simple)];
  const roots = intervals.map((interval) => rootIn(interval, simpleValue));
  const [first, last] = [roots[0], roots[roots.length - 1]];
  const margin = roots.length === 1 ? 1.5 : Math.max(0.5, (last - first) / 8);
  const through = gridOver(first, last, margin).map((x): Point => [x, value(x)]);
  // The tails would flatten the arches between the roots, so the arches set the scale.
  const arches = through.filter(([x]) => x > first && x < last).map(([, y]) => y);
  const heights = arches.length > 8 ? arches : through.slice(SAMPLES / 4, -SAMPLES / 4).map(([, y]) => y);
  const size = Math.max(...heights.map(Math.abs));
  const isDrawable = size > 0 && size < 1e100 && Math.max(-first, last) < 50 * margin;
  if (!isDrawable) return undefined;
  return {
    kind: 'plot',
    axes: [variableTex(f), 'f'],
    points: roots.map((x, k) => ({ at: [x, 0], label: `${variableTex(f)}_{${k + 1}}` })),
    curves: [{ through }],
    yRange: [Math.min(-size / 2, ...heights), Math.max(size / 2, ...heights)],
  };
}
