import type { RootKind } from '../values/root-counts.js';

/** Answers in words, in Russian and English. Lines come in lower case. */

const SOLUTIONS = '(корн|решени|значени|root|solution|value)';
const NONE = new RegExp(
  String.raw`∅|^\W*(ответ\W*|answer\W*)?(нет|no|none|пусто\p{L}*|empty)( set| множество)?[\s.!]*$|${SOLUTIONS}.*(нет|не существует|не имеет|отсутствуют)(?!\p{L})|(?<!\p{L})(нет|не имеет|no)\s.*${SOLUTIONS}|неразрешимо|unsolvable`,
  'u',
);
const QUESTION =
  /(?<!\p{L})(если|ли|пусть|if|whether|suppose|assume)(?!\p{L})|провер|предполож|допуст|выясн|check|test|\?/u;

const NEGATION = /(?<!\p{L})(не|ни|not|neither|nor|isn['’]t)\s+((явля[ею]?тся|делится|будет|an?|is it)\s+)?$/u;

export const isNegated = ({ 0: words, input, index }: RegExpExecArray): boolean =>
  NEGATION.test(input.slice(0, index)) ||
  /^\p{L}*( \p{L}+)? не (явля|буд|быть|может)/u.test(input.slice(index + words.length));

/** Whether the line has these words, neither asked nor denied. */
export function asserts(line: string, words: RegExp): boolean {
  const match = words.exec(line);
  return match !== null && !isNegated(match) && !QUESTION.test(line);
}

export function denies(line: string, words: RegExp): boolean {
  const match = words.exec(line);
  return match !== null && isNegated(match) && !QUESTION.test(line);
}

export const saysNone = (line: string): boolean => asserts(line, NONE);

/** For each field, the words that speak of fewer roots than it has. */
const NARROWER = {
  Q: /цел|integer|whole/,
  R: /цел|рацион|integer|whole|rational/,
  C: /цел|рацион|действ|вещест|integer|whole|rational|real|\b[rℝ]\b/,
};
const OF_SOME =
  /других|больше|множител|скобк|тр[её]хчлен|квадратн|втор|factor|bracket|quadratic|second|остальн|кратн|положит|отрицат|комплексн|other|more|further|multiple|repeated|positive|negative|complex/;

/** Whether “no roots” is said of the whole problem, and not of a factor, a case or roots of one kind. */
export const isAboutAll = (line: string, field: keyof typeof NARROWER): boolean =>
  !/[=<>≡\d]/.test(line) && !OF_SOME.test(line) && !NARROWER[field].test(line);

const COUNTS = [
  /^(нет|no|не)$/,
  /^(один|одно|единственн\p{L}+|one|single|unique)$/u,
  /^(два|two)$/,
  /^(три|three)$/,
  /^(четыре|four)$/,
];
const KINDS: readonly (readonly [RootKind, RegExp])[] = [
  ['multiple', /(?<!\p{L})кратн|multiple|repeated/u],
  ['whole', NARROWER.Q],
  ['rational', /(?<!\p{L})(рацион|rational)/u],
];
const OF_OTHER_KIND =
  /друг|больше|множител|скобк|остальн|положит|отрицат|комплексн|иррац|other|more|factor|positive|negative|complex|irrat|\d/;

/** How many roots of a kind the parts of a sentence say that there are. Roots of no kind are real ones. */
export function rootCountsIn(line: string): { kind: RootKind; count: number }[] {
  return line.split(/[,;:⇒]|=>| (?:и|and) /).flatMap((clause) => {
    const count = COUNTS.findIndex((number) => clause.split(/\P{L}+/u).some((word) => number.test(word)));
    const isCount = count >= 0 && (count > 0 ? asserts(clause, /кор(ень|н)|root/) : saysNone(clause));
    if (!isCount || OF_OTHER_KIND.test(clause)) return [];
    return { kind: KINDS.find(([, words]) => words.test(clause))?.[0] ?? 'real', count };
  });
}

export const ROOT_WORDS =
  /кор(ень|ни|ня)|решени|(?<!не )подход[ия]т|комплексн|действительн|root|solution|(complex|real)( ones)?:?$/;

export const MULTIPLICITY_WORDS = /кратност|(?<!\p{L})(кр|mult)(?!\p{L})|multiplicit/u;
