import type { NumberLine, NumberLineRow, Point } from '../src/solution/solution.js';
import { at, type Box, group, type Placed, rule, scaled, stack, strutted, toned } from './box.js';
import { DOT, RING } from './drawn-glyphs.js';
import { formulaBox } from './formula.js';
import { arrowhead, spot, stroke } from './strokes.js';

const RADIUS = 10;
const ARC_HEIGHT = 66;
const ARC_STEPS = 16;
const HATCH = { height: 15, step: 12 };
/** The least distance between points, which leaves room for a sign, and the least between their labels. */
const APART = { points: 96, labels: 28 };
/** For the name of a row on the left, and that of the axis on the right. */
const INSET = { name: 64, axis: 44 };

/** A part of the line: the points from `first` on, at these places, between the two ends of the axis. */
interface Strip {
  readonly first: number;
  readonly places: readonly number[];
  readonly left: number;
  readonly right: number;
  readonly isLast: boolean;
}

/** Over an interval. It comes down only at an end that is a point. */
function arc(from: number, to: number, isClosed: readonly [boolean, boolean]): Box {
  const reach = Math.min(60, (to - from) / 2);
  const quarter = (end: number, side: number, comesDown: boolean): Point[] =>
    comesDown
      ? Array.from({ length: ARC_STEPS + 1 }, (_, k) => {
          const angle = ((Math.PI / 2) * k) / ARC_STEPS;
          return [end + side * reach * (1 - Math.cos(angle)), -RADIUS - (ARC_HEIGHT - RADIUS) * Math.sin(angle)];
        })
      : [[end, -ARC_HEIGHT]];
  return stroke([...quarter(from, 1, isClosed[0]), ...quarter(to, -1, isClosed[1]).reverse()], 1.6);
}

function hatching(from: number, to: number): Placed[] {
  const count = Math.floor((to - from - HATCH.height / 2) / HATCH.step) + 1;
  const slant = stroke(
    [
      [0, -2],
      [HATCH.height / 2, -HATCH.height - 2],
    ],
    2,
  );
  return Array.from({ length: count }, (_, k) => at(from + k * HATCH.step, 0, slant));
}

/** The axis is on the baseline. */
function rowBox({ name, points, intervals }: NumberLineRow, axis: Box, strip: Strip): Box {
  const { first, places, left, right, isLast } = strip;
  const own = places.flatMap((x, k) => (points[first + k] ? [{ x, index: first + k }] : []));
  const parts = [{ x: left, index: first - 1 }, ...own].flatMap(({ x: from, index }, k) => {
    const { sign, isMarked } = intervals[index + 1];
    const to = own[k]?.x ?? right;
    const [start, end] = [k > 0 ? from + RADIUS - 1 : from, own[k] ? to - RADIUS + 1 : to];
    const line = isMarked
      ? toned(group([at(start, 2, rule(end - start, 4)), ...hatching(start + 3, end - (own[k] ? 3 : 14))]), 'accent')
      : group([at(start, 1, rule(end - start, 2))]);
    const written = sign === undefined ? undefined : toned(formulaBox(sign), isMarked ? 'accent' : 'normal');
    const over = written && [
      at(0, 0, toned(arc(from, to, [k > 0, k < own.length]), 'muted')),
      at((from + to - written.width) / 2, -30, written),
    ];
    return [at(0, 0, line), ...(over ?? [])];
  });
  const dots = own.map(({ x, index }) =>
    at(x, 0, points[index] === 'filled' ? toned(spot(DOT, 2 * RADIUS), 'accent') : spot(RING, 2 * RADIUS)),
  );
  const ending = isLast ? [at(right, 0, arrowhead([1, 0])), at(right + 10, 8, axis)] : [at(right + 6, 2, axis)];
  const drawn = group([...(name ? [at(0, 8, formulaBox(name))] : []), ...parts, ...dots, ...ending]);
  return strutted(drawn, intervals[0].sign === undefined ? 30 : ARC_HEIGHT + 4, RADIUS + 2);
}

/** The least distances from the left end to the first label's point, on to each next, and to the right end. */
function distances(labels: readonly Box[]): number[] {
  return [...labels, undefined].map((label, k) =>
    Math.max(APART.points, ((labels[k - 1]?.width ?? 0) + (label?.width ?? 0)) / 2 + APART.labels),
  );
}

const total = (lengths: readonly number[]): number => lengths.reduce((sum, length) => sum + length, 0);

/** Into as few strips as will hold the labels, of about the same count. */
function inStrips(labels: readonly Box[], length: number): Box[][] {
  for (let count = 1; ; count++) {
    const cut = (k: number): number => Math.ceil((k * labels.length) / count);
    const strips = Array.from({ length: count }, (_, k) => labels.slice(cut(k), cut(k + 1)));
    if (strips.every((strip) => strip.length <= 1 || total(distances(strip)) <= length)) return strips;
  }
}

/** A box for each strip: a line with more points than fit goes on below. */
export function numberLineBoxes({ axis, labels, rows }: NumberLine, room: number): Box[] {
  const [left, right] = [rows.some(({ name }) => name) ? INSET.name : 0, room - INSET.axis];
  const boxes = labels.map(formulaBox).map((box) => scaled(box, Math.min(1, (right - left - 60) / box.width)));
  const strips = inStrips(boxes, right - left);
  return strips.map((own, k) => {
    const least = distances(own);
    const spare = (right - left - total(least)) / least.length;
    const places = own.map((_, n) => Math.round(left + total(least.slice(0, n + 1)) + (n + 1) * spare));
    const isLast = k === strips.length - 1;
    const strip = { first: strips.slice(0, k).flat().length, places, left, right, isLast };
    const ending = isLast ? formulaBox(axis) : scaled(formulaBox('\\ldots'), 0.8);
    const below = group(own.map((label, n) => at(places[n] - label.width / 2, 0, label)));
    return stack([...rows.map((row) => rowBox(row, ending, strip)), below], 10);
  });
}
