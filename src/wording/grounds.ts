import { EXTENSION } from '../notation/options.js';
import type { WordedSolver } from './ask.js';
import { type Match, type Phrase, placesOf } from './phrase.js';
import type { Piece } from './piece.js';
import { COEFFICIENTS, COMPLEX, POLYNOMIAL, RATIONAL, REAL } from './terms.js';

/** A field or a modulus that a statement names. */
export interface Ground {
  /** `R`, or the 7 of `mod 7`. */
  readonly name: string;
  readonly isModulus: boolean;
  /** Set where it tells of the coefficients that are given, and perhaps not of where to work. */
  readonly isOfCoefficients: boolean;
  /** The place of the piece that names it. */
  readonly at: number;
  /** Those of the words that make a number a modulus. */
  readonly words?: readonly number[];
}

const FIELDS: Readonly<Record<string, Phrase>> = {
  Z: 'целый/целочисленный/=integer/=integers/whole',
  Q: `${RATIONAL} | над ~ку`,
  R: `${REAL} | над ~эр`,
  C: COMPLEX,
};

const MODULUS =
  '[простой/prime] модуль/mod/modulo/modulus/мод {:integer|whole+} | ' +
  'поле/field [из/с/of/with] {:whole} ~элемент/element | поле/field характеристика/characteristic/порядок/order {:whole} | {:whole} ~element field';
const OF_COEFFICIENTS = `${COEFFICIENTS} | ${POLYNOMIAL}`;
/** These say no more than the field or the modulus beside them. */
const BESIDE_GROUND = `[класс/class] вычет/residue | residue class | конечный/finite поле/field | over | арифметика/arithmetic | ${COEFFICIENTS}`;

export const GROUND_PHRASES = [...Object.values(FIELDS), MODULUS, OF_COEFFICIENTS, BESIDE_GROUND];

const NEAR = 5;

/** R[x] or Z₅[x]. Nobody names Q[i] or Q(√2)[x] only to tell of the coefficients. */
const isPlainRing = (text: string): boolean => text.endsWith(']') && !new RegExp(EXTENSION, 'u').test(text);

/** The grounds, and the places of all their words. `said` are places that a phrase of filler has taken. */
export function groundsIn(
  pieces: readonly Piece[],
  find: (phrase: Phrase) => Match[],
  said: ReadonlySet<number>,
): { grounds: Ground[]; places: number[] } {
  const matches = find(MODULUS);
  const moduli = matches.flatMap(({ catches, words }) =>
    catches.map(({ index, value }) => ({ name: value, isModulus: true, isOfCoefficients: false, at: index, words })),
  );
  const rings = pieces.flatMap(({ kind, tags, value, text }, at) =>
    kind === 'ring' ? { name: value, isModulus: tags.has('residues'), isOfCoefficients: isPlainRing(text), at } : [],
  );
  const nouns = find(OF_COEFFICIENTS).flatMap(placesOf);
  const fields = Object.entries(FIELDS).flatMap(([name, phrase]) =>
    find(phrase)
      .map(({ end }) => ({ name, isModulus: false, isOfCoefficients: nouns.includes(end), at: end - 1 }))
      .filter(({ at }) => !said.has(at)),
  );
  const named = [...moduli, ...rings, ...fields].sort((a, b) => a.at - b.at);
  // In "I did it over Q, now over R" the first field is not one of a list, and is left unaccounted for.
  const isListed = (one: Ground, next?: Ground): boolean =>
    next === undefined ||
    [one, next].some(({ isModulus, isOfCoefficients, name }) => isModulus || isOfCoefficients || name === 'Z') ||
    one.name === next.name ||
    next.at - one.at <= 3 ||
    pieces.slice(one.at, next.at).some(({ text }) => /^(?:и|а|или|затем|потом|and|or|then)$/i.test(text));
  const grounds = named.filter((one, k) => isListed(one, named[k + 1]));
  const beside = find(BESIDE_GROUND).flatMap(placesOf);
  const near = beside.filter((place) =>
    grounds.some(({ at }) => Math.abs(at - place) <= NEAR && (place < at || place === at + 1)),
  );
  return { grounds, places: [...matches.flatMap(placesOf), ...grounds.map(({ at }) => at), ...near] };
}

/** The fields to work in, as options. Nothing, where the moduli are those of a system and no list. */
export function optionsOf(
  { fields = [], wording }: WordedSolver,
  named: readonly Ground[],
  hasLetters: boolean,
): string[] | undefined {
  const moduli = named.filter(({ isModulus }) => isModulus);
  const isApart = ({ at, name }: Ground, k: number): boolean =>
    k > 0 && name !== moduli[k - 1].name && at - moduli[k - 1].at > 3;
  if (moduli.some(isApart)) return undefined;
  const strong = named.filter(({ isModulus, isOfCoefficients }) => isModulus || !isOfCoefficients);
  const weak = wording.heedsCoefficients ? named.map((one) => (one.name === 'Z' ? { ...one, name: 'Q' } : one)) : [];
  const saysNothing = ({ name }: Ground): boolean =>
    (fields.length === 1 && fields[0] === name) || (name === 'Z' && (moduli.length > 0 || !hasLetters));
  const meant = (strong.length > 0 ? strong : weak).filter((one) => !saysNothing(one));
  return [...new Set(meant.map(({ name, isModulus }) => `${isModulus ? 'mod' : 'over'} ${name}`))];
}
