import { lcm } from '../../../../src/algebra/integers/integers.js';
import type { Ask } from '../../../../src/wording/ask.js';
import type { Piece } from '../../../../src/wording/piece.js';

/** Finds the congruences of a statement in words. */

type Scanned = ReturnType<NonNullable<Ask['scan']>>;

type Letters = readonly (readonly [letter: string, text: RegExp])[];

/** The statement with a letter for each piece that matters, and the places of those pieces. */
function shapeOf(pieces: readonly Piece[], letterOf: typeof letterOfRemainders): [string, number[]] {
  const letters = pieces.map((piece, at) => letterOf(piece, at, pieces) ?? '');
  return [letters.join(''), [...letters.keys()].filter((at) => letters[at] !== '')];
}

const letterAmong = (letters: Letters, { text }: Piece): string | undefined =>
  letters.find(([, pattern]) => pattern.test(text.toLowerCase()))?.[0];

const IN_SYSTEM: Letters = [
  ['', /^(?:по|простому)$/],
  ['m', /^(?:mod|мод)/],
  [',', /^(?:[,;\n]|и|and)$/],
  ['c', /[=≡]|\\equiv/],
];

/** Two or more congruences in a row, each with its modulus. */
export function congruencesIn(pieces: readonly Piece[]): Scanned {
  const [shape, places] = shapeOf(pieces, (one) => letterAmong(IN_SYSTEM, one) ?? (one.kind === 'formula' ? 'n' : '.'));
  const row = /(?:c,*mn,*){2,}/.exec(shape);
  if (row === null) return undefined;
  const taken = places.filter((_, k) => k >= row.index && k < row.index + row[0].length && 'cn'.includes(shape[k]));
  const texts = taken.map((at) => pieces[at].text.replace(/^\\?\{|\\?\}$(?<!\{.*)/g, ''));
  return { values: texts.flatMap((text, k) => (k % 2 === 0 ? `${text} mod ${texts[k + 1]}` : [])), places: taken };
}

const OF_REMAINDERS: Letters = [
  ['b', /^(?:на|by)$/],
  ['d', /^(?:делени|divided|dividing|division)/],
  ['e', /^(?:делится|делил[оа]сь|делятся|делящ|кратн|divisible|multiple)/],
  ['g', /^(?:да[её]т|дают|дава|дающ|получ|оста[её]тся|leav|giv(?!en)|gets?$|got$|has$|having)/],
  ['r', /^(?:остат|останется|remainder)/],
  [',', /^(?:,|и|and)$/],
  ['-', /^[-:]$/],
  ['.', /^[.?;\n]$/],
];

/** What may stand between «на» or «остаток» and its number. Any other word gives the number another role. */
const BEFORE_NUMBER =
  /^(?:числ|чисел|рав[не]|соответств|будет|(?:of|is|are|be|to|both|equals?|numbers?|respectively)$)/i;

function letterOfRemainders(one: Piece, at: number, pieces: readonly Piece[]): string | undefined {
  const isNumber = (k: number): boolean => pieces[k]?.tags.has('whole') && !/^digit/i.test(pieces[k + 1]?.text);
  if (isNumber(at)) return 'n';
  if (one.text === ',' && /^равн/.test(pieces[at + 1]?.text)) return undefined;
  const isStray = one.kind === 'word' && isNumber(at + 1) && !BEFORE_NUMBER.test(one.text);
  return letterAmong(OF_REMAINDERS, one) ?? (isStray ? '?' : undefined);
}

const NUMBERS = 'n(?:,n(?!d?b))*';
const DIVISORS = `b${NUMBERS}(?:,bn)*`;
/** The ways to put one condition, in the letters above; `n` is a number. */
const CONDITION = new RegExp(
  [
    `(?<before>ebn(?=r)|d?b${NUMBERS}(?:,d?bn)*),?(?=[-gr])-?g?r?g?-?(?<after>${NUMBERS})`,
    `g?r?-?(?<first>n(?:,n)*),?(?<second>d?${DIVISORS})`,
    `(?<exact>e(?:${DIVISORS}|${NUMBERS})|${DIVISORS}e)`,
    '(?<asked>g?rg?d?bn)',
    '[,.g-]',
  ].join('|'),
  'gy',
);

/**
 * «При делении на 5 даёт остаток 2, а на 7 делится» as congruences. Where the remainder on division by another number
 * is asked for, that number is the last value.
 */
export function remaindersIn(pieces: readonly Piece[]): Scanned {
  // The English article is a word, though it may name a number too.
  const names = pieces.filter(
    ({ name, text }, at) => name === text || (text === 'a' && !/^[a-z]{2}/.test(pieces[at + 1]?.text)),
  );
  if (new Set(names.map(({ text }) => text)).size > 1) return undefined;
  const [shape, places] = shapeOf(pieces, letterOfRemainders);
  const taken = places.filter((_, k) => shape[k] === 'n');
  const numbers = taken.map((at) => BigInt(pieces[at].value));
  const next = (part = ''): bigint[] => numbers.splice(0, part.split('n').length - 1);
  const [congruences, asked]: string[][] = [[], []];
  let period = 1n;
  for (const { groups = {} } of shape.matchAll(CONDITION)) {
    const [first, divisors, after] = [groups.first, groups.before ?? groups.second ?? groups.exact, groups.after].map(
      next,
    );
    const remainders = groups.exact ? [0n] : [...first, ...after];
    // “The remainder of 3 divided by 5” tells of no number that leaves it.
    if (groups.first && !shape.includes('g')) return undefined;
    if (remainders.length > 1 && remainders.length !== divisors.length) return undefined;
    for (const [k, m] of divisors.entries()) {
      const r = remainders[k] ?? remainders[0];
      if (r >= m) return undefined;
      congruences.push(`x = ${r} mod ${m}`);
      period = lcm(period, m);
    }
    asked.push(...next(groups.asked).map(String));
  }
  const isSettled = asked.length < 2 && asked.every((m) => BigInt(m) > 0n && period % BigInt(m) === 0n);
  return numbers.length === 0 && congruences.length > 0 && isSettled
    ? { values: [...congruences, ...asked], places: taken }
    : undefined;
}
