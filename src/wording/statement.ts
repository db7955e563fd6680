import type { NumberField } from '../notation/options.js';
import { slotOf } from './ask.js';
import { piecesOf } from './cutting.js';
import { FILLER_PHRASES, FILLER_WORDS, NO_FILLER, OBJECTS } from './filler.js';
import { withFormulasRead } from './formulas.js';
import { lexemesOf } from './lexemes.js';
import { compile, type Match, matchesOf, mayMatch, type Pattern, type Phrase, placesOf, type Row } from './phrase.js';
import { type Piece, piece } from './piece.js';
import { COEFFICIENTS, COMPLEX, POLYNOMIAL, RATIONAL, REAL } from './terms.js';
import type { Vocabulary } from './vocabulary.js';

/** A field or a modulus that a statement names. */
export interface Ground {
  /** `R`, or the 7 of `mod 7`. */
  readonly name: NumberField | 'Z' | string;
  readonly isModulus: boolean;
  /** Set where it tells of the coefficients that are given, and perhaps not of where to work. */
  readonly isOfCoefficients: boolean;
  /** The place of the piece that names it. */
  readonly at: number;
}

/** Pieces, and which of them need no solver's phrase. */
export interface Statement extends Row {
  readonly isIdle: readonly boolean[];
  readonly grounds: readonly Ground[];
}

const FIELDS: Readonly<Record<string, Phrase>> = {
  Z: 'целый/целочисленный/=integer/=integers/whole',
  Q: RATIONAL,
  R: REAL,
  C: COMPLEX,
};

const MODULUS: Phrase =
  '[вычет/residue/=integers/целый] [класс/class] [вычет] [по] модуль/mod/modulo/modulus/мод {:integer+} | ' +
  '[конечный/finite] поле/field {:whole} ~элемент/element | [конечный/finite] поле/field характеристика/characteristic {:whole}';
const OF_COEFFICIENTS: Phrase = `${COEFFICIENTS} | ${POLYNOMIAL}`;
const SPOKEN_FRACTION: Phrase =
  'числитель/сверху/вверху/наверху/numerator/top {top} знаменатель/снизу/внизу/denominator/bottom {bottom} | ' +
  'знаменатель/снизу/внизу/denominator {bottom} числитель/сверху/вверху/numerator {top} | ' +
  '{top} ~over ~{bottom} | {top} в/on числитель/top {bottom} в/on знаменатель/bottom';
const RESIDUE_WORDS: Phrase = '[класс/class] вычет/residue | residue class | конечный/finite поле/field | over';

/** Reads what is the same for all solvers: pieces, filler, fields and moduli. */
export class StatementReader {
  private readonly objects: ReadonlySet<string>;
  private readonly filler: ReadonlySet<string>;
  private readonly patterns = new Map<Phrase, Pattern>();

  constructor(readonly vocabulary: Vocabulary) {
    this.objects = new Set([...OBJECTS, 'is', 'быть', 'был', 'будет'].map((word) => vocabulary.add(word)));
    this.filler = new Set(FILLER_WORDS.map((word) => vocabulary.add(word)));
    const phrases = [FILLER_PHRASES, NO_FILLER, MODULUS, OF_COEFFICIENTS, SPOKEN_FRACTION, RESIDUE_WORDS];
    for (const phrase of [...phrases, ...Object.values(FIELDS)]) this.pattern(phrase);
  }

  /** Every phrase must come here before the first statement is read, so that its words are known. */
  pattern(phrase: Phrase): Pattern {
    const pattern = this.patterns.get(phrase) ?? compile(phrase, this.vocabulary);
    this.patterns.set(phrase, pattern);
    return pattern;
  }

  mayMatch(phrase: Phrase, keys: ReadonlySet<string>): boolean {
    return mayMatch(this.pattern(phrase), keys);
  }

  piecesOf(text: string): Piece[] {
    return this.withFractions(withFormulasRead(piecesOf(lexemesOf(text, this.vocabulary)), this.vocabulary));
  }

  /** The matches of a phrase whose roles are tags, or else any expression. */
  find(phrase: Phrase, row: Row): Match[] {
    return matchesOf(this.pattern(phrase), row, (role) => slotOf(role.split(':')[1] ?? 'expression', row.pieces));
  }

