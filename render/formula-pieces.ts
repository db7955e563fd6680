import type { Tex } from '../src/notation/tex.js';
import type { Language } from '../src/solution/solution.js';
import { at, type Box, group, heightOf, row, rule, scaled, space, stack } from './box.js';
import { textBox } from './fonts.js';
import { layOut, type Style, styleOf } from './formula-box.js';
import { childrenOf, em, has, type KatexNode, rowsOf, typeset } from './katex-tree.js';
import { breakLines, FORCED, LAST_RESORT, type Piece } from './line-breaking.js';
import { MIN_SCALE, PAGE, scaleToFit, TEXT_SIZE } from './page-size.js';

const PENALTY = { wideSpace: -30, relation: 0, comma: 10, sum: 45, product: 60, factor: 70, bracket: 60, within: 400 };

/** Left beside the widest atom for an indent and an operator at each end. */
const OPERATOR_ROOM = 3.2 * TEXT_SIZE;
const MAX_ATOM_HEIGHT = 0.75 * PAGE.maxHeight;
const MAX_FRACTION_LINES = 6;
const AXIS = 0.25;

const textOf = (node: KatexNode): string => node.text ?? childrenOf(node).map(textOf).join('');

/** Whether an atom such as `)^2` or `\left(…\right)^2` has this class at its start. */
const startsWith = (node: KatexNode, name: string): boolean =>
  has(node, name) || (has(node, 'mord') && childrenOf(node).length > 0 && startsWith(childrenOf(node)[0], name));

const fractionIn = (node: KatexNode): KatexNode | undefined => childrenOf(node).find((child) => has(child, 'mfrac'));

/** Cuts a formula into pieces no wider than a line, and prices a break before each. */
class Cutter {
  readonly pieces: Piece[] = [];
  private gap = 0;
  private depth = 0;
  /** The price of a break before the next piece, where the last one offers it. */
  private offer = LAST_RESORT;
  private isAfterBracket = false;

  constructor(
    private readonly room: number,
    private readonly language: Language,
  ) {}

  addAll(nodes: readonly KatexNode[], style: Style): this {
    for (const node of nodes) this.add(node, style);
    return this;
  }

  private add(node: KatexNode, style: Style): void {
    if (has(node, 'katex-newline')) this.offer = FORCED;
    else if (has(node, 'mspace')) this.addSpace(node, style);
    else if (node.text === undefined && !node.classes?.length) this.addAll(childrenOf(node), style);
    else this.addAtom(node, style);
  }

  private addSpace(node: KatexNode, style: Style): void {
    this.gap += layOut(node, style).width;
    if (em(node.style?.marginRight) >= 0.9 && this.depth === 0) this.offer = Math.min(this.offer, PENALTY.wideSpace);
    else if (has(node, 'allowbreak') || textOf(node) !== '') this.offer = Math.min(this.offer, this.price('comma'));
  }

  private addAtom(node: KatexNode, style: Style): void {
    const box = layOut(node, style);
    const opens = has(node, 'mopen');
    const isGroup = startsWith(node, 'minner') && childrenOf(node).length > 1;
    const fits = box.width * (isGroup ? 1 : MIN_SCALE) <= this.room && heightOf(box) <= MAX_ATOM_HEIGHT;
    if (this.isAfterBracket && (opens || isGroup) && this.offer === LAST_RESORT) {
      const times = textBox('×', 'main', style.size);
      this.push(space(0), this.price('factor'), times, this.language === 'ru' ? times : undefined);
    }
    if (!fits) this.split(node, styleOf(node, style), box);
    else if (has(node, 'mrel') || has(node, 'mbin')) this.pushOperator(node, box);
    else this.push(scaled(box, scaleToFit(box.width, this.room) ?? 1));
    const closes = startsWith(node, 'mclose');
    if (fits) this.depth = Math.max(0, this.depth + Number(opens) - Number(closes));
    if (has(node, 'mpunct')) this.offer = this.price('comma');
    this.isAfterBracket = closes || isGroup;
  }

  private price(kind: keyof typeof PENALTY): number {
    return PENALTY[kind] + this.depth * PENALTY.bracket;
  }

  private push(box: Box, penalty = LAST_RESORT, carry?: Box, lead?: Box): void {
    const isOffered = this.offer < penalty;
    this.pieces.push({
      box,
      gap: this.gap,
      penalty: Math.min(penalty, this.offer),
      carry: isOffered ? undefined : carry,
      lead,
    });
    this.gap = 0;
    this.offer = LAST_RESORT;
  }

  /** Russian typography repeats the sign on both sides of a break. */
  private pushOperator(node: KatexNode, box: Box): void {
    const kind = has(node, 'mrel') ? 'relation' : /[+−±∓]/.test(textOf(node)) ? 'sum' : 'product';
    this.push(box, this.price(kind), this.language === 'ru' ? row([space(this.gap), box]) : undefined);
  }

