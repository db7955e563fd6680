import type { Tex } from '../notation/tex.js';

/** Words with formulas between dollar signs. Users' text goes in through `escapeProse`. */
export type Prose = string;

export type Json = string | number | boolean | null | readonly Json[] | { readonly [key: string]: Json | undefined };

export type Tone = 'normal' | 'muted' | 'accent' | 'right' | 'wrong';

export type Cell = Tex | { readonly tex: Tex; readonly tone: Tone };

export interface Table {
  readonly kind: 'table';
  /** Short rows are left empty on the right, which makes triangular tables. */
  readonly rows: readonly (readonly Cell[])[];
  /** How many rows and columns are headings. They are repeated where a wide table is cut. */
  readonly headerRows?: number;
  readonly headerColumns?: number;
  /** `bars` draws a determinant. */
  readonly frame?: 'grid' | 'bars';
}

/** One term or digit of a long division. The first of a row has no plus sign; an empty body is a gap. */
export interface DivisionTerm {
  readonly sign: '' | '+' | '-';
  readonly body: Tex;
}

/** Terms in neighbouring columns; column 0 holds the dividend's first term. */
export interface DivisionRow {
  readonly column: number;
  readonly terms: readonly DivisionTerm[];
}

export interface LongDivisionBlock {
  readonly kind: 'division';
  /** Уголком, or the English layout with the quotient on top. */
  readonly layout: 'corner' | 'bracket';
  /** Digits stand side by side; terms have signs between them. */
  readonly of: 'terms' | 'digits';
  readonly divisor: Tex;
  /** The first minuend is the dividend. */
  readonly stages: readonly { minuend: DivisionRow; product: DivisionRow; quotient: DivisionRow }[];
  readonly remainder: DivisionRow;
}

export type Point = readonly [x: number, y: number];

/** Only an illustration, so it alone holds floats. A point that is not finite breaks its curve. */
export interface Plot {
  readonly kind: 'plot';
  readonly axes: readonly [horizontal: Tex, vertical: Tex];
  readonly points: readonly { readonly at: Point; readonly label?: Tex }[];
  readonly curves?: readonly { readonly through: readonly Point[]; readonly tone?: Tone }[];
  /** The vertical range to show; by default it holds every point and curve. */
  readonly yRange?: readonly [number, number];
  /** One scale on both axes, with the origin in view: the complex plane. */
  readonly isPlane?: boolean;
}

/** One axis of a number line. It has an interval more than points. */
export interface NumberLineRow {
  readonly name?: Tex;
  /** A point that this row lacks does not part the intervals beside it. */
  readonly points: readonly ('filled' | 'hollow' | undefined)[];
  readonly intervals: readonly { readonly sign?: Tex; readonly isMarked: boolean }[];
}

/** Axes one under another with the same points, which are in order but not to scale. */
export interface NumberLine {
  readonly kind: 'number-line';
  readonly axis: Tex;
  readonly labels: readonly Tex[];
  readonly rows: readonly NumberLineRow[];
}

/** A bar chart: a line of words over each bar. `share` is the filled part, from 0 to 1. */
export interface Bars {
  readonly kind: 'bars';
  readonly bars: readonly {
    readonly label: Prose;
    readonly value: Prose;
    readonly share: number;
    readonly tone: Tone;
  }[];
}

export type Block =
  | { readonly kind: 'text'; readonly text: Prose; readonly tone?: Tone }
  | { readonly kind: 'formula'; readonly tex: Tex; readonly tone?: Tone }
  | Table
  | LongDivisionBlock
  | Plot
  | NumberLine
  | Bars;

/** One numbered step: a sentence, then what is written under it. A hint reveals one step. */
export interface Step {
  readonly text: Prose;
  readonly blocks: readonly Block[];
}

/** What a solver works out. */
export interface Working {
  /** The problem as it was read. */
  readonly problem: readonly Block[];
  readonly steps: readonly Step[];
  /** Text and formulas only: it is also the caption. */
  readonly answer: readonly Block[];
  /** The check of the answer by another route, which has really been made. */
  readonly verification: readonly Block[];
  /** The `answer` of the JSON output. */
  readonly data: { readonly [key: string]: Json | undefined };
  /** The methods that suit this problem, the one used first. The others become buttons. */
  readonly methods?: readonly string[];
}

export type Language = 'ru' | 'en';

/** A document in one language. Picture, caption, JSON and hints are views of it; an empty part is left out. */
export interface Solution extends Working {
  readonly language: Language;
  readonly title: Prose;
  readonly headings: Record<'steps' | 'answer' | 'verification' | 'omitted', Prose>;
}
