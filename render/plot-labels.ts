import type { Point } from '../src/solution/solution.js';
import { at, type Box, type Placed, space } from './box.js';

const SIDES = {
  aboveRight: [1, -1],
  aboveLeft: [-1, -1],
  belowRight: [1, 1],
  belowLeft: [-1, 1],
  above: [0, -1],
  below: [0, 1],
  right: [1, 0],
  left: [-1, 0],
} as const;

type Side = keyof typeof SIDES;

/** In the order in which a point's label tries them. */
export const ALL_SIDES = Object.keys(SIDES) as Side[];

/** Points along a curve, close enough together that no label fits between two. */
export function densely(curve: readonly Point[]): Point[] {
  return curve.slice(1).flatMap(([x, y], k) => {
    const [fromX, fromY] = curve[k];
    const count = Math.ceil(Math.hypot(x - fromX, y - fromY) / 12);
    return Array.from(
      { length: count },
      (_, n): Point => [fromX + ((x - fromX) * n) / count, fromY + ((y - fromY) * n) / count],
    );
  });
}

const isOff = (ink: readonly Point[], { x, y, box }: Placed): boolean =>
  !ink.some(([cx, cy]) => cx > x - 3 && cx < x + box.width + 3 && cy > y - box.ascent - 3 && cy < y + box.descent + 3);

/** Labels that stay inside the plot and off one another. One with no free place is left out. */
export class Labels {
  readonly placed: Placed[] = [];

  constructor(
    private readonly width: number,
    private readonly height: number,
  ) {}

  reserve(x: number, y: number, width: number, height: number): void {
    this.placed.push(at(x, y, space(width, 0, height)));
  }

  /** Off the ink if it can be, else on it. */
  addBeside(point: Point, box: Box, sides: readonly Side[], distance: number, ink: readonly Point[] = []): void {
    const places = this.freePlaces(point, box, sides, distance);
    const best = places.find((place) => isOff(ink, place)) ?? places[0];
    if (best) this.placed.push(best);
  }

  /** Off the ink, or not at all. */
  addIfClear(point: Point, box: Box, sides: readonly Side[], distance: number, ink: readonly Point[]): void {
    const best = this.freePlaces(point, box, sides, distance).find((place) => isOff(ink, place));
    if (best) this.placed.push(best);
  }

  private freePlaces([x, y]: Point, box: Box, sides: readonly Side[], distance: number): Placed[] {
    const places = sides.map((side) => {
      const [dx, dy] = SIDES[side];
      const drop = dy === 0 ? (box.ascent - box.descent) / 2 : dy > 0 ? box.ascent : -box.descent;
      return at(x + dx * distance + ((dx - 1) * box.width) / 2, y + dy * distance + drop, box);
    });
    return places.filter((place) => this.isFree(place));
  }

  private isFree({ x, y, box }: Placed): boolean {
    const clear = (other: Placed): boolean =>
      x > other.x + other.box.width + 4 ||
      other.x > x + box.width + 4 ||
      y - box.ascent > other.y + other.box.descent + 5 ||
      other.y - other.box.ascent > y + box.descent + 5;
    const isInside = x >= 0 && x + box.width <= this.width && y >= box.ascent && y + box.descent <= this.height;
    return isInside && this.placed.every(clear);
  }
}
