import { at, type Box, fill, group, heightOf, type Placed, toned } from './box.js';
import { textBox } from './fonts.js';
import type { Line } from './line.js';
import { PAGE } from './page-size.js';

const PAGE_COST = 400;
const EMPTY_PAGE_COST = 150;
const PANEL_PADDING = 20;
const ROOM = PAGE.maxHeight - 2 * PAGE.margin - 8;

/** Where each page starts: few pages, of like height, broken between steps where that is possible. */
function pageStarts(lines: readonly Line[]): number[] {
  const count = lines.length;
  const cost = new Float64Array(count + 1).fill(Infinity, 0, count);
  const next = new Int32Array(count);
  for (let start = count - 1; start >= 0; start--) {
    const { heading, gap } = lines[start];
    let height = heading ? heightOf(heading) : -gap;
    for (let end = start + 1; end <= count; end++) {
      height += lines[end - 1].gap + heightOf(lines[end - 1].box);
      if (height > ROOM && end > start + 1) break;
      const total = cost[end] + PAGE_COST + (lines[end]?.penalty ?? 0) + EMPTY_PAGE_COST * (1 - height / ROOM) ** 2;
      if (total <= cost[start]) {
        cost[start] = total;
        next[start] = end;
      }
    }
  }
  const starts: number[] = [];
  for (let start = 0; start < count; start = next[start]) starts.push(start);
  return starts;
}

/** A page's origin is its top left corner. */
function pageBox(lines: readonly Line[], folio: string | undefined): Box {
  const placed: Placed[] = [];
  const panel: number[] = [];
  let y: number = PAGE.margin;
  const put = (box: Box): void => {
    placed.push(at(PAGE.margin, y + box.ascent, box));
    y += heightOf(box);
  };
  if (lines[0]?.heading) put(lines[0].heading);
  for (const { box, gap, isOnPanel } of lines) {
    if (placed.length > 0) y += gap;
    if (isOnPanel) panel.push(y, y + heightOf(box));
    put(box);
  }
  if (panel.length > 0) {
    const [top, bottom] = [panel[0] - PANEL_PADDING + 4, panel[panel.length - 1] + PANEL_PADDING - 4];
    const left = PAGE.margin - PANEL_PADDING;
    placed.unshift(at(left, bottom, fill(PAGE.width - 2 * left, bottom - top, 'panel')));
  }
  const height = Math.max(PAGE.minHeight, Math.ceil(y + PAGE.margin + (folio ? 8 : 0)));
  if (folio) {
    const box = toned(textBox(folio, 'text', 24), 'muted');
    placed.push(at(PAGE.width - PAGE.margin - box.width, height - 10, box));
  }
  return { ...group(placed, PAGE.width), ascent: 0, descent: height };
}

const tightened = (line: Line): Line => ({ ...line, gap: Math.min(line.gap, line.gap * 0.45 + 7) });

/** The wider gaps close up where that saves a page of a short solution. */
export function paginate(spaced: readonly Line[]): Box[] {
  let [lines, starts] = [spaced, pageStarts(spaced)];
  if (starts.length > 1 && starts.length <= 3) {
    const closer = spaced.map(tightened);
    const fewer = pageStarts(closer);
    if (fewer.length < starts.length) [lines, starts] = [closer, fewer];
  }
  return starts.map((start, k) =>
    pageBox(lines.slice(start, starts[k + 1]), starts.length > 1 ? `${k + 1} / ${starts.length}` : undefined),
  );
}
