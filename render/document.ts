import { LIMITS } from '../src/limits.js';
import type { Block, Language, Prose, Solution, Step } from '../src/solution/solution.js';
import { barBoxes } from './bars.js';
import { at, type Box, group, heightOf, strutted, toned } from './box.js';
import { divisionLines } from './division.js';
import { textBox } from './fonts.js';
import { formulaLines } from './formula.js';
import { BREAK_BEFORE, type Line, linesOf, withFirst } from './line.js';
import { numberLineBoxes } from './number-line.js';
import { PAGE, TEXT_SIZE } from './page-size.js';
import { paragraphLines } from './paragraph.js';
import { plotBox } from './plot.js';
import { tableLines } from './table.js';

const ROOM = PAGE.width - 2 * PAGE.margin;
const STEP_INDENT = 48;
const STEP_GAP = 26;
const SECTION_GAP = 36;
const TITLE_SIZE = 40;
const HEADING_SIZE = 30;

/** What the limit on pages surely holds, in pixels, given that pages are not filled to the brim. */
const BUDGET = LIMITS.pages * 0.7 * PAGE.maxHeight;

const indented = (box: Box, indent: number): Box => group([at(indent, 0, box)]);

/** Lines of fractions would all but touch at the usual gap. */
function withRoom(box: Box): Box {
  const extra = heightOf(box) > 1.7 * TEXT_SIZE ? 3 : 0;
  return strutted(box, Math.max(0.76 * TEXT_SIZE, box.ascent + extra), Math.max(0.26 * TEXT_SIZE, box.descent + extra));
}

function blockLines(block: Block, indent: number, language: Language): Line[] {
  const room = ROOM - indent;
  const shifted = (lines: Line[], by = indent): Line[] =>
    lines.map((line) => ({
      ...line,
      box: indented(line.box, by),
      heading: line.heading && indented(line.heading, by),
    }));
  // A wide table or division takes the indent too, rather than shrink or be cut.
  const asFarAsFits = (lines: Line[]): Line[] =>
    shifted(lines, Math.max(0, Math.min(indent, ...lines.map(({ box }) => ROOM - box.width))));
  switch (block.kind) {
    case 'text':
      return shifted(linesOf(paragraphLines(block.text, room, language).map((box) => toned(box, block.tone))));
    case 'formula': {
      const boxes = formulaLines(block.tex, room, language);
      return shifted(
        linesOf(
          boxes.map((box) => toned(withRoom(box), block.tone)),
          14,
        ),
      );
    }
    case 'table':
      return asFarAsFits(tableLines(block, ROOM, language));
    case 'division':
      return asFarAsFits(divisionLines(block, ROOM, language));
    case 'bars':
      return linesOf(barBoxes(block, ROOM, language), 18);
    case 'number-line':
      return linesOf(numberLineBoxes(block, ROOM), 24);
    case 'plot': {
      const box = plotBox(block, ROOM);
      return linesOf(box ? [box] : []);
    }
  }
}

function* linesOfBlocks(blocks: readonly Block[], indent: number, language: Language): Generator<Line> {
  for (const block of blocks) yield* blockLines(block, indent, language);
}

function* stepLines(steps: readonly Step[], language: Language): Generator<Line> {
  const numberOf = (k: number): Box => toned(textBox(`${k + 1}.`, 'textBold', TEXT_SIZE), 'accent');
  const indent = steps.length > 1 ? Math.max(STEP_INDENT, numberOf(steps.length - 1).width + 12) : 0;
  for (const [k, { text, blocks }] of steps.entries()) {
    const words = blockLines({ kind: 'text', text }, indent, language);
    const first = words[0]?.box ?? group([]);
    const box = indent === 0 ? first : group([at(0, 0, numberOf(k)), at(0, 0, first)]);
    yield { box, gap: STEP_GAP, penalty: BREAK_BEFORE.step };
    yield* words.slice(1).map((line) => ({ ...line, penalty: 5 * BREAK_BEFORE.line }));
    let isFirst = true;
    for (const line of linesOfBlocks(blocks, indent, language)) {
      yield isFirst ? { ...line, penalty: 4 * BREAK_BEFORE.line } : line;
      isFirst = false;
    }
  }
}

/** A solution as lines. Where it would pass the limit on pages, the steps give way to the answer. */
export function documentLines(solution: Solution): Line[] {
  const { language, headings } = solution;
  let left = BUDGET;

  const section = (heading: Prose, size: number, body: Iterable<Line>, share: number): Line[] => {
    const lines: Line[] = [];
    const floor = left * (1 - share);
    for (const line of body) {
      left -= line.gap + heightOf(line.box);
      if (left < floor && lines.length > 0) {
        lines.push(...blockLines({ kind: 'text', text: headings.omitted, tone: 'muted' }, 0, language));
        break;
      }
      lines.push(line);
    }
    if (lines.length === 0 && size !== TITLE_SIZE) return [];
    const title = paragraphLines(heading, ROOM, language, { font: 'textBold', size }).map((box) =>
      toned(box, 'accent'),
    );
    return [
      ...withFirst(linesOf(title), { gap: SECTION_GAP, penalty: BREAK_BEFORE.section }),
      ...withFirst(lines, { gap: 16, penalty: BREAK_BEFORE.never }),
    ];
  };

  const blocksIn = (blocks: readonly Block[]): Iterable<Line> => linesOfBlocks(blocks, 0, language);
  const problem = section(
    solution.title,
    TITLE_SIZE,
    blocksIn(solution.problem),
    solution.steps.length > 0 ? 0.25 : 0.9,
  );
  const answer = section(headings.answer, HEADING_SIZE, blocksIn(solution.answer), 0.75);
  const verification = section(headings.verification, HEADING_SIZE, blocksIn(solution.verification), 0.25);
  const steps = section(headings.steps, HEADING_SIZE, stepLines(solution.steps, language), 1);
  const panel = answer.map((line, k) => ({
    ...line,
    isOnPanel: true,
    penalty: line.penalty + (k > 0 ? BREAK_BEFORE.line : 0),
  }));
  return [
    ...problem,
    ...steps,
    ...withFirst(panel, { gap: SECTION_GAP + 14 }),
    ...withFirst(verification, { gap: SECTION_GAP + 14 }),
  ];
}
