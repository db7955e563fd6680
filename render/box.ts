import type { Point, Tone } from '../src/solution/solution.js';
import type { Glyph } from './fonts.js';

/** What a background is filled with: the page, the answer's panel, a table's heading. */
export type Paper = 'plain' | 'panel' | 'shade';

/** A box at an offset from its parent's origin; y grows downward. */
export interface Placed {
  readonly x: number;
  readonly y: number;
  readonly box: Box;
}

/** An SVG path that fills its box. With `head`, only that many pixels are drawn, and their last column runs on. */
export interface Shape {
  readonly kind: 'shape';
  readonly path: string;
  readonly viewBox: string;
  readonly head?: number;
}

export type Content =
  | { readonly kind: 'group'; readonly children: readonly Placed[]; readonly scale?: number; readonly tone?: Tone }
  | { readonly kind: 'glyphs'; readonly glyphs: readonly Glyph[]; readonly size: number }
  | { readonly kind: 'rule' }
  | { readonly kind: 'fill'; readonly paper: Paper }
  | { readonly kind: 'stroke'; readonly through: readonly Point[]; readonly thickness: number }
  | Shape;

/** Something to draw, measured in pixels from its origin: the left end of its baseline. */
export interface Box {
  readonly width: number;
  readonly ascent: number;
  readonly descent: number;
  readonly content?: Content;
}

export const heightOf = (box: Box): number => box.ascent + box.descent;

export const space = (width: number, ascent = 0, descent = 0): Box => ({ width, ascent, descent });

/** A solid rectangle that stands on its baseline. */
export const rule = (width: number, height: number): Box => ({
  width,
  ascent: height,
  descent: 0,
  content: { kind: 'rule' },
});

export const fill = (width: number, height: number, paper: Paper): Box => ({
  width,
  ascent: height,
  descent: 0,
  content: { kind: 'fill', paper },
});

export const at = (x: number, y: number, box: Box): Placed => ({ x, y, box });

export function group(children: readonly Placed[], width?: number): Box {
  let [right, ascent, descent] = [0, 0, 0];
  for (const { x, y, box } of children) {
    right = Math.max(right, x + box.width);
    if (box.content === undefined && heightOf(box) === 0) continue;
    ascent = Math.max(ascent, box.ascent - y);
    descent = Math.max(descent, box.descent + y);
  }
  return { width: width ?? right, ascent, descent, content: { kind: 'group', children } };
}

/** Side by side on one baseline. */
export function row(boxes: readonly Box[]): Box {
  if (boxes.length === 1) return boxes[0];
  const children: Placed[] = [];
  let x = 0;
  for (const box of boxes) {
    children.push({ x, y: 0, box });
    x += box.width;
  }
  return group(children, x);
}

/** One under another, on the baseline of the first. */
export function stack(boxes: readonly Box[], gap: number): Box {
  if (boxes.length === 1) return boxes[0];
  let y = 0;
  return group(
    boxes.map((box, k) => {
      if (k > 0) y += boxes[k - 1].descent + gap + box.ascent;
      return at(0, y, box);
    }),
  );
}

export function toned(box: Box, tone: Tone | undefined): Box {
  return tone === undefined ? box : { ...box, content: { kind: 'group', children: [at(0, 0, box)], tone } };
}

export function scaled(box: Box, scale: number): Box {
  if (scale === 1) return box;
  return {
    width: box.width * scale,
    ascent: box.ascent * scale,
    descent: box.descent * scale,
    content: { kind: 'group', children: [at(0, 0, box)], scale },
  };
}

/** At least as tall and as deep as given, so that lines of plain text are evenly spaced. */
export function strutted(box: Box, ascent: number, descent: number): Box {
  return { ...box, ascent: Math.max(box.ascent, ascent), descent: Math.max(box.descent, descent) };
}
