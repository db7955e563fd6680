import { CsvError, parse } from 'csv-parse/sync';
import { isFilled, type Row } from './sheet.js';

/** In the order of preference. A space stands for any run of spaces and tabs. */
export const DELIMITERS = ['\t', ';', '|', ' ', ','] as const;

/** Excel obeys a first line such as `sep=;`, and does not show it. */
export function declaredDelimiter(text: string): { delimiter: string; rest: string } | undefined {
  const match = /^"?sep=([^\n"])"?[;,\t ]*\n/i.exec(text);
  return match ? { delimiter: match[1], rest: text.slice(match[0].length) } : undefined;
}

function parseRecords(text: string, delimiter: string): string[][] | undefined {
  try {
    return parse(text, { delimiter, record_delimiter: '\n', relax_quotes: true, relax_column_count: true });
  } catch (error) {
    if (error instanceof CsvError) return undefined;
    throw error;
  }
}

function records(text: string, delimiter: string): string[][] {
  const lines = text.split('\n');
  if (delimiter === ' ') return lines.map((line) => line.trim().split(/[ \t]+/));
  const tight = (part: string): string => part.replace(/(^|[;,|\t]) +"/gm, '$1"').replace(/" +(?=[;,|\t]|$)/gm, '"');
  const whole = text.includes('"') ? parseRecords(tight(text), delimiter) : undefined;
  // A stray quote swallows the rows after its own, so each line is then read alone.
  const hasSwallowed = (cell: string): boolean => cell.startsWith('"') && cell.includes('\n');
  if (whole && !whole.some((cells) => cells.some(hasSwallowed))) return whole;
  return lines.map(
    (line) => (line.includes('"') && parseRecords(tight(line), delimiter)?.[0]) || line.split(delimiter),
  );
}

/** The rows of a text, cut at one delimiter. */
export function cutRows(text: string, delimiter: string): Row[] {
  return records(text, delimiter).flatMap((cells, k) => {
    if (!cells.some(isFilled)) return [];
    // Who quotes a cell for the delimiter in it has left none loose in that row.
    const isExact = delimiter === '\t' || cells.some((cell) => cell.includes(delimiter));
    return [{ number: k + 1, cells, glue: isExact ? undefined : delimiter }];
  });
}
