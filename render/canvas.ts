import type { Point } from '../src/solution/solution.js';
import type { Mask } from './masks.js';
import { PAGE, ROW_BYTES } from './page-size.js';
import { LEVELS, PAPER_STRIDE } from './palette.js';

const FULL = LEVELS - 1;
const PAPER_OF = Uint8Array.from({ length: 256 }, (_, pixel) => pixel - (pixel % PAPER_STRIDE));

const offsetOf = (x: number, y: number): number => y * ROW_BYTES + 1 + x;

/** A fresh megabyte for every page would keep the garbage collector busy. */
let spare: ArrayBufferLike | undefined;

/** The pixels of a page, as indices into the palette. */
export class Canvas {
  readonly pixels: Uint8Array;

  constructor(readonly height: number) {
    const size = ROW_BYTES * height;
    const memory =
      spare && spare.byteLength >= size ? spare : new ArrayBuffer(Math.max(size, ROW_BYTES * PAGE.maxHeight));
    spare = undefined;
    this.pixels = new Uint8Array(memory, 0, size).fill(0);
  }

  /** Gives its memory to the next canvas. */
  release(): void {
    spare = this.pixels.buffer;
  }

  /** Ink that ran off the side of the page must not spoil the whole file. */
  clearFilterBytes(): void {
    for (let y = 0; y < this.height; y++) this.pixels[y * ROW_BYTES] = 0;
  }

  /** Where two marks meet, the darker stays. */
  private ink(offset: number, ink: number, level: number): void {
    const old = this.pixels[offset];
    if (level >= (old & FULL)) this.pixels[offset] = PAPER_OF[old] + ink + level;
  }

  fill(left: number, top: number, right: number, bottom: number, paper: number): void {
    for (let y = top; y < bottom; y++) this.pixels.fill(paper, offsetOf(left, y), offsetOf(right, y));
  }

  rule(left: number, top: number, right: number, bottom: number, ink: number): void {
    for (let y = top; y < bottom; y++) for (let x = left; x < right; x++) this.ink(offsetOf(x, y), ink, FULL);
  }

  /** Copies a mask to the origin x, y. With `width`, it is cut there, or its last column runs on that far. */
  stamp(mask: Mask, x: number, y: number, ink: number, width?: number): void {
    const corner = offsetOf(x + mask.left, y + mask.top);
    const pixels = mask.pixels as Int32Array;
    if (width === undefined) {
      for (let k = 0; k < pixels.length; k++) this.ink(corner + (pixels[k] >> 4), ink, pixels[k] & FULL);
      return;
    }
    for (const pixel of pixels) {
      const column = (pixel >> 4) % ROW_BYTES;
      const run = column === mask.width - 1 ? width - column : Math.min(1, width - column);
      for (let k = 0; k < run; k++) this.ink(corner + (pixel >> 4) + k, ink, pixel & FULL);
    }
  }

  /** A smooth line with round ends: each pixel is inked by its distance from the segment. */
  segment([x0, y0]: Point, [x1, y1]: Point, thickness: number, ink: number): void {
    const reach = thickness / 2 + 0.5;
    const [dx, dy] = [x1 - x0, y1 - y0];
    const lengthSquared = dx * dx + dy * dy || 1;
    for (let y = Math.floor(Math.min(y0, y1) - reach); y <= Math.max(y0, y1) + reach; y++) {
      for (let x = Math.floor(Math.min(x0, x1) - reach); x <= Math.max(x0, x1) + reach; x++) {
        const along = Math.min(1, Math.max(0, ((x - x0) * dx + (y - y0) * dy) / lengthSquared));
        const cover = reach - Math.sqrt((x - x0 - along * dx) ** 2 + (y - y0 - along * dy) ** 2);
        if (cover > 0) this.ink(offsetOf(x, y), ink, Math.round(Math.min(1, cover) * FULL));
      }
    }
  }
}
