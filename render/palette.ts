import type { Tone } from '../src/solution/solution.js';
import type { Paper } from './box.js';

type Colour = readonly [red: number, green: number, blue: number];

// A pixel is one byte: which paper, which ink, and how much of it. That is a third of the work of encoding RGB.
export const LEVELS = 16;

const INKS: Record<Tone, Colour> = {
  normal: [16, 18, 24],
  muted: [104, 112, 126],
  accent: [20, 74, 168],
  right: [16, 122, 56],
  wrong: [200, 32, 40],
};

const PAPERS: Record<Paper, Colour> = { plain: [255, 255, 255], panel: [232, 241, 255], shade: [241, 243, 246] };

export const PAPER_STRIDE = Object.keys(INKS).length * LEVELS;

export const inkIndex = (tone: Tone): number => Object.keys(INKS).indexOf(tone) * LEVELS;

export const paperIndex = (paper: Paper): number => Object.keys(PAPERS).indexOf(paper) * PAPER_STRIDE;

/** Red, green and blue for every value of a pixel. */
export const PALETTE = Buffer.from(
  Object.values(PAPERS).flatMap((paper) =>
    Object.values(INKS).flatMap((ink) =>
      Array.from({ length: LEVELS }, (_, level) =>
        paper.map((channel, k) => Math.round(channel + ((ink[k] - channel) * level) / (LEVELS - 1))),
      ).flat(),
    ),
  ),
);
