import type { Solution } from '../src/solution/solution.js';
import type { Box } from './box.js';
import { documentLines } from './document.js';
import { paginate } from './pagination.js';
import { type Flaw, paint } from './paint.js';
import { encodePng } from './png.js';

export interface DrawnPage {
  readonly png: Buffer;
  readonly flaws: readonly Flaw[];
}

/** Laying out is apart from drawing, so that a page nobody turns to costs no pixels. */
export const layOutPages = (solution: Solution): Box[] => paginate(documentLines(solution));

export async function drawPage(page: Box): Promise<DrawnPage> {
  const { canvas, flaws } = await paint(page);
  const png = encodePng(canvas);
  canvas.release();
  return { png, flaws };
}

export async function drawPages(solution: Solution): Promise<DrawnPage[]> {
  const drawn: DrawnPage[] = [];
  for (const page of layOutPages(solution)) drawn.push(await drawPage(page));
  return drawn;
}
