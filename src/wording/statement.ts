import { slotOf } from './ask.js';
import { type Composition, composed, INNER_QUESTIONS, SPOKEN_FRACTION } from './compositions.js';
import { piecesOf } from './cutting.js';
import { FILLER_PHRASES, FILLER_WORDS, MILD, NO_FILLER, OBJECTS, QUALIFIERS } from './filler.js';
import { withFormulasRead } from './formulas.js';
import { GROUND_PHRASES, type Ground, groundsIn } from './grounds.js';
import { lexemesOf } from './lexemes.js';
import { compile, type Match, matchesOf, type Pattern, type Phrase, type Row } from './phrase.js';
import { isOperand, mark, type Piece } from './piece.js';
import { DECLINED, HEADINGS, lengthOfHeading, withoutDeclined } from './unasking.js';
import { Vocabulary } from './vocabulary.js';

/** Pieces, and which of them need no solver's phrase. */
export interface Statement extends Row {
  readonly isIdle: readonly boolean[];
  readonly grounds: readonly Ground[];
}

/** Reads what is the same for all solvers: pieces, filler, fields and moduli. */
export class StatementReader {
  readonly vocabulary = new Vocabulary();
  private readonly patterns = new Map<Phrase, Pattern>();
  readonly isObject = this.anyOf(OBJECTS);
  private readonly isHeadingWord = this.anyOf(HEADINGS);
  private readonly isQualifier = this.anyOf(QUALIFIERS);
  private readonly isFillerWord = this.anyOf(FILLER_WORDS);

  /** All phrases are given before the first statement is read, so that their words are known. */
  constructor(phrases: readonly Phrase[]) {
    const compositions = [SPOKEN_FRACTION, ...INNER_QUESTIONS].map(([phrase]) => phrase);
    for (const phrase of [FILLER_PHRASES, NO_FILLER, MILD, DECLINED, ...compositions, ...GROUND_PHRASES, ...phrases])
      this.pattern(phrase);
  }

  /** Takes in these words, and gives the test of whether a piece is one of them. */
  anyOf(words: readonly string[]): (piece: Piece) => boolean {
    const known = new Set(words.map((word) => this.vocabulary.add(word)));
    return ({ keys }) => {
      for (const key of keys) if (known.has(key)) return true;
      return false;
    };
  }

  pattern(phrase: Phrase): Pattern {
    const pattern = this.patterns.get(phrase) ?? compile(phrase, this.vocabulary);
    this.patterns.set(phrase, pattern);
    return pattern;
  }

  piecesOf(text: string, composes = true): Piece[] {
    const typed = [...piecesOf(lexemesOf(text, this.vocabulary)), mark('.')];
    const read = withFormulasRead(typed.slice(lengthOfHeading(typed, this.isHeadingWord)), this.vocabulary);
    const isIdle = read.map((one) => this.isFiller(one));
    const pieces = withoutDeclined(read, this.find(DECLINED, this.rowOf(read, isIdle)), isIdle);
    return (composes && this.composed(pieces, [SPOKEN_FRACTION])) || pieces;
  }

  /** The matches of a phrase whose roles are tags, or else any expression. */
  find(phrase: Phrase, row: Row): Match[] {
    return matchesOf(this.pattern(phrase), row, (role) =>
      slotOf(role.split(':')[1] ?? 'expression|ordinal|whole', row.pieces),
    );
  }

  statementOf(pieces: readonly Piece[]): Statement {
    const isIdle = pieces.map((one) => this.isFiller(one));
    const row = this.rowOf(pieces, isIdle);
    const phrased = this.find(FILLER_PHRASES, row);
    for (const { words, catches } of phrased) {
      for (const at of words) isIdle[at] = true;
      // An operand is there only to tell that the words before it describe it.
      for (const { index, role } of catches) isIdle[index] ||= !/integer|number|expression/.test(role);
    }
    // The adjective of "a rational function" names no field, as that of "two real roots" does.
    const said = new Set(phrased.flatMap(({ words }) => (pieces[words[0]]?.tags.has('whole') ? [] : words)));
    const { grounds, places } = groundsIn(pieces, (phrase) => this.find(phrase, row), said);
    for (const at of places) isIdle[at] = true;
    for (const { words } of this.find(NO_FILLER, row)) isIdle[words[words.length - 1]] = false;
    return { ...row, isIdle, grounds };
  }

  private isFiller(one: Piece): boolean {
    return (
      one.kind === 'mark' ||
      (one.isSpare === true && !isOperand(one)) ||
      (this.isFillerWord(one) && !this.isQualifier(one))
    );
  }

  private rowOf(pieces: readonly Piece[], isIdle: readonly boolean[]): Row {
    const mayLead = (one: Piece): boolean => one.kind !== 'word' || one.tags.has('degree') || this.isObject(one);
    return {
      pieces,
      isPassed: (at, before) => isIdle[at] && !pieces[at].keys.has('.') && (before === 'word' || mayLead(pieces[at])),
    };
  }

  /** The pieces with the last of these compositions made. Nothing, if they hold none. */
  composed(pieces: readonly Piece[], compositions: readonly Composition[]): Piece[] | undefined {
    const row = this.rowOf(
      pieces,
      pieces.map((one) => this.isFiller(one)),
    );
    const found = compositions.flatMap(([phrase, formula]) =>
      this.find(phrase, row).map((match) => ({ match, formula })),
    );
    const [last] = found.sort((a, b) => b.match.end - a.match.end);
    return last && composed(pieces, last.match, last.formula, this.vocabulary);
  }
}