  /** An atom too large for a line is written another way. */
  private split(node: KatexNode, style: Style, whole: Box): void {
    const fraction = fractionIn(node);
    const children = childrenOf(node);
    if (node.text !== undefined) {
      for (const character of node.text) {
        this.push(textBox(character, style.font, style.size));
        this.offer = /\s/.test(character) ? 0 : PENALTY.within;
      }
    } else if (fraction) this.splitFraction(childrenOf(fraction)[0], style);
    else if (has(node, 'sqrt')) this.splitRadical(children, style);
    else if (has(node, 'mtable')) this.splitArray(children, style);
    else if (has(node, 'msupsub')) this.splitScripts(children[0], style);
    else if (has(node, 'katex-overline')) this.addBracketed('conj(', rowsOf(children[0])[0].content, style);
    else if (has(node, 'vlist-t')) this.push(whole);
    // An array that is cut into lines has no place for its brackets.
    else if (has(node, 'minner') && childrenOf(children[1]).some((child) => has(child, 'mtable')))
      this.add(children[1], style);
    else this.addAll(children, style);
  }

  private addBracketed(opening: string, content: KatexNode, style: Style): void {
    this.push(textBox(opening, 'main', style.size));
    this.depth++;
    this.addAll(content.text === undefined ? childrenOf(content) : [content], styleOf(content, style));
    this.depth = Math.max(0, this.depth - 1);
    this.offer = LAST_RESORT;
    this.push(textBox(')', 'main', style.size));
  }

  private splitFraction(list: KatexNode, style: Style): void {
    const rows = rowsOf(list);
    const parts = [rows[rows.length - 1].content, rows[0].content];
    const { size } = style;
    const [over, under] = parts.map((part) => {
      const { pieces } = new Cutter(this.room - OPERATOR_ROOM, this.language).addAll([part], style);
      return breakLines(pieces, this.room, size);
    });
    const [top, bottom] = [stack(over, 0.3 * size), stack(under, 0.3 * size)];
    if (over.length + under.length <= MAX_FRACTION_LINES && heightOf(top) + heightOf(bottom) < MAX_ATOM_HEIGHT) {
      const width = Math.max(top.width, bottom.width);
      const [axis, clearance] = [-AXIS * size, 0.25 * size];
      const bar = at(0, axis, rule(width, 0.04 * size));
      const numerator = at((width - top.width) / 2, axis - clearance - top.descent, top);
      this.push(group([numerator, bar, at((width - bottom.width) / 2, axis + clearance + bottom.ascent, bottom)]));
      return;
    }
    this.addBracketed('((', parts[0], style);
    this.push(textBox(' / ', 'main', size), PENALTY.product);
    this.addBracketed('(', parts[1], style);
    this.push(textBox(')', 'main', size));
  }

  private splitRadical(children: readonly KatexNode[], style: Style): void {
    const [list, index] = children.toReversed();
    const { content } = rowsOf(list)[0];
    this.addBracketed('(', { ...content, style: undefined }, style);
    const exponent = textBox(`1/${index ? textOf(index) : 2}`, 'main', 0.7 * style.size);
    this.push(group([at(0, -0.41 * style.size, exponent)]));
  }

  private splitScripts(list: KatexNode, style: Style): void {
    for (const { shift, content } of rowsOf(list)) this.addBracketed(shift < 0 ? '^(' : '_(', content, style);
  }

  private splitArray(columns: readonly KatexNode[], style: Style): void {
    const cells = columns.flatMap((column) => (childrenOf(column).length > 0 ? rowsOf(childrenOf(column)[0]) : []));
    const shifts = [...new Set(cells.map(({ shift }) => Math.round(shift * 100)))].sort((a, b) => a - b);
    for (const current of shifts) {
      if (this.pieces.length > 0) this.offer = FORCED;
      for (const { shift, content } of cells) {
        if (Math.round(shift * 100) !== current) continue;
        this.add(content, style);
        this.gap += 0.25 * style.size;
      }
    }
  }
}

const RUSSIAN_NAMES: Record<string, string> = {
  tan: '\\operatorname{tg}',
  arctan: '\\operatorname{arctg}',
};

const inRussian = (tex: Tex): Tex => tex.replace(/\\(tan|arctan)(?![a-z])/g, (_, name) => RUSSIAN_NAMES[name]);

/** The pieces of a formula that is to be set in lines `room` wide. */
export function formulaPieces(tex: Tex, room: number, language: Language, size = TEXT_SIZE): Piece[] {
  const atomRoom = Math.max(room - OPERATOR_ROOM, room / 2);
  return new Cutter(atomRoom, language).addAll(typeset(language === 'ru' ? inRussian(tex) : tex), {
    size,
    font: 'main',
    align: 0,
  }).pieces;
}
