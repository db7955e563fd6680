/** In pixels. Telegram shows a photo of up to 1280 px a side without shrinking it. */
export const PAGE = { width: 1080, maxHeight: 1280, minHeight: 240, margin: 44 } as const;

/** The bytes in a row of the canvas: as in a PNG, a zero for "no filter" and then the pixels. */
export const ROW_BYTES = PAGE.width + 1;

export const TEXT_SIZE = 34;

/** How far a formula or table may shrink to avoid being broken. */
export const MIN_SCALE = 0.8;

/** Few sizes, so that few glyph masks are ever made. */
const SCALES = [1, 0.9, MIN_SCALE];

/** The largest scale at which something of this width fits, if any does. */
export const scaleToFit = (width: number, room: number): number | undefined =>
  SCALES.find((scale) => width * scale <= room);
