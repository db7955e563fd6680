import { PERSONAL, wordsOf } from './filler.js';
import { type Match, type Phrase, placesOf } from './phrase.js';
import { NOTHING, type Piece } from './piece.js';
import { ROOT } from './terms.js';

/** Parts of a statement that ask nothing, though they hold numbers or terms. */

export const HEADINGS = [
  ...PERSONAL,
  ...wordsOf(
    'задача задание вариант часть раздел глава работа номер пункт тема тест к повторение extra last practice sheet set up ex problem exercise question item part section chapter test paper unit =final no',
  ),
];

const LONGEST_HEADING = 9;

/** How many pieces a heading such as "Midterm, item 1.", «ИДЗ-2, п. 3.» or «Разминка.» takes at the start. */
export function lengthOfHeading(pieces: readonly Piece[], isHeadingWord: (piece: Piece) => boolean): number {
  const isCount = ({ kind, text }: Piece): boolean =>
    kind !== 'mark' && /^(?:\p{L}{0,4} ?-?\d{1,4}(?:\.\d+)*|\p{Lu})$/u.test(text);
  const isPart = (one: Piece): boolean =>
    one.kind === 'mark' ||
    isCount(one) ||
    (one.kind === 'word' && one.tags.size === 0 && (one.keys.size === 0 || isHeadingWord(one)));
  const end = pieces.findIndex((one, k) => k >= LONGEST_HEADING || !isPart(one));
  if (end < 0 || !/^\p{Lu}\p{L}/u.test(pieces[0].text)) return 0;
  const isLastMark = ({ text }: Piece, k: number): boolean => {
    if (k >= end || !/^[.:\n]$/.test(text) || pieces[k + 1].kind === 'mark') return false;
    const opens = /^\p{Lu}/u.test(pieces[k + 1].text) || (text === ':' && pieces[k + 1].kind === 'word');
    const last = pieces.slice(0, k).findLast(({ kind }) => kind !== 'mark');
    // With no number, several unknown words are a sentence and no title.
    const isTitle = pieces.slice(1, k).every(isHeadingWord);
    return opens && last !== undefined && (isCount(last) || isTitle);
  };
  return pieces.findLastIndex(isLastMark) + 1;
}

const TERM = `нод/нок/${ROOT}/дискриминант/интеграл/решать/раскладывать/уголком/столбиком/gcd/lcm/discriminant`;

/** A question that is named only to say that it is not the one. */
export const DECLINED: Phrase =
  `[сам/сами] ${TERM} [на множители] [искать/находить/считать] ~не ~надо/нужно/нужен/нужны | не [сам/сами] ~${TERM} [,] ~а | ` +
  `not [~the] ~${TERM} | dont ~solve/factor [~it] | dont ~need/want [~the] [~actual] ~${TERM} | не ~=раскладывая ~на ~множители`;

/** The pieces with those of these matches made into nothing. After an adjective, a denial is only of that kind of roots. */
export function withoutDeclined(
  pieces: readonly Piece[],
  matches: readonly Match[],
  isIdle: readonly boolean[],
): Piece[] {
  const isWhole = ({ words: [first] }: Match): boolean =>
    first === 0 ||
    isIdle[first - 1] ||
    pieces[first - 1].kind !== 'word' ||
    pieces[first - 1].text.startsWith('/') ||
    pieces[first].text === 'not';
  const places = new Set(matches.filter(isWhole).flatMap(placesOf));
  return pieces.map((one, at) => (places.has(at) ? { ...one, keys: NOTHING, tags: NOTHING, isSpare: true } : one));
}
