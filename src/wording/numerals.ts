import type { Tag } from './piece.js';
import { spellingOf } from './stems.js';

/** Each row counts from 0, or from 1 where it starts with a gap. */
const ROWS: readonly (readonly [Tag, string])[] = [
  [
    'whole',
    'н[оу]л[ьяею]|нул[её]м|zero один|одн(?:а|у|ого|ой|ому)|ед[ие]ниц(?:[аыеу]|ей)|one|unity дв[аеу]х?|двумя?|двойк[аиеу]|two тр(?:и|ех|емя?)|тройк[аиеу]|three ' +
      'четыре[хм]?|четырьмя|четверк[аиеу]|four пят[ьи]|пятерк[аиеу]|five шест[ьи]|шестерк[аиеу]|six сем[ьи]|seven вос(?:емь|ьми)|eight девят[ьи]|nine десят[ьи]|ten ' +
      'одиннадцат[ьи]|eleven двенадцат[ьи]|twelve тринадцат[ьи]|thirteen четырнадцат[ьи]|fourteen пятнадцат[ьи]|fifteen ' +
      'шестнадцат[ьи]|sixteen семнадцат[ьи]|seventeen восемнадцат[ьи]|eighteen девятнадцат[ьи]|nineteen',
  ],
  [
    'ordinal',
    '- перв~|first втор~|second трет(?:ий|ь[а-я]{1,3})|third четверт~|fourth пят~|fifth шест~|sixth седьм~|seventh восьм~|eighth ' +
      'девят~|ninth десят~|tenth одиннадцат~|eleventh двенадцат~|twelfth',
  ],
  [
    'times',
    '- прост~|однократн~|одинарн~|simple|single|once двойн~|двух?кратн~|двукратно|дважды|double|twice ' +
      'тройн~|трехкратн~|троекратн~|трижды|triple|thrice четырехкратн~|четверн~|четырежды|quadruple пятикратн~',
  ],
  [
    'degree',
    '- линейн~|прям(?:ая|ую|ой)|linear|line квадратн~|квадратичн~|парабол[аыуе]|параболой|трехчлен[а-я]{0,2}|quadratic|parabola кубическ~|cubic quartic quintic',
  ],
];

const ENDING = '(?:[ыио]й|ая|ую|[оыи]е|ого|ому?|[ыи](?:х|ми?))';

const NUMERALS = ROWS.flatMap(([tag, row]) =>
  row.split(' ').map((forms, value) => ({ tag, value, forms: new RegExp(`^(?:${forms.replaceAll('~', ENDING)})$`) })),
);

const anyOf = (patterns: readonly RegExp[]): RegExp => new RegExp(patterns.map(({ source }) => source).join('|'));

const NUMERAL = anyOf(NUMERALS.map(({ forms }) => forms));

/** The number that a word stands for, and in what way. */
export function numeralOf(word: string): { tag: Tag; value: number } | undefined {
  const spelling = spellingOf(word);
  return NUMERAL.test(spelling) ? NUMERALS.find(({ forms }) => forms.test(spelling)) : undefined;
}

const SHORTEST_MENDED = 6;
const LONGEST_MENDED = 14;
const ADJECTIVE = anyOf(NUMERALS.flatMap(({ tag, forms }) => (tag === 'ordinal' || tag === 'times' ? forms : [])));

/** The same for «четверая» or «протые», with a letter lost or two swapped. Taken for another word, it would lose its number. */
export function mistypedNumeralOf(word: string): ReturnType<typeof numeralOf> {
  const typed = spellingOf(word);
  if (typed.length < SHORTEST_MENDED || typed.length > LONGEST_MENDED) return undefined;
  const letters = /[а-я]/.test(typed) ? 'авдеикмнорстхшь' : 'cdeghilnoprtuv';
  for (let k = 1; k < typed.length - 1; k++) {
    const [start, rest] = [typed.slice(0, k), typed.slice(k)];
    const ends = [rest[1] + rest[0] + rest.slice(2), ...[...letters].map((letter) => letter + rest)];
    const end = ends.find((one) => ADJECTIVE.test(start + one));
    if (end !== undefined) return numeralOf(start + end);
  }
  return undefined;
}

const ROUND: readonly (readonly [number, RegExp])[] = [
  ...'двадцат[ьи]|twenty тридцат[ьи]|thirty сорока?|forty пят[ьи]десяти?|fifty шест[ьи]десяти?|sixty сем[ьи]десяти?|seventy (?:восемь|восьми)десяти?|eighty девяност[оа]|ninety'
    .split(' ')
    .map((forms, k) => [10 * (k + 2), new RegExp(`^(?:${forms})$`)] as const),
  ...'ст[оа]|hundred двести|двухсот триста|трехсот четыреста|четырехсот пят[ьи]сот шест[ьи]сот сем[ьи]сот (?:восемь|восьми)сот девят[ьи]сот'
    .split(' ')
    .map((forms, k) => [100 * (k + 1), new RegExp(`^(?:${forms})$`)] as const),
];

const CARDINALS = [
  ...NUMERALS.flatMap(({ tag, value, forms }) => (tag === 'whole' ? [[value, forms] as const] : [])),
  ...ROUND,
];
const CARDINAL = anyOf(CARDINALS.map(([, forms]) => forms));

function cardinalOf(word: string): number | undefined {
  const spelling = spellingOf(word);
  return CARDINAL.test(spelling) ? CARDINALS.find(([, forms]) => forms.test(spelling))?.[0] : undefined;
}

/** The number that these cardinals make, if each is of a lower rank than the one before it. */
function valueOfCardinals(words: readonly string[]): number | undefined {
  let [total, room] = [0, 1000];
  for (const word of words) {
    const value = cardinalOf(word) as number;
    const multiplies = /hundred/i.test(word) && total > 0 && total < 10;
    if (!multiplies && (value >= room || (value === 0 && words.length > 1))) return undefined;
    total = multiplies ? 100 * total : total + value;
    room = value >= 100 ? 100 : value >= 20 ? 10 : 0;
  }
  return total;
}

const LEADS_OPERAND = /(?:[-+=]|минус|плюс|minus|plus|negative|равно|equals|корень из|точке|подставь) +$/i;
const FOLLOWS_OPERAND =
  /^ +(?:[+^]|плюс|минус|plus|minus|x(?!\p{L})|икс|в (?:квадрате|кубе|\S+ степени)|squared|cubed|to the)/u;
const LARGEST_COUNT = 12;
const SIGHT = 20;

/** Dictated numbers as figures. A small one may count things, as in "two roots", unless it stands in a formula. */
export function withFigures(text: string): string {
  const runs: { at: number; end: number; words: string[] }[] = [];
  for (const { 0: word, index } of text.matchAll(/\p{L}+/gu)) {
    if (cardinalOf(word) === undefined) continue;
    const last = runs.at(-1);
    const isNext = last !== undefined && index === last.end + 1 && /[ -]/.test(text[last.end]);
    if (isNext) Object.assign(last, { end: index + word.length }).words.push(word);
    else runs.push({ at: index, end: index + word.length, words: [word] });
  }
  return runs.reduceRight((whole, { at, end, words }) => {
    const value = valueOfCardinals(words);
    const isOperand =
      LEADS_OPERAND.test(text.slice(Math.max(0, at - SIGHT), at)) || FOLLOWS_OPERAND.test(text.slice(end, end + SIGHT));
    return value !== undefined && (isOperand || value > LARGEST_COUNT)
      ? whole.slice(0, at) + value + whole.slice(end)
      : whole;
  }, text);
}
