import { lcm } from '../../../../src/algebra/integers/integers.js';
import type { Ask } from '../../../../src/wording/ask.js';
import type { Piece } from '../../../../src/wording/piece.js';

/** Finds the congruences of a statement in words. */

type Scanned = ReturnType<NonNullable<Ask['scan']>>;

type Letters = readonly (readonly [letter: string, text: RegExp])[];

/** The statement with a letter for each piece that matters, and the places of those pieces. */
function shapeOf(pieces: readonly Piece[], letterOf: (piece: Piece) => string | undefined): [string, number[]] {
  const letters = pieces.map((piece) => letterOf(piece) ?? '');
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
  ['g', /^(?:да[её]т|дают|дава|дающ|leav|giv(?!en)|has$|having)/],
  ['r', /^(?:остат|remainder)/],
  [',', /^(?:,|и|and)$/],
  ['-', /^[-:]$/],
  ['.', /^[.?;\n]$/],
];

const NUMBERS = 'n(?:,n(?!d?b))*';
const DIVISORS = `b${NUMBERS}(?:,bn)*`;
/** The ways to put one condition, in the letters above; `n` is a number. */
const CONDITION = new RegExp(
  [
    `(?<before>ebn(?=r)|d?b${NUMBERS}(?:,d?bn)*),?(?=[-gr])-?g?r?-?(?<after>${NUMBERS})`,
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
  const [shape, places] = shapeOf(pieces, (one) => (one.tags.has('whole') ? 'n' : letterAmong(OF_REMAINDERS, one)));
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
