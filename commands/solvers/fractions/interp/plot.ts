import { Irrational, isReal } from '../../../../src/algebra/fields/surd.js';
import type { ValueTable } from '../../../../src/algebra/polynomials/interpolation.js';
import type { Plot, Point } from '../../../../src/solution/solution.js';
import { gridOver, toFloat } from '../../steps/graph.js';

const MARGIN = 0.08;

/** The barycentric form, which stays accurate in floats where the expanded polynomial does not. */
function curveThrough(points: readonly Point[]): (x: number) => number {
  const weights = points.map(([own], j) => points.reduce((w, [other], k) => (k === j ? w : w / (own - other)), 1));
  return (x) => {
    const shares = points.map(([node], j) => weights[j] / (x - node));
    const value = shares.reduce((sum, share, j) => sum + share * points[j][1], 0) / shares.reduce((a, b) => a + b);
    return points.find(([node]) => node === x)?.[1] ?? value;
  };
}

/** The points and the curve through them; nothing for residues or complex numbers, which have no graph. */
export function interpolationPlot<T>({ field, nodes, values }: ValueTable<T>): Plot | undefined {
  const approximate = (value: T): number => {
    if (value instanceof Irrational) return isReal(value) ? toFloat(value) : Number.NaN;
    return field.toRational(value)?.valueOf() ?? Number.NaN;
  };
  const points = nodes.map((node, j): Point => [approximate(node), approximate(values[j])]);
  const [xs, ys] = [points.map(([x]) => x), points.map(([, y]) => y)];
  if (!points.flat().every(Number.isFinite) || new Set(xs).size < Math.max(2, xs.length)) return undefined;

  const [left, right] = [Math.min(...xs), Math.max(...xs)];
  const grid = gridOver(left, right, MARGIN * (right - left));
  const f = curveThrough(points);
  const through = [...grid, ...xs].sort((a, b) => a - b).map((x): Point => [x, f(x)]);

  // A curve that swings far beyond its points is cut, or they would all lie on the axis.
  const [low, high] = [Math.min(...ys), Math.max(...ys)];
  const heights = through.map(([, y]) => y).filter(Number.isFinite);
  const spread = high - low;
  const yRange: Point =
    spread === 0
      ? [low - 1, high + 1]
      : [Math.max(Math.min(...heights), low - spread), Math.min(Math.max(...heights), high + spread)];
  return { kind: 'plot', axes: ['x', 'y'], points: points.map((at) => ({ at })), curves: [{ through }], yRange };
}
