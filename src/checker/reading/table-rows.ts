import type { Expr } from '../../algebra/expressions/expression.js';
import { parseExpression } from '../../notation/parser.js';
import { toTex } from '../../notation/tex.js';
import { tokenize } from '../../notation/tokens.js';
import { attempt, Refusal } from '../../refusal.js';
import type { Prose } from '../../solution/solution.js';

/** A row of Horner's table. The head, which lists the coefficients, has no point. */
export interface TableRow {
  readonly point?: Expr;
  readonly entries: readonly Expr[];
}

const NUMBER = /^[-+]?\d+([./]\d+)?$/;
/** The point, set off from the entries: “2 | 1 2 2 9”. */
const RULED = /^[\s|]*[^\s|:]+\s*(\||:\s)/;
const MIN_CELLS = 3;
/** Nobody fills in a wider table by hand. */
const MAX_CELLS = 40;

function cellsOf(line: string): string[] {
  const cells = line
    .replace(/[−–]/g, '-')
    .replace(/(?<=\d),(?=\d)/g, '.')
    .split(/[\s|↓]|:\s/)
    .filter(Boolean);
  return cells.length <= MAX_CELLS && cells.every((cell) => NUMBER.test(cell)) ? cells : [];
}

/** The numbers of a line that has nothing else. */
export function numbersOf(line: string): Expr[] | undefined {
  const values = attempt(() => cellsOf(line).map((cell) => parseExpression(tokenize(cell))));
  return values instanceof Refusal || values.length === 0 ? undefined : values;
}

/** For each line, the row that it surely is. Numbers with no rule and no head above them may be a list. */
export function readTableRows(lines: readonly string[]): (TableRow | undefined)[] {
  const cells = lines.map(cellsOf).map((own) => (own.length < MIN_CELLS ? [] : own));
  let isInTable = false;
  return cells.map((own, k) => {
    const next = cells[k + 1] ?? [];
    const isRuled = RULED.test(lines[k]) && !(isInTable && /^\s*\|/.test(lines[k]) && own.length < cells[k - 1].length);
    const isPointless = /^\s*\|/.test(lines[k + 1] ?? '') && !RULED.test(lines[k + 1]);
    const isHead =
      !isPointless && next.length === own.length + 1 && next[1] === own[0] && (!isInTable || !RULED.test(lines[k]));
    const followsUnruled = isInTable && !RULED.test(lines[k - 1]) && cells[k - 1].slice(0, 2).includes(own[1]);
    isInTable = own.length > 0 && (isHead || isRuled || followsUnruled);
    const values = isInTable ? numbersOf(lines[k]) : undefined;
    if (values === undefined) return undefined;
    return isHead ? { entries: values } : { point: values[0], entries: values.slice(1) };
  });
}

export const displayRow = ({ point, entries }: TableRow): Prose =>
  `$${point ? `${toTex(point)} \\mid ` : ''}${entries.map((entry) => `{${toTex(entry)}}`).join('\\quad ')}$`;
