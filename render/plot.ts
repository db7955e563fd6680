import type { Plot, Point } from '../src/solution/solution.js';
import { at, type Box, group, type Placed, rule, scaled, space, toned } from './box.js';
import { DOT } from './drawn-glyphs.js';
import { textBox } from './fonts.js';
import { formulaBox } from './formula.js';
import { MIN_SCALE } from './page-size.js';
import { clipCurve, type Range, rangesOf, ticksIn } from './plot-scale.js';

const HEIGHT = { graph: 340, plane: 400 };
const INSET = { left: 30, right: 56, top: 34, bottom: 34 };
const TICK_SIZE = 24;
const DOT_SIZE = 15;

/** Where a label is tried, in order: right above first. */
const DIRECTIONS: readonly Point[] = [
  [1, -1],
  [-1, -1],
  [1, 1],
  [-1, 1],
  [0, -1],
  [0, 1],
  [1, 0],
  [-1, 0],
];

const isFinitePoint = ([x, y]: Point): boolean => Number.isFinite(x) && Number.isFinite(y);

const stroke = (through: readonly Point[], thickness: number): Box => ({
  ...space(0),
  content: { kind: 'stroke', through, thickness },
});

/** Labels that stay inside the plot and off one another. One with no free place is left out. */
class Labels {
  readonly placed: Placed[] = [];

  constructor(
    private readonly width: number,
    private readonly height: number,
  ) {}

  isFree({ x, y, box }: Placed): boolean {
    const clear = (other: Placed): boolean =>
      x > other.x + other.box.width + 4 ||
      other.x > x + box.width + 4 ||
      y - box.ascent > other.y + other.box.descent + 2 ||
      other.y - other.box.ascent > y + box.descent + 2;
    const isInside = x >= 0 && x + box.width <= this.width && y >= box.ascent && y + box.descent <= this.height;
    return isInside && this.placed.every(clear);
  }

  reserve(x: number, y: number, width: number, height: number): void {
    this.placed.push(at(x, y, space(width, 0, height)));
  }

  addBeside(
    [x, y]: Point,
    box: Box,
    directions: readonly Point[],
    distance: number,
    curves: readonly Point[] = [],
  ): void {
    const places = directions
      .map(([dx, dy]) =>
        at(
          x + dx * distance + ((dx - 1) * box.width) / 2,
          y + dy * distance + (dy === 0 ? (box.ascent - box.descent) / 2 : dy > 0 ? box.ascent : -box.descent),
          box,
        ),
      )
      .filter((place) => this.isFree(place));
    const isOffCurves = (place: Placed): boolean =>
      !curves.some(
        ([cx, cy]) =>
          cx > place.x - 3 &&
          cx < place.x + box.width + 3 &&
          cy > place.y - box.ascent - 3 &&
          cy < place.y + box.descent + 3,
      );
    const best = places.find(isOffCurves) ?? places[0];
    if (best) this.placed.push(best);
  }
}

/** Points along a curve, close enough together that no label fits between two. */
function densely(curve: readonly Point[]): Point[] {
  return curve.slice(1).flatMap(([x, y], k) => {
    const [fromX, fromY] = curve[k];
    const count = Math.ceil(Math.hypot(x - fromX, y - fromY) / 12);
    return Array.from(
      { length: count },
      (_, n): Point => [fromX + ((x - fromX) * n) / count, fromY + ((y - fromY) * n) / count],
    );
  });
}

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
    at(
      0,
      0,
      stroke(
        [
          [right - 12, originY - 5],
          [right, originY],
          [right - 12, originY + 5],
        ],
        2,
      ),
    ),
    at(
      0,
      0,
      stroke(
        [
          [originX - 5, top + 12],
          [originX, top],
          [originX + 5, top + 12],
        ],
        2,
      ),
    ),
  ];
  const curves = (plot.curves ?? []).flatMap(({ through, tone = 'accent' }) =>
    clipCurve(through, ys).map((part) => ({ tone, pixels: part.map(toPixels) })),
  );
  const dots = points.map((point) => toPixels(point.at));

  const labels = new Labels(width, height);
  for (const [x, y] of dots) labels.reserve(x - DOT_SIZE / 3, y - DOT_SIZE / 3, (2 * DOT_SIZE) / 3, (2 * DOT_SIZE) / 3);
  const small = (tex: string): Box => scaled(formulaBox(tex), MIN_SCALE);
  labels.addBeside(
    [right, originY],
    small(plot.axes[0]),
    [
      [1, 0],
      [0, -1],
      [-1, -1],
    ],
    8,
  );
  labels.addBeside(
    [originX, top + 4],
    small(plot.axes[1]),
    [
      [1, 0],
      [-1, 0],
    ],
    14,
  );
  const inked = [
    ...curves.map(({ pixels }) => pixels),
    [toPixels([xs[0], 0]), toPixels([xs[1], 0])],
    [toPixels([0, ys[0]]), toPixels([0, ys[1]])],
  ].flatMap(densely);
  for (const [k, { label }] of points.entries())
    if (label) labels.addBeside(dots[k], small(label), DIRECTIONS, 10, inked);
  const yTicks = ticksIn(ys, 5);
  for (const value of ticksIn(xs, plot.isPlane ? (5 * innerWidth) / innerHeight : 9)) {
    const [x] = toPixels([value, 0]);
    axes.push(at(x - 1, originY + 6, rule(1.5, 11)));
    labels.addBeside([x, originY], tickLabel(value), [[0, 1]], 11);
  }
  for (const value of yTicks) {
    const [, y] = toPixels([0, value]);
    axes.push(at(originX - 5, y + 1, rule(11, 1.5)));
    labels.addBeside(
      [originX, y],
      tickLabel(value),
      [
        [-1, 0],
        [1, 0],
      ],
      11,
    );
  }

  const dot: Box = { ...space(0), content: { kind: 'glyphs', glyphs: [DOT], size: DOT_SIZE } };
  const drawing = group([
    at(0, 0, toned(group(axes), 'muted')),
    ...curves.map(({ pixels, tone }) => at(0, 0, toned(stroke(pixels, tone === 'muted' ? 1.6 : 3), tone))),
    ...dots.map(([x, y]) => at(x, y, toned(dot, 'wrong'))),
    ...labels.placed,
  ]);
  return { ...group([at((room - width) / 2, 0, drawing)], room), ascent: 0, descent: height };
}
