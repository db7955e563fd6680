import type { Tone } from '../src/solution/solution.js';
import type { Glyph } from './fonts.js';

const drawn = (outline: string, tone?: Tone): Glyph => ({
  advance: 0.9,
  bounds: { left: 0.05, right: 0.85, top: 0.75, bottom: -0.05 },
  outline,
  unitsPerEm: 100,
  tone,
});

const TICK = 'M7 32L16 41L33 23L74 71L83 63L34 2Z';
const CROSS = 'M13 59L21 67L45 43L69 67L77 59L53 35L77 11L69 3L45 27L21 3L13 11L37 35Z';
const HALF_DISC = 'M11 35a34 34 0 1 0 68 0a34 34 0 1 0 -68 0ZM45 62A27 27 0 0 0 45 8Z';

/** The marks of verdicts, which the fonts lack. */
export const DRAWN_GLYPHS: ReadonlyMap<string, Glyph> = new Map([
  ['✓', drawn(TICK)],
  ['✗', drawn(CROSS)],
  ['✅', drawn(TICK, 'right')],
  ['❌', drawn(CROSS, 'wrong')],
  ['🟡', drawn(HALF_DISC, 'accent')],
]);

export const MISSING_GLYPH = drawn('M18 0V68H72V0ZM22 4H68V64H22Z');

/** A point of a plot, centred on its origin. */
export const DOT: Glyph = {
  advance: 0,
  bounds: { left: -0.5, right: 0.5, top: 0.5, bottom: -0.5 },
  outline: 'M-50 0a50 50 0 1 0 100 0a50 50 0 1 0 -100 0Z',
  unitsPerEm: 100,
};

/** A point that is left out. */
export const RING: Glyph = { ...DOT, outline: `${DOT.outline}M-35 0a35 35 0 1 1 70 0a35 35 0 1 1 -70 0Z` };