  statementOf(pieces: readonly Piece[]): Statement {
    const isIdle = pieces.map((one) => this.isFiller(one));
    const row = this.rowOf(pieces, isIdle);
    const set = (phrase: Phrase, value: boolean): Match[] => {
      const matches = this.find(phrase, row);
      for (const at of matches.flatMap(placesOf)) isIdle[at] = value;
      return matches;
    };
    const phrased = this.find(FILLER_PHRASES, row);
    const said = new Set(phrased.flatMap(({ words }) => words));
    for (const { words, catches } of phrased) {
      for (const at of words) isIdle[at] = true;
      for (const { index } of catches) isIdle[index] ||= !/integer|number/.test(catches[0].role);
    }
    const grounds = this.groundsIn(row, said, (phrase) => set(phrase, true));
    for (const { at } of grounds) isIdle[at] = true;
    if (grounds.length > 0) set(RESIDUE_WORDS, true);
    for (const { words } of this.find(NO_FILLER, row)) isIdle[words[1]] = false;
    return { ...row, isIdle, grounds };
  }

  private isFiller({ kind, keys, isSpare, tags }: Piece): boolean {
    if (kind === 'formula') return isSpare === true && tags.has('name');
    return kind === 'mark' || isSpare === true || [...keys].some((key) => this.filler.has(key));
  }

  private rowOf(pieces: readonly Piece[], isIdle: readonly boolean[]): Row {
    const isObject = ({ kind, keys, tags }: Piece): boolean =>
      kind === 'mark'
        ? !keys.has('.')
        : kind !== 'word' || tags.has('degree') || [...keys].some((key) => this.objects.has(key));
    return {
      pieces,
      isPassed: (at, before) => isIdle[at] && (before === 'word' ? !pieces[at].keys.has('.') : isObject(pieces[at])),
    };
  }

  private groundsIn(row: Row, said: ReadonlySet<number>, take: (phrase: Phrase) => Match[]): Ground[] {
    const { pieces } = row;
    const moduli = take(MODULUS).flatMap(({ catches }) =>
      catches.map(({ index, value }) => ({ name: value, isModulus: true, isOfCoefficients: false, at: index })),
    );
    const coefficients = this.find(OF_COEFFICIENTS, row).map(({ words }) => words[0]);
    const isCoefficient = (at: number): boolean => /^(?:коэф|coef)/i.test(pieces[at]?.text ?? '');
    const rings = pieces.flatMap(({ kind, tags, value, text }, at) =>
      kind === 'ring'
        ? [{ name: value, isModulus: tags.has('residues'), isOfCoefficients: text.endsWith(']'), at }]
        : [],
    );
    const fields = Object.entries(FIELDS).flatMap(([name, phrase]) =>
      this.find(phrase, row)
        .map(({ words: [at] }) => ({ name, isModulus: false, isOfCoefficients: coefficients.includes(at + 1), at }))
        .filter(
          ({ at }) =>
            !said.has(at) && !(moduli.length > 0 && name === 'Z' && /^(?:=?integers|цел)/i.test(pieces[at].text)),
        ),
    );
    const grounds = [...moduli, ...rings, ...fields].sort((a, b) => a.at - b.at);
    if (grounds.some(({ at }) => [at + 1, at - 2, at - 3].some(isCoefficient))) take(COEFFICIENTS);
    return grounds;
  }

  /** «сверху x + 1, снизу x² − 1» is one formula. */
  private withFractions(pieces: Piece[]): Piece[] {
    const row = this.rowOf(
      pieces,
      pieces.map((one) => this.isFiller(one)),
    );
    for (const match of this.find(SPOKEN_FRACTION, row).reverse()) {
      const [top, bottom] = ['top', 'bottom'].map((role) => match.catches.find((one) => one.role === role)?.value);
      const [fraction] = withFormulasRead([piece('formula', `(${top})/(${bottom})`)], this.vocabulary);
      const start = Math.min(...placesOf(match));
      pieces.splice(start, match.end - start, fraction);
    }
    return pieces;
  }
}
