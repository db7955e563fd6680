import { LRUCache } from 'lru-cache';
import type { Tex } from '../src/notation/tex.js';
import type { Language } from '../src/solution/solution.js';
import { type Box, row, scaled } from './box.js';
import { textBox } from './fonts.js';
import { layOut } from './formula-box.js';
import { formulaPieces } from './formula-pieces.js';
import { typeset } from './katex-tree.js';
import { breakLines, isOneLine, joined, widthOf } from './line-breaking.js';
import { TEXT_SIZE } from './page-size.js';

/** Formulas this short, such as `g` or `2x^{3}`, recur on every page as words do. */
export const SHORT_FORMULA = 12;

/** A formula is broken rather than shrunk further than this. */
const SLIGHTLY_SMALLER = 0.9;

const shortFormulas = new LRUCache<Tex, Box>({ max: 2000 });

/** A formula on one line, however wide. */
export function formulaBox(tex: Tex): Box {
  if (/^-?\d*$/.test(tex)) return textBox(tex.replace('-', '−'), 'main', TEXT_SIZE);
  let box = shortFormulas.get(tex);
  if (box === undefined) {
    box = row(typeset(tex).map((node) => layOut(node, { size: TEXT_SIZE, font: 'main', align: 0 })));
    if (tex.length <= SHORT_FORMULA) shortFormulas.set(tex, box);
  }
  return box;
}

/** A formula in lines no wider than `room`. */
export function formulaLines(tex: Tex, room: number, language: Language): Box[] {
  const pieces = formulaPieces(tex, room, language);
  if (widthOf(pieces) > room && isOneLine(pieces, room / SLIGHTLY_SMALLER)) {
    return [scaled(joined(pieces), SLIGHTLY_SMALLER)];
  }
  return breakLines(pieces, room, TEXT_SIZE);
}
