import { ASKING } from './lead-in.js';

const FIELD_OF = String.raw`(?:над|в|на|во)\s+(?:(?:пол|кольц|множеств|област)\p{L}+\s+)?`;
const field = (russian: string, english: string): string =>
  String.raw`${FIELD_OF}(?:[ZQRC]\s+)?(?:${russian})ы(?:ми|(?:х|ми)\s+чис(?:ел|лах|лами))(?!\s+чис)(?:\s+[ZQRC](?![\p{L}\d]))?|` +
  String.raw`(?:over|in)\s+(?:the\s+)?(?:(?:field|ring|set)\s+of\s+)?(?:${english})(?:s|\s+numbers)?`;

/** Before `a = 1` these lead to a value, and so part two arguments. */
const BEFORE_VALUE = String.raw`(?:при|если|где|для|where|when|if|for|at|with|given)(?=\s+\$?\p{L}_?[\d₀-₉]*(?:\(\p{L}\))?\s*=)`;

const ORDINALS =
  'второй третьей четв[её]ртой пятой шестой седьмой восьмой девятой десятой одиннадцатой двенадцатой'.split(' ');

/** A sign with the words that are said for it. No sign is longer than its words. */
type Sign = readonly [sign: string, words: string];

const POWERS: readonly Sign[] = [
  ['^2', String.raw`в\s+квадрате|squared`],
  ['^3', String.raw`в\s+кубе|cubed`],
  ...ORDINALS.map((ordinal, k) => [`^${k + 2}`, String.raw`(?:в|во)\s+${ordinal}\s+степени`] as const),
  ['^$1', String.raw`(?:в|во)\s+(\d+)(?:-?о?й)?\s+степени`],
  ['^$1', String.raw`(?:raised\s+)?to\s+the\s+(\d+)(?:st|nd|rd|th)(?:\s+power)?`],
  ['^', String.raw`в\s+степени|(?:raised\s+)?to\s+the\s+power(?:\s+of)?`],
];

const OPERATIONS: readonly Sign[] = [
  ['±', String.raw`плюс[\s-]минус`],
  ['+', 'плюс|plus'],
  ['-', 'минус|minus'],
  ['°', String.raw`(?<=\d\s*)(?:градус(?:а|ов)?|degrees|deg(?!\s*\())`],
  ['π', 'пи'],
  ['', String.raw`(?<=\d\s*)цел(?:ых|ая)(?=\s+\d+/\d)`],
];

/** In a sentence these words may be the question itself. */
const WORDS_OR_SIGNS: readonly Sign[] = [
  ['∛', String.raw`кубический\s+корень\s+из|корень\s+кубический\s+из|cube\s+root\s+of`],
  ['√', String.raw`(?:квадратный\s+)?кор(?:ень|ня|ней)\s+из|square\s+root\s+of`],
  ['*', String.raw`умножить\s+на|times`],
  [':', String.raw`(?:раз|по)?делить\s+на|divided\s+by`],
  ['=', 'равно|equals'],
];

const FIELDS: readonly Sign[] = [
  ['over Z', field('цел', 'integer')],
  ['over Q', field('рациональн', 'rational')],
  ['over R', field('действительн|вещественн', 'real')],
  ['over C', field('комплексн', 'complex')],
  ['', String.raw`${FIELD_OF}вычетов(?=\s+по\s+модулю)`],
];

const JOINTS: readonly Sign[] = [
  ['', String.raw`(?<=^\s*|\n\s*)${BEFORE_VALUE}`],
  [';', String.raw`${BEFORE_VALUE}|(?<=[;,.\n]\s*)(?:${ASKING})`],
  // The x = ? after an equation.
  ['', String.raw`(?<==[^=]*[\p{L}\d),;]\s+)\p{L}\s*[-=]\s*\?(?=\s*$)`],
  ['', String.raw`(?:please|pls|пожалуйста|плиз|пж)(?=[\s.!?]*$)`],
];

const wholeWords = (words: string, flags: string): RegExp =>
  new RegExp(String.raw`(?=\p{L})(?<![\p{L}\\])(?:${words})(?!\p{L})`, flags);

/** Puts signs in place of their words. The length of the text is kept, so that places do not move. */
function signing(signs: readonly Sign[]): (text: string) => string {
  const patterns = signs.map(([sign, words]) => [sign, wholeWords(words, 'giu')] as const);
  // Most texts have none, and one search tells so.
  const any = wholeWords(signs.map(([, words]) => words).join('|'), 'iu');
  const signed = (text: string): string =>
    patterns.reduce(
      (whole, [sign, words]) =>
        whole.replace(words, (typed, number: string) => sign.replace('$1', number).padEnd(typed.length)),
      text,
    );
  return (text) => (any.test(text) ? signed(text) : text);
}

/** The arguments of a command, with signs for the words that can mean nothing else there. */
export const withSigns = signing([...FIELDS, ...POWERS, ...WORDS_OR_SIGNS, ...OPERATIONS, ...JOINTS]);

export const withPowers = signing(POWERS);
export const withOperations = signing(OPERATIONS);
export const withDoubtfulSigns = signing(WORDS_OR_SIGNS);
