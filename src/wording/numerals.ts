import type { Tag } from './piece.js';
import { spellingOf } from './stems.js';

/** Each row counts from 0, or from 1 where it starts with a gap. */
const ROWS: readonly (readonly [Tag, string])[] = [
  [
    'whole',
    'н[оу]л[ьяею]|нул[её]м|zero один|одн(?:а|у|ого|ой|ому)|ед[ие]ниц(?:[аыеу]|ей)|one|unity дв[аеу]х?|двумя?|двойк[аиеу]|two тр(?:и|ех|емя?)|тройк[аиеу]|three ' +
      'четыре[хм]?|четырьмя|четверк[аиеу]|four пят[ьи]|пятерк[аиеу]|five шест[ьи]|шестерк[аиеу]|six сем[ьи]|seven вос(?:емь|ьми)|eight девят[ьи]|nine десят[ьи]|ten ' +
      'одиннадцат[ьи]|eleven двенадцат[ьи]|twelve тринадцат[ьи]|thirteen',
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

/** The number that a word stands for, and in what way. */
export function numeralOf(word: string): { tag: Tag; value: number } | undefined {
  const spelling = spellingOf(word);
  return NUMERALS.find(({ forms }) => forms.test(spelling));
}
