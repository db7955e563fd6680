import type { Tex } from '../src/notation/tex.js';
import type { DivisionRow, Language, LongDivisionBlock } from '../src/solution/solution.js';
import { type Box, row, scaled } from './box.js';
import { divisionBand } from './division-band.js';
import { formulaBox, formulaLines } from './formula.js';
import { formulaPieces } from './formula-pieces.js';
import { BLOCK_GAP, BREAK_BEFORE, type Line, linesOf } from './line.js';
import { joined, LAST_RESORT } from './line-breaking.js';
import { MIN_SCALE, scaleToFit } from './page-size.js';

const STRIP_GAP = 6;

const widthOf = (strips: readonly Box[]): number => Math.max(...strips.map((strip) => strip.width));

function bandLines(strips: readonly Box[], scale: number): Line[] {
  return strips.map((strip, k) => {
    const box = scaled(strip, scale);
    if (k === 0) return { box, gap: BLOCK_GAP + STRIP_GAP, penalty: BREAK_BEFORE.block };
    return { box, gap: STRIP_GAP, penalty: k === strips.length - 1 ? BREAK_BEFORE.never : 2 * BREAK_BEFORE.line };
  });
}

/** As many stages to a band as fit, or nothing if some stage does not fit even alone. */
function inBands(block: LongDivisionBlock, divisor: Box, room: number): Line[] | undefined {
  const lines: Line[] = [];
  for (let from = 0; from < block.stages.length; ) {
    let best: Box[] | undefined;
    for (let to = from + 1; to <= block.stages.length; to++) {
      const strips = divisionBand(block, from, to, divisor);
      if (widthOf(strips) * MIN_SCALE > room) break;
      best = strips;
    }
    if (best === undefined) return undefined;
    lines.push(...bandLines(best, MIN_SCALE));
    from += best.length - 1;
  }
  return lines;
}

/** The leading term is all that the choice of the quotient's next term needs. */
function leadingTermOf(divisor: Tex, room: number, language: Language): Box {
  const pieces = formulaPieces(divisor, room, language);
  const cheapestBreak = Math.min(...pieces.slice(1).map(({ penalty }) => penalty));
  if (cheapestBreak >= LAST_RESORT) return joined(pieces);
  const end = pieces.findIndex(({ penalty }, k) => k > 0 && penalty === cheapestBreak);
  return row([joined(pieces.slice(0, end + 1)), formulaBox('\\:\\ldots')]);
}

const rowTex = ({ terms }: DivisionRow): Tex => terms.map(({ sign, body }) => sign + body).join(' ');

function asEquations({ stages, remainder, divisor }: LongDivisionBlock, room: number, language: Language): Line[] {
  return stages.flatMap(({ minuend, quotient }, k) => {
    const term = rowTex(quotient).replace(/^\+/, '');
    const difference = rowTex(stages[k + 1]?.minuend ?? remainder);
    const tex = `(${rowTex(minuend)}) - ${term.startsWith('-') ? `(${term})` : term} \\cdot (${divisor}) = ${difference}`;
    return linesOf(formulaLines(tex, room, language));
  });
}

/** Whole if it fits; else in bands, each going on from the last; else as one equation for each subtraction. */
export function divisionLines(block: LongDivisionBlock, room: number, language: Language): Line[] {
  const divisor = formulaBox(block.divisor);
  const whole = divisionBand(block, 0, block.stages.length, divisor);
  const scale = scaleToFit(widthOf(whole), room);
  if (scale !== undefined || block.of === 'digits') return bandLines(whole, scale ?? room / widthOf(whole));
  return (
    inBands(block, divisor, room) ??
    inBands(block, leadingTermOf(block.divisor, room, language), room) ??
    asEquations(block, room, language)
  );
}
