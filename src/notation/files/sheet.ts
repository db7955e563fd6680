export interface Row {
  /** As a spreadsheet or an editor numbers it, from 1. */
  readonly number: number;
  /** With the spaces around them. A date cell is `YYYY-MM-DD`. */
  readonly cells: readonly string[];
  /** The mark at which a line of text was cut, where it may as well be a part of a cell. */
  readonly glue?: string;
}

/** The rows that are not empty. */
export interface Sheet {
  /** Given only where a workbook has several sheets in use. */
  readonly name?: string;
  readonly rows: readonly Row[];
}

export const isFilled = (cell: string | undefined): cell is string => cell !== undefined && cell.trim() !== '';

/** A cell as it is compared with known headings: `Дата (дд.мм.гггг):` is `дата`. */
export const asHeading = (cell: string): string =>
  cell
    .toLowerCase()
    .replace(/\s\(.*/s, '')
    .replace(/[\s_:*."=]+/g, ' ')
    .trim();

/** The heading of a column that only counts the rows. */
export const isCounterHeading = (cell: string): boolean =>
  /^(№.*|#|no|nr|id|номер.*|number|index|п\/п)$/.test(asHeading(cell));
