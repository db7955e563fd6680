import { splitProse } from '../src/solution/prose.js';
import type { Language, Prose } from '../src/solution/solution.js';
import { type Box, scaled, strutted } from './box.js';
import { type FontName, textBox } from './fonts.js';
import { formulaBox, SHORT_FORMULA } from './formula.js';
import { formulaPieces } from './formula-pieces.js';
import { breakLines, FORCED, LAST_RESORT, type Piece } from './line-breaking.js';
import { TEXT_SIZE } from './page-size.js';

const WORD_SPACE = 0.32;
const INSIDE_FORMULA = 50;
const INSIDE_WORD = 400;
/** A dash should not start a line, nor a one-letter preposition end one. */
const AWKWARD = 30;

export interface Typeface {
  readonly font: FontName;
  readonly size: number;
}

/** Words and formulas in lines no wider than `room`. */
export function paragraphLines(
  prose: Prose,
  room: number,
  language: Language,
  { font, size }: Typeface = { font: 'text', size: TEXT_SIZE },
): Box[] {
  const pieces: Piece[] = [];
  let gap = 0;
  let penalty = LAST_RESORT;
  let previous = '';
  const push = (box: Box): void => {
    pieces.push({ box, gap, penalty });
    gap = 0;
    penalty = LAST_RESORT;
  };

  const addWord = (word: string): void => {
    const box = textBox(word, font, size);
    if (penalty === 0 && (/^[—–]$/.test(word) || /^\p{L}$/u.test(previous))) penalty = AWKWARD;
    previous = word;
    if (box.width <= room / 2) push(box);
    else {
      for (const character of word) {
        push(textBox(character, font, size));
        penalty = INSIDE_WORD;
      }
    }
  };

  const addFormula = (tex: string): void => {
    previous = '';
    if (tex.length <= SHORT_FORMULA) {
      push(scaled(formulaBox(tex), size / TEXT_SIZE));
      return;
    }
    for (const [k, piece] of formulaPieces(tex, room, language, size).entries()) {
      if (k === 0) push(piece.box);
      else pieces.push(piece.penalty === FORCED ? piece : { ...piece, penalty: piece.penalty + INSIDE_FORMULA });
    }
  };

  for (const { isFormula, text } of splitProse(prose)) {
    if (isFormula) addFormula(text);
    else {
      for (const part of text.normalize().match(/[ \t\r\n]+|[^ \t\r\n]+/g) ?? []) {
        if (/^[ \t\r\n]/.test(part)) {
          gap = WORD_SPACE * size;
          penalty = part.includes('\n') && pieces.length > 0 ? FORCED : 0;
        } else addWord(part);
      }
    }
  }
  return pieces.length === 0 ? [] : breakLines(pieces, room).map((line) => strutted(line, 0.76 * size, 0.26 * size));
}
