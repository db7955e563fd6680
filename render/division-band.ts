import type { DivisionRow, DivisionTerm, LongDivisionBlock } from '../src/solution/solution.js';
import { at, type Box, group, type Placed, row, rule, space, strutted, toned } from './box.js';
import { textBox } from './fonts.js';
import { formulaBox } from './formula.js';
import { TEXT_SIZE } from './page-size.js';

const BAR = 2;
const ROW_GAP = 9;
const SIGN_WIDTH = 1.2 * TEXT_SIZE;
const CORNER_GAP = 14;

const symbol = (text: string): Box => textBox(text, 'main', TEXT_SIZE);
const withStrut = (box: Box): Box => strutted(box, 0.84 * TEXT_SIZE, 0.18 * TEXT_SIZE);
const lastColumn = ({ column, terms }: DivisionRow): number => column + terms.length - 1;

/** The columns of a band: in each a sign, then a body set to the right, so that like powers line up. */
class Columns {
  private readonly starts = new Map<number, number>();
  private readonly ends = new Map<number, number>();
  private readonly bodies = new Map<DivisionTerm, Box>();
  readonly width: number;

  constructor(
    rows: readonly DivisionRow[],
    private readonly last: number,
    private readonly of: LongDivisionBlock['of'],
  ) {
    const widths = new Map<number, number>();
    const signed = new Set<number>();
    for (const current of rows) {
      for (const [column, term] of this.shown(current)) {
        const body = formulaBox(term.body);
        this.bodies.set(term, body);
        widths.set(column, Math.max(widths.get(column) ?? 0, body.width));
        if (term.sign !== '') signed.add(column);
      }
    }
    let x = 0;
    for (const column of [...widths.keys()].sort((a, b) => a - b)) {
      this.starts.set(column, x);
      x += (widths.get(column) as number) + (signed.has(column) || (x > 0 && of === 'terms') ? SIGN_WIDTH : 0);
      this.ends.set(column, x);
    }
    this.width = x;
  }

  private shown({ column, terms }: DivisionRow): [number, DivisionTerm][] {
    const window = terms.slice(0, Math.max(0, this.last - column + 1));
    return window.flatMap((term, k): [number, DivisionTerm][] => (term.body === '' ? [] : [[column + k, term]]));
  }

  /** A row, with where its ink starts. Terms past the last column become an ellipsis. */
  set(current: DivisionRow, opensWithSign = false): { box: Box; left: number } {
    const placed: Placed[] = [];
    for (const [column, term] of this.shown(current)) {
      const body = this.bodies.get(term) as Box;
      const x = (this.ends.get(column) as number) - body.width;
      if (term.sign !== '') {
        const sign = symbol(term.sign === '-' ? '−' : '+');
        const isUnary = placed.length === 0 && !opensWithSign;
        const signX = isUnary ? x - sign.width : (this.starts.get(column) as number) + (SIGN_WIDTH - sign.width) / 2;
        placed.push(at(signX, 0, sign));
      }
      placed.push(at(x, 0, body));
    }
    if (lastColumn(current) > this.last) {
      placed.push(at(this.width, 0, formulaBox(this.of === 'terms' ? '{}+\\ldots' : '\\ldots')));
    }
    return { box: withStrut(group(placed)), left: placed[0].x };
  }
}

function quotientInLine(
  parts: readonly DivisionRow[],
  of: LongDivisionBlock['of'],
  isFirst: boolean,
  isLast: boolean,
): Box {
  const terms = parts.flatMap((part) => part.terms).map(({ sign, body }) => `${sign}${body}`);
  const closing = of === 'terms' ? '+\\ldots' : '\\ldots';
  return formulaBox(`${isFirst ? '' : '\\ldots '}${terms.join(' ')}${isLast ? '' : closing}`);
}

function inColumnsOf(parts: readonly DivisionRow[]): DivisionRow {
  const { column } = parts[0];
  const terms: DivisionTerm[] = [];
  for (const part of parts) {
    while (column + terms.length < part.column) terms.push({ sign: '', body: '' });
    terms.push(...part.terms);
  }
  return { column, terms };
}

/**
 * The stages from `from` up to `to` as a division of their own, showing only the columns that they touch.
 * Each box is one subtraction, so a page can end between any two.
 */
export function divisionBand(block: LongDivisionBlock, from: number, to: number, divisor: Box): Box[] {
  const stages = block.stages.slice(from, to);
  const isLast = to === block.stages.length;
  const isCorner = block.layout === 'corner';
  const rest = isLast ? block.remainder : block.stages[to].minuend;
  const quotients = stages.map((stage) => stage.quotient);
  const above = inColumnsOf(quotients);
  const rows = [...stages.flatMap(({ minuend, product }) => [minuend, product]), rest, ...(isCorner ? [] : [above])];
  const touched = [rest.column, ...stages.map(({ product }) => lastColumn(product)), isCorner ? 0 : lastColumn(above)];
  const columns = new Columns(rows, isLast ? Infinity : Math.max(...touched), block.of);

  const minus = symbol('−');
  const inBrackets = !isCorner && block.of === 'terms';
  const bracket = textBox(')', 'size1', TEXT_SIZE);
  const margin = isCorner ? minus.width + 4 : divisor.width + bracket.width + 14;

  const strips = stages.map((stage, k) => {
    const [minuend, product] = [columns.set(stage.minuend), columns.set(stage.product)];
    const placed = [at(0, 0, minuend.box)];
    let y = minuend.box.descent + ROW_GAP + product.box.ascent;
    let depth = product.box.descent;
    if (k === 0 && isCorner) {
      const quotient = withStrut(quotientInLine(quotients, block.of, from === 0, isLast));
      const barY = Math.max(minuend.box.descent, divisor.descent) + ROW_GAP / 2 + BAR;
      y = barY + ROW_GAP / 2 + Math.max(product.box.ascent, quotient.ascent);
      depth = Math.max(depth, quotient.descent);
      const x = Math.max(columns.width, minuend.box.width) + CORNER_GAP;
      placed.push(
        at(x, y + depth, rule(BAR, y + depth + Math.max(minuend.box.ascent, divisor.ascent))),
        at(x, barY, rule(Math.max(divisor.width, quotient.width) + CORNER_GAP, BAR)),
        at(x + CORNER_GAP, 0, divisor),
        at(x + CORNER_GAP, y, toned(quotient, 'accent')),
      );
    } else if (k === 0) {
      const quotient = columns.set(above, from > 0).box;
      const barY = -Math.max(minuend.box.ascent + 4, bracket.ascent);
      const x = -bracket.width - 8;
      placed.push(
        at(-margin, 0, divisor),
        at(x, barY + bracket.ascent - BAR, bracket),
        at(x + 2, barY, rule(Math.max(columns.width, minuend.box.width) - x, BAR)),
        at(0, barY - BAR - ROW_GAP / 2 - quotient.descent, toned(quotient, 'accent')),
      );
    }
    const left = Math.min(minuend.left, product.left);
    const opening = inBrackets ? symbol('−(') : minus;
    const right = product.box.width + (inBrackets ? symbol(')').width : 0);
    placed.push(
      at(0, y, inBrackets ? row([product.box, symbol(')')]) : product.box),
      isCorner ? at(left - minus.width - 4, y / 2, minus) : at(product.left - opening.width, y, opening),
      at(left, y + product.box.descent + ROW_GAP / 2 + BAR, rule(right - left, BAR)),
    );
    return group(placed);
  });
  strips.push(toned(columns.set(rest).box, isLast ? 'accent' : undefined));
  return strips.map((strip) => row([space(margin), strip]));
}
