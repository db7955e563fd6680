import type { Point } from '../src/solution/solution.js';
import { type Box, heightOf } from './box.js';
import { Canvas } from './canvas.js';
import { MISSING_GLYPH } from './drawn-glyphs.js';
import { glyphMask, type Mask, rasterize, shapeMask } from './masks.js';
import { PAGE } from './page-size.js';
import { inkIndex, paperIndex } from './palette.js';

/** What is wrong with a page. Tests demand none; users' own words may hold a character that no font has. */
export type Flaw = 'overflow' | 'missing glyph';

/** Ink may lean this far into the margin. */
const OVERHANG = 12;

const pixelsOf = (length: number): number => Math.max(1, Math.round(length + 0.3));

/** Walks a page's boxes. Rules go straight on the canvas; masks wait until all of them are rasterized. */
class Painter {
  readonly stamps: { mask: Mask; x: number; y: number; ink: number; width?: number }[] = [];
  readonly flaws = new Set<Flaw>();

  constructor(private readonly canvas: Canvas) {}

  draw(box: Box, x: number, y: number, scale: number, ink: number): void {
    const { content } = box;
    if (content === undefined) return;
    if (content.kind === 'group') {
      const inner = scale * (content.scale ?? 1);
      const innerInk = content.tone === undefined ? ink : inkIndex(content.tone);
      for (const child of content.children)
        this.draw(child.box, x + child.x * inner, y + child.y * inner, inner, innerInk);
      return;
    }
    const [width, height] = [box.width * scale, heightOf(box) * scale];
    const [left, top, baseline] = [Math.round(x), Math.round(y - box.ascent * scale), Math.round(y)];
    if (content.kind === 'fill') {
      this.canvas.fill(left, top, Math.round(x + width), baseline, paperIndex(content.paper));
      return;
    }
    const edge = PAGE.margin - OVERHANG;
    if (x < edge || x + width > PAGE.width - edge || top < 0 || top + height > this.canvas.height)
      this.flaws.add('overflow');
    if (content.kind === 'rule') {
      if (width > 0 && height > 0)
        this.canvas.rule(left, baseline - pixelsOf(height), left + pixelsOf(width), baseline, ink);
    } else if (content.kind === 'shape') {
      const mask = shapeMask(content, content.head === undefined ? width : content.head * scale, height);
      this.stamps.push({
        mask,
        x: left,
        y: top,
        ink,
        width: content.head === undefined ? undefined : Math.round(width),
      });
    } else if (content.kind === 'stroke') {
      const points = content.through.map(([dx, dy]): Point => [x + dx * scale, y + dy * scale]);
      for (let k = 1; k < points.length; k++) this.canvas.segment(points[k - 1], points[k], content.thickness, ink);
    } else {
      const size = content.size * scale;
      let pen = x;
      for (const glyph of content.glyphs) {
        if (glyph === MISSING_GLYPH) this.flaws.add('missing glyph');
        const own = glyph.tone === undefined ? ink : inkIndex(glyph.tone);
        if (glyph.outline !== '')
          this.stamps.push({ mask: glyphMask(glyph, size), x: Math.round(pen), y: baseline, ink: own });
        pen += glyph.advance * size;
      }
    }
  }
}

export async function paint(page: Box): Promise<{ canvas: Canvas; flaws: Flaw[] }> {
  const canvas = new Canvas(page.descent);
  const painter = new Painter(canvas);
  painter.draw(page, 0, 0, 1, inkIndex('normal'));
  if (canvas.height > PAGE.maxHeight) painter.flaws.add('overflow');
  const unseen = new Set<Mask>();
  for (const { mask } of painter.stamps) if (mask.pixels === undefined) unseen.add(mask);
  if (unseen.size > 0) await rasterize(unseen);
  for (const { mask, x, y, ink, width } of painter.stamps) canvas.stamp(mask, x, y, ink, width);
  canvas.clearFilterBytes();
  return { canvas, flaws: [...painter.flaws] };
}
