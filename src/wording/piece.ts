/** What a piece of a statement can stand for. One piece may be several of these. */
export type Tag =
  /** A formula that states nothing, or only `= 0`. */
  | 'expression'
  /** An expression with a letter. */
  | 'polynomial'
  /** An expression with none. */
  | 'number'
  /** A number made of whole ones, such as 2^100 + 1. */
  | 'integer'
  /** Digits alone, or a numeral in words. */
  | 'whole'
  /** The number 1. */
  | 'unit'
  | 'complex'
  | 'radical'
  /** Has a quotient that is more than a coefficient. */
  | 'fraction'
  | 'equation'
  | 'congruence'
  /** g | f */
  | 'divisibility'
  /** Has a letter besides its variable. */
  | 'parametric'
  /** A point or an interval. */
  | 'pair'
  /** f(1) = 2 */
  | 'value'
  /** x = 3 */
  | 'assignment'
  /** A sum with dots or with Σ. */
  | 'series'
  | 'table'
  /** A letter, or u(x), that nothing defines. */
  | 'name'
  /** The name of the variable. */
  | 'variable'
  | 'ordinal'
  /** "Twice", «двукратный». */
  | 'times'
  /** "Cubic", «парабола». */
  | 'degree'
  /** Q, R, C or Z. */
  | 'field'
  /** Z₇, whose value is 7. */
  | 'residues'
  | 'infinity';

/** A word, a formula, the name of a ring or a mark of punctuation. */
export interface Piece {
  readonly kind: 'word' | 'formula' | 'ring' | 'mark';
  readonly text: string;
  /** The words of phrases that it matches. A mark matches `,` or, if it ends a sentence, `.` too. */
  readonly keys: ReadonlySet<string>;
  readonly tags: ReadonlySet<Tag>;
  /** What goes into a message: the body of a definition, the digits of a numeral. */
  readonly value: string;
  /** The name that it defines or refers to. */
  readonly name?: string;
  /** The definitions that its value needs beside it. */
  readonly needs?: readonly { readonly name: string; readonly whole: string }[];
  /** Set where nothing is lost without it: a definition that is used, a command's name, a name for the result. */
  readonly isSpare?: boolean;
}

export const NOTHING: ReadonlySet<never> = new Set();

export const piece = (kind: Piece['kind'], text: string, more: Partial<Piece> = {}): Piece => ({
  kind,
  text,
  keys: NOTHING,
  tags: NOTHING,
  value: text,
  ...more,
});

export const mark = (text: string): Piece => piece('mark', text, { keys: new Set(/[.?!]/.test(text) ? ['.'] : [',']) });

export const isOperand = ({ kind, tags }: Piece): boolean =>
  kind === 'formula' && (!tags.has('name') || tags.has('variable'));
