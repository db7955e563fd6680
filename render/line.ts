import type { Box } from './box.js';

/** A strip of a page: the smallest thing that a page can be broken before. */
export interface Line {
  readonly box: Box;
  /** The space above it, which the top of a page removes. */
  readonly gap: number;
  /** What a page break before it costs. */
  readonly penalty: number;
  /** Drawn above it when it starts a page: the heading of its table. */
  readonly heading?: Box;
  /** Whether it stands on the answer's panel. */
  readonly isOnPanel?: boolean;
}

export const BREAK_BEFORE = { section: 0, step: 10, block: 60, line: 150, never: 2000 } as const;

export const LINE_GAP = 10;
export const BLOCK_GAP = 18;

/** The lines of one block. */
export function linesOf(boxes: readonly Box[], gap = LINE_GAP): Line[] {
  return boxes.map((box, k) =>
    k === 0 ? { box, gap: BLOCK_GAP, penalty: BREAK_BEFORE.block } : { box, gap, penalty: BREAK_BEFORE.line },
  );
}

export function withFirst(lines: readonly Line[], change: Partial<Line>): Line[] {
  return lines.map((line, k) => (k === 0 ? { ...line, ...change } : line));
}
