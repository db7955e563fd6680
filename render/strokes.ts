import type { Point } from '../src/solution/solution.js';
import { type Box, space } from './box.js';
import type { Glyph } from './fonts.js';

/** What drawings are made of. None of these takes any room. */

export const stroke = (through: readonly Point[], thickness: number): Box => ({
  ...space(0),
  content: { kind: 'stroke', through, thickness },
});

export function arrowhead([dx, dy]: Point): Box {
  const barb = (side: number): Point => [-12 * dx + side * dy, -12 * dy + side * dx];
  return stroke([barb(-5), [0, 0], barb(5)], 2);
}

export const spot = (glyph: Glyph, size: number): Box => ({
  ...space(0),
  content: { kind: 'glyphs', glyphs: [glyph], size },
});
