import { withDoubtfulSigns, withOperations, withPowers } from '../notation/spoken.js';
import { withFigures } from './numerals.js';

/** A statement may say its formulas in words, and may use a sign as punctuation. */

const SPOKEN: readonly (readonly [RegExp, string])[] = [
  [/(?<!\p{L})([fgpP]) (?:от|of|at) (-?\d+) (?:равно|равен|равна|это|is|equals) (?=-?\d)/gu, '$1($2) = '],
  [/(?<=(?:^|[\s,])[fghpqPQzw](?:\((?:[xх]|-?\d+)\))?) (?:это|is|равен|равно|equals) (?=[-−(]?[\dxх])/gu, ' = '],
  [/(?<!\p{L})w\/(?= )/gu, 'with'],
  [/(?<=\d) икса?(?!\p{L}| (?:най[дт]|чему|как|равен ?\?))/giu, 'x'],
  [/(?<=\p{L} )negative (?=\d)|(?<= (?:из|of|at|точке) )(?:минус|minus) (?=\d)/giu, '-'],
  [/(?<=\d,?) n (?=\d)/g, ' and '],
  [/(?<=remainder )(?:left|given|produced) by/gi, 'of'],
  [/(?<!\p{L})в нуле(?: рав\p{L}+)?(?= +-?\d)/giu, 'в точке 0 равен'],
  [/(?<!\p{L})икс(?=\s+(?:в[о ]|квадрат|куб|плюс|минус|равно))|(?<=(?:плюс|минус)\s)икс[аы]?(?!\p{L})/giu, 'x'],
  [/(?<=[xх])\s+квадрат(?!\p{L})/giu, '^2'],
  [/(?<=[xх] в (?:четв[её]ртой|пятой|шестой))(?! степени)/giu, ' степени'],
  [/(?<!\p{L})мним\p{L}+ единиц\p{L}+|imaginary unit/giu, 'i'],
  [/(?<=[xх])\s+куб(?!\p{L})/giu, '^3'],
  [/(?<=\d)\s+(?:факториал|factorial)(?!\p{L})/giu, '! '],
  [
    /(?<=[\dxх)²³])(?<!= ?0)\s+(?:равн[оыа]|равен|equals?|is(?:\s+equal\s+to)?)\s+(?:нулю|zero)(?<!(?:сумма|произведение|разность|sum|product|difference) [^.?=]{0,30}(?:корней|roots)[^.?=]{0,90})(?!\s+(?:при|в|at|when|mod|of))/giu,
    ' = 0',
  ],
];

const MOST_SPELLINGS = 4;

/** "A polynomial plus a sum of fractions" holds no sign. */
const SIGN_BEFORE_WORD = /(?<=\p{L}{4} )\+ {3}(?= (?:an? )?\p{L}{3})/gu;

/** A typed sum before a spoken power, as in «1-i в 20 степени». */
const SUM_BEFORE_POWER = /(?<![^\s$])([-−]?[\w.,√а-я*/²³]+(?:[-−+][\w.,√а-я*/²³]+)+|[-−]\d+)\s+(?=\^)/giu;
const SPACED_POWER = / +\^( *-?\w+) */g;

/** «Разложить - x^2 + 4» */
const DASH_OR_MINUS = /(?<=\p{L}{3})(?<!\\[a-zA-Z]+|alpha|beta|gamma|lambda|theta|[a-cx-z]{3}) [-−] (?=[\d(xх])/gu;
/** «Найти НОД 12 и 18!» */
const FINAL_BANG = /(?<=[\d)])!\s*$/;

/** One number in groups of digits, or several. */
const GROUPS = /(?<![\d^.,/]|\d )\d{1,3}(?: \d{3})+(?!\d|[.,]\d)/g;
/** In «2,3, 1+i» a comma may lack its space, and in «√3 -√3 и 5» a space its comma. */
const COMMA_IN_LIST =
  /(?<=(?:^|\s)[1-9]\d{0,3}),(?=[1-9]\d*, )|(?<=\s[√\d+i-]{1,9}) (?=-[√\di][√\d+i-]{0,9}(?:,| и | and ))/g;

function spellingsOfNumbers(text: string): string[] {
  const groups = text.match(GROUPS) ?? [];
  const [joined, parted] = ['', ', '].map((gap) => text.replace(GROUPS, (typed) => typed.replaceAll(' ', gap)));
  const isGrouped = groups.length > 1 || groups.some((typed) => /^\d | 0/.test(typed));
  return (isGrouped ? [joined, parted] : [parted, joined]).flatMap((one) => [one.replace(COMMA_IN_LIST, ', '), one]);
}

function spellingsOfPowers(text: string): string[] {
  // With no formula before it, «в квадрате» is a part of the question.
  const signed = withPowers(text).replace(/(?<=\p{L}{3}\s+)\^(\d+)/gu, (_, power) => `в ${power}-й степени`);
  if (signed === text) return [text];
  const bracketed = signed.replace(SUM_BEFORE_POWER, '($1) ');
  const isSure = [...signed.matchAll(SUM_BEFORE_POWER)].every(([, sum]) => /^[^xх]*i[^xх]*$/.test(sum));
  return (isSure ? [bracketed] : [bracketed, signed]).map((one) =>
    one.replace(SPACED_POWER, (_, power) => `^${power.trim()} `),
  );
}

/** The ways to take what is ambiguous in the typing, the likeliest first. Mostly there is one. */
export function spellingsOf(typed: string): string[] {
  const said = SPOKEN.reduce((whole, [words, sign]) => whole.replace(words, sign), withFigures(typed));
  const isFactorial = /(?:^|[^\d\s)])\s*\d{1,2}!\s*$/.test(said) && !/[=^]/.test(said);
  const endings = FINAL_BANG.test(said) ? [said.replace(FINAL_BANG, ''), ...(isFactorial ? [said] : [])] : [said];
  // Divisors are counted for 10! far more often than for 10, with an exclamation.
  if (/делителей|divisors/i.test(said)) endings.reverse();
  const dashes = endings.flatMap((text) => [text.replace(DASH_OR_MINUS, ' — '), text]);
  const spelled = [...new Set(dashes)].flatMap(spellingsOfPowers).flatMap(spellingsOfNumbers);
  return [...new Set(spelled)]
    .slice(0, MOST_SPELLINGS)
    .map(withOperations)
    .map((text) => text.replace(SIGN_BEFORE_WORD, 'plus'));
}

/** Formulas typed with no spaces, and only a space or an "n" between them. */
const TIGHT_GAP = /(?<=[-+^=²³⁴][^\s,;]{0,60}[\d)²³⁴a-zх]|mod \d{1,9}) (?:n )?(?=[a-zх][\^²³⁴=(])/gu;

/** A looser spelling, which is tried where the words ask nothing as they are: «корень из» and «равно» become signs. */
export function loosely(text: string): string {
  const said = text
    .replace(/(?<=\d) +в (\d+)-й степени/gu, '^$1')
    .replace(/(?<!\p{L})(?:root|корень)\s+(?=\d)/giu, '√')
    .replace(/(?<=[\d)²³]\s)(?:равен|равна|равняется|is equal to|equal to)(?=\s+[-\d])/giu, '=');
  return withDoubtfulSigns(said)
    .replace(/([√∛]) +/g, '$1')
    .replace(TIGHT_GAP, ', ');
}
