import type { Plot, Point } from '../src/solution/solution.js';
import { at, type Box, group, rule, scaled, toned } from './box.js';
import { DOT } from './drawn-glyphs.js';
import { textBox } from './fonts.js';
import { formulaBox } from './formula.js';
import { MIN_SCALE } from './page-size.js';
import { ALL_SIDES, densely, Labels } from './plot-labels.js';
import { clipCurve, type Range, rangesOf, ticksIn } from './plot-scale.js';
import { arrowhead, spot, stroke } from './strokes.js';

const HEIGHT = { graph: 340, plane: 400 };
const INSET = { left: 30, right: 56, top: 34, bottom: 34 };
const TICK_SIZE = 24;
const DOT_SIZE = 15;

const isFinitePoint = ([x, y]: Point): boolean => Number.isFinite(x) && Number.isFinite(y);

function tickLabel(value: number): Box {
  const rounded = Number(value.toPrecision(12));
  const isPlain = Math.abs(rounded) < 1e6 && Math.abs(rounded) >= 1e-4;
  if (isPlain) return toned(textBox(String(rounded).replace('-', '−'), 'main', TICK_SIZE), 'muted');
  const [digits, exponent] = rounded.toExponential().split('e');
  return toned(scaled(formulaBox(`${digits}\\cdot 10^{${Number(exponent)}}`), 0.7), 'muted');
}

/** Axes with round ticks, then curves, points and their labels. Nothing, if no number in it is finite. */
export function plotBox(plot: Plot, room: number): Box | undefined {
  const height = plot.isPlane ? HEIGHT.plane : HEIGHT.graph;
  const width = plot.isPlane ? Math.min(room, 680) : room;
  const [innerWidth, innerHeight] = [width - INSET.left - INSET.right, height - INSET.top - INSET.bottom];
  const points = plot.points.filter((point) => isFinitePoint(point.at));
  const ranges = rangesOf(plot, innerWidth / innerHeight);
  if (ranges === undefined) return undefined;
  const [xs, ys] = ranges;
  const share = (value: number, [low, high]: Range): number => Math.min(1, Math.max(0, (value - low) / (high - low)));
  const toPixels = ([x, y]: Point): Point => [
    INSET.left + share(x, xs) * innerWidth,
    INSET.top + (1 - share(y, ys)) * innerHeight,
  ];
  const [originX, originY] = toPixels([0, 0]).map(Math.round);
  const [right, top, bottom] = [width - INSET.right + 22, INSET.top - 22, height - INSET.bottom + 6];

  const axes = [
    at(INSET.left - 6, originY + 1, rule(right - INSET.left + 6, 1.5)),
    at(originX - 1, bottom, rule(1.5, bottom - top)),
    at(right, originY, arrowhead([1, 0])),
    at(originX, top, arrowhead([0, -1])),
  ];
  const curves = (plot.curves ?? []).flatMap(({ through, tone = 'accent' }) =>
    clipCurve(through, ys).map((part) => ({ tone, pixels: part.map(toPixels) })),
  );
  const dots = points.map((point) => toPixels(point.at));

  const labels = new Labels(width, height);
  for (const [x, y] of dots) labels.reserve(x - DOT_SIZE / 3, y - DOT_SIZE / 3, (2 * DOT_SIZE) / 3, (2 * DOT_SIZE) / 3);
  const small = (tex: string): Box => scaled(formulaBox(tex), MIN_SCALE);
  labels.addBeside([right, originY], small(plot.axes[0]), ['right', 'above', 'aboveLeft'], 8);
  labels.addBeside([originX, top + 4], small(plot.axes[1]), ['right', 'left'], 14);
  const onCurves = curves.flatMap(({ pixels }) => densely(pixels));
  const onAxes = [
    [toPixels([xs[0], 0]), toPixels([xs[1], 0])],
    [toPixels([0, ys[0]]), toPixels([0, ys[1]])],
  ].flatMap(densely);
  for (const [k, { label }] of points.entries()) {
    if (label) labels.addBeside(dots[k], small(label), ALL_SIDES, 10, [...onCurves, ...onAxes]);
  }
  for (const value of ticksIn(xs, plot.isPlane ? (5 * innerWidth) / innerHeight : 9)) {
    const [x] = toPixels([value, 0]);
    axes.push(at(x - 1, originY + 6, rule(1.5, 11)));
    labels.addIfClear([x, originY], tickLabel(value), ['below'], 11, onCurves);
  }
  for (const value of ticksIn(ys, 5)) {
    const [, y] = toPixels([0, value]);
    axes.push(at(originX - 5, y + 1, rule(11, 1.5)));
    labels.addIfClear([originX, y], tickLabel(value), ['left', 'right'], 11, onCurves);
  }

  const dot = spot(DOT, DOT_SIZE);
  const drawing = group([
    at(0, 0, toned(group(axes), 'muted')),
    ...curves.map(({ pixels, tone }) => at(0, 0, toned(stroke(pixels, tone === 'muted' ? 1.6 : 3), tone))),
    ...dots.map(([x, y]) => at(x, y, toned(dot, 'wrong'))),
    ...labels.placed,
  ]);
  return { ...group([at((room - width) / 2, 0, drawing)], room), ascent: 0, descent: height };
}
