import { looksLikeDate, looksLikeSerial } from '../../../../src/notation/files/dates.js';
import { asHeading, isCounterHeading, isFilled, type Row } from '../../../../src/notation/files/sheet.js';

const PROBLEM =
  /^((текст|условие) )?(задач[аи]|задани[ея]|услови[ея]|примеры?|упражнени[ея]|вопросы?)$|^(problem|task|exercise|question)s?( ?(text|statement))?$/;
const TOPIC = /^(тема|команда|тип|раздел|topic|command|type|kind)( задачи| задания)?$/;
const DATE = /(^| )(дата|date)( |$)/;
const DAY = /^(день|когда|срок|day|when|due|deadline)$/;
const MEANT_AS_DATE = /^\d\d?\.\d\d|^\d+([./-])\d+\1\d|^\d* ?\p{L}{3,}\.?$/u;

/** What a header says of the columns. */
export interface Columns {
  readonly headings: readonly string[];
  readonly problem: number;
  readonly topic?: number;
  readonly date?: number;
}

/** A lone heading is no header: it cannot be told from a title, and the rows under it need none. */
export function columnsNamedIn({ cells }: Row): Columns | undefined {
  const headings = cells.map(asHeading);
  const find = (pattern: RegExp): number | undefined => {
    const index = headings.findIndex((heading) => pattern.test(heading));
    return index < 0 ? undefined : index;
  };
  const problem = find(PROBLEM);
  if (problem === undefined || cells.filter(isFilled).length < 2) return undefined;
  return { headings: cells, problem, topic: find(TOPIC), date: find(DATE) ?? find(DAY) };
}

export const unusedHeadings = ({ headings, problem, topic, date }: Columns): string[] =>
  headings
    .filter((heading, k) => isFilled(heading) && !isCounterHeading(heading) && ![problem, topic, date].includes(k))
    .map((heading) => heading.trim());

/** Puts back together a problem that was typed without quotes, and so was cut at its own `;` or `,`. */
function withWholeProblem({ cells, glue }: Row, { headings, problem, date }: Columns): readonly string[] {
  if (glue === undefined) return cells;
  const isSpaced = (cell: string | undefined): boolean => cell?.startsWith(' ') ?? false;
  const continues = (k: number): boolean => {
    if (!isFilled(cells[k]) || looksLikeDate(cells[k])) return false;
    const isSurplus = cells.length - (k - problem - 1) > headings.length;
    if (date !== problem + 1) return isSurplus || (isSpaced(cells[k]) && !isSpaced(headings[problem + 1]));
    if (cells.slice(k + 1).some(looksLikeDate)) return true;
    if (looksLikeSerial(cells[k]) || MEANT_AS_DATE.test(cells[k].trim())) return false;
    return isSurplus || isSpaced(cells[k]) || /[x^]/.test(cells[k]);
  };
  let end = problem + 1;
  while (continues(end)) end++;
  return [...cells.slice(0, problem), cells.slice(problem, end).join(glue), ...cells.slice(end)];
}

/** The cells of a row, by what they hold. */
export interface Fields {
  readonly problem?: string;
  readonly topic?: string;
  readonly date?: string;
  /** Cells that have no place. */
  readonly extra: readonly string[];
}

export function fieldsUnder(columns: Columns, row: Row): Fields {
  const cells = withWholeProblem(row, columns);
  const at = (k: number | undefined): string | undefined =>
    k !== undefined && isFilled(cells[k]) ? cells[k].trim() : undefined;
  const isCounter = (cell: string, k: number): boolean => k === 0 && /^\d+$/.test(cell.trim());
  const extra = cells.filter((cell, k) => isFilled(cell) && !isFilled(columns.headings[k]) && !isCounter(cell, k));
  return { problem: at(columns.problem), topic: at(columns.topic), date: at(columns.date), extra };
}
