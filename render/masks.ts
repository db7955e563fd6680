import { LRUCache } from 'lru-cache';
import sharp from 'sharp';
import type { Shape } from './box.js';
import type { Glyph } from './fonts.js';
import { ROW_BYTES } from './page-size.js';
import { LEVELS } from './palette.js';

// Every picture differs, and threads are the worker pool's to hand out.
sharp.cache(false);
sharp.concurrency(1);

/** A glyph or shape at one size. It is rasterized once, and from then on only copied. */
export interface Mask {
  /** The drawing, in a cell whose top left corner is `left`, `top` from the origin. */
  readonly svg: string;
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
  /** Each inked pixel: its offset on the page from the cell's corner, times `LEVELS`, plus its level. */
  pixels?: Int32Array;
}

/** Computer Modern's hairlines would not survive JPEG on a phone without this, in pixels. */
const EMBOLDEN = 0.35;
const SHEET_WIDTH = 2048;

const glyphMasks = new Map<Glyph, Map<number, Mask>>();
const shapeMasks = new LRUCache<string, Mask>({ max: 300 });

export function glyphMask(glyph: Glyph, exactSize: number): Mask {
  const size = Math.round(exactSize * 2) / 2;
  let sizes = glyphMasks.get(glyph);
  if (sizes === undefined) {
    sizes = new Map();
    glyphMasks.set(glyph, sizes);
  }
  let mask = sizes.get(size);
  if (mask === undefined) {
    const { bounds, outline, unitsPerEm } = glyph;
    const [left, top] = [Math.floor(bounds.left * size) - 1, Math.floor(-bounds.top * size) - 1];
    const [width, height] = [Math.ceil(bounds.right * size) + 1 - left, Math.ceil(-bounds.bottom * size) + 1 - top];
    const scale = size / unitsPerEm;
    const transform = `matrix(${scale} 0 0 ${-scale} ${-left} ${-top})`;
    mask = {
      left,
      top,
      width,
      height,
      svg: `<path transform="${transform}" stroke-width="${EMBOLDEN / scale}" d="${outline}"/>`,
    };
    sizes.set(size, mask);
  }
  return mask;
}

/** The origin of a shape is its top left corner. */
export function shapeMask({ path, viewBox }: Shape, exactWidth: number, exactHeight: number): Mask {
  const [width, height] = [Math.ceil(exactWidth), Math.ceil(exactHeight)];
  const scale = exactHeight / Number(viewBox.split(' ')[3]);
  const drawing = `<path transform="scale(${scale.toPrecision(4)})" stroke-width="${Math.round(EMBOLDEN / scale)}" d="${path}"/>`;
  const svg = `<svg width="${width}" height="${height}">${drawing}</svg>`;
  const mask = shapeMasks.get(svg) ?? { left: 0, top: 0, width, height, svg };
  shapeMasks.set(svg, mask);
  return mask;
}

/** Has sharp draw the masks side by side on one sheet, and keeps the pixels of each. */
export async function rasterize(masks: Iterable<Mask>): Promise<void> {
  let [x, y, height] = [0, 0, 0];
  const cells = [...masks].map((mask) => {
    if (x + mask.width > SHEET_WIDTH) [x, y] = [0, height];
    const cell = { mask, x, y };
    x += mask.width;
    height = Math.max(height, y + mask.height);
    return cell;
  });
  const width = y === 0 ? x : SHEET_WIDTH;
  const drawings = cells.map((cell) => `<g transform="translate(${cell.x} ${cell.y})">${cell.mask.svg}</g>`).join('');
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" stroke="#000" stroke-linejoin="round">${drawings}</svg>`;
  const alpha = await sharp(Buffer.from(svg)).extractChannel('alpha').raw().toBuffer();
  for (const cell of cells) {
    const pixels: number[] = [];
    for (let row = 0; row < cell.mask.height; row++) {
      for (let column = 0; column < cell.mask.width; column++) {
        const level = Math.round((alpha[(cell.y + row) * width + cell.x + column] * (LEVELS - 1)) / 255);
        if (level > 0) pixels.push((row * ROW_BYTES + column) * LEVELS + level);
      }
    }
    cell.mask.pixels = Int32Array.from(pixels);
  }
}
