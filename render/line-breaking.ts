import { type Box, row, space } from './box.js';

/** The smallest thing that a line can be broken before. */
export interface Piece {
  readonly box: Box;
  /** The space before it, which a break removes. */
  readonly gap: number;
  /** What a break before it costs; one more line costs `LINE_COST`. */
  readonly penalty: number;
  /** What a break before it adds to the end of the line above, and to the start of its own. */
  readonly carry?: Box;
  readonly lead?: Box;
}

const LINE_COST = 100;
const EMPTY_LINE_COST = 60;
export const FORCED = -1e7;
export const LAST_RESORT = 1e4;

export function widthOf(pieces: readonly Piece[]): number {
  return pieces.reduce((width, { box, gap }, k) => width + box.width + (k > 0 ? gap : 0), 0);
}

export function joined(pieces: readonly Piece[]): Box {
  const boxes: Box[] = [];
  for (const { box, gap } of pieces) {
    if (gap !== 0 && boxes.length > 0) boxes.push(space(gap));
    boxes.push(box);
  }
  return row(boxes);
}

export const isOneLine = (pieces: readonly Piece[], room: number): boolean =>
  widthOf(pieces) <= room && pieces.every(({ penalty }) => penalty !== FORCED);

/** Breaks where the sum of penalties and of squared slack is least, after Knuth and Plass. */
export function breakLines(pieces: readonly Piece[], room: number, indent = 0): Box[] {
  if (isOneLine(pieces, room)) return [joined(pieces)];
  const count = pieces.length;
  const indentAt = (start: number): number => (start === 0 || pieces[start].penalty === FORCED ? 0 : indent);
  const cost = new Float64Array(count + 1).fill(Infinity, 0, count);
  const next = new Int32Array(count);
  for (let start = count - 1; start >= 0; start--) {
    let width = indentAt(start) + (pieces[start].lead?.width ?? 0) - pieces[start].gap;
    for (let end = start + 1; end <= count; end++) {
      width += pieces[end - 1].gap + pieces[end - 1].box.width;
      if (width > room && end > start + 1) break;
      const following = pieces[end] as Piece | undefined;
      const slack = 1 - (width + (following?.carry?.width ?? 0)) / room;
      if (slack < 0 && end > start + 1) continue;
      const total = cost[end] + LINE_COST + (following ? following.penalty + EMPTY_LINE_COST * slack ** 2 : 0);
      if (total <= cost[start]) {
        cost[start] = total;
        next[start] = end;
      }
    }
  }
  const lines: Box[] = [];
  for (let start = 0; start < count; start = next[start]) {
    const [lead, carry] = [pieces[start].lead, pieces[next[start]]?.carry];
    const parts = [space(indentAt(start)), lead, joined(pieces.slice(start, next[start])), carry];
    lines.push(row(parts.filter((part) => part !== undefined)));
  }
  return lines;
}
